import assert from 'node:assert/strict';
import fc from 'fast-check';
import { test } from 'uvu';
import { mockFn } from '../src/index.js';
import { Report } from './support/report.js';
import { Refused, SlotModel, type Step } from './support/slot-model.js';

const small = fc.integer({ min: 1, max: 3 });
const step = (weight: number, name: string, value = small) => ({
  weight,
  arbitrary: value.map((n): Step => [name, n]),
});
const steps = fc.oneof(
  step(8, 'expect'),
  step(6, 'returns', fc.nat(50)),
  step(4, 'next'),
  step(3, 'call'),
  step(2, 'copy'),
  step(3, 'times'),
  step(1, 'callCount', fc.nat(6)),
  step(1, 'atLeast', fc.nat(3)),
  step(1, 'always'),
  step(2, 'anyOrder'),
  step(1, 'reset'),
);
const chains = fc.array(fc.tuple(fc.array(steps, { maxLength: 5 }), fc.option(small, { freq: 2 })), {
  maxLength: 4,
});
const rounds = fc.array(fc.array(small, { maxLength: 6 }), { minLength: 1, maxLength: 2 });

test('random chains and calls agree with an independent model of the slot rules', () => {
  const seen = { refused: 0, passed: 0, failed: 0 };
  const property = fc.property(chains, rounds, (plan, callsByRound) => {
    const [model, sink] = [new SlotModel(), new Report()];
    const fn = mockFn('f', { sink });
    for (const [chain, given] of plan) {
      const run = () => chain.reduce((link, [name, value]) => link[name](value), fn.$mock());
      try {
        model.chain(given === 3 ? [...chain, ['given', given]] : chain);
      } catch (error) {
        assert.ok(error instanceof Refused, error);
        assert.throws(run, { code: 'MOCK_MISLEADING_CHAIN' });
        seen.refused++;
        return;
      }
      const end = run();
      if (given === 3) end.given(given).returns(model.givens.get(given));
    }
    // Random calls seldom pass, so one round makes the very calls that the slots ask for.
    const asked = model.slots.map((slot) => slot.argument ?? 1);
    for (const calls of [...callsByRound, model.anyOrder ? asked.toReversed() : asked]) {
      const answers = calls.map((argument) => fn(argument));
      fn.$assert();
      const verdicts = sink.checks.splice(0).map(({ ok }) => ok);
      assert.deepEqual({ answers, verdicts }, model.play(calls));
      seen[verdicts.includes(false) ? 'failed' : 'passed']++;
    }
  });
  fc.assert(property, { seed: 20_241, numRuns: Number(process.env.MODEL_RUNS ?? 3000) });
  assert.ok(Math.min(...Object.values(seen)) > 300, JSON.stringify(seen));
});

test.run();
