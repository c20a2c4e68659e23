import assert from 'node:assert/strict';
import fc from 'fast-check';
import { test } from 'uvu';
import { equal } from '../src/index.js';
import { explain } from '../src/internal.js';

type Plan = { label: boolean; asSet: boolean; edges: number[] }[];

const NODES = 6;
const rarely = fc.nat(5).map((n) => n === 0);
const plans = fc.array(
  fc.record({
    label: rarely,
    asSet: rarely.map((is) => !is),
    edges: fc.uniqueArray(fc.nat(NODES - 1), { minLength: 2, maxLength: 2 }),
  }),
  { minLength: NODES, maxLength: NODES },
);

function build(plan: Plan) {
  const nodes = plan.map(({ label }) => ({ next: undefined, label }));
  for (const [at, { asSet, edges }] of plan.entries()) {
    const next = edges.map((to) => nodes[to]);
    nodes[at].next = asSet ? new Set(next) : next;
  }
  return nodes;
}

/** The slow, plain way: take all nodes as equal, and strike pairs out until none is left to strike. */
function equalNodes(plan: Plan): boolean[][] {
  let same = plan.map((a) => plan.map((b) => a.label === b.label && a.asSet === b.asSet));
  for (let round = 0; round < NODES; round++) {
    const before = same;
    same = plan.map(({ asSet, edges: [a, b] }, left) =>
      plan.map(
        ({ edges: [c, d] }, right) =>
          before[left][right] && ((before[a][c] && before[b][d]) || (asSet && before[a][d] && before[b][c])),
      ),
    );
  }
  return same;
}

test('in tangles of sets and cycles, equal agrees with striking pairs out, and a failure shows a difference', () => {
  const property = fc.property(plans, (plan) => {
    const [found, wanted] = [build(plan), build(plan)];
    for (const [at, isEqual] of equalNodes(plan)[0].entries()) {
      assert.equal(equal(found[0], wanted[at]), isEqual);
      if (isEqual) continue;
      const { diff, hint } = explain(found[0], wanted[at]);
      assert.match(diff, /^[-+] /m);
      assert.doesNotMatch(hint ?? '', /threw/);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 150 });
});

test.run();
