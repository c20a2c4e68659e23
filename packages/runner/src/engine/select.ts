import type { Selection } from '../protocol/messages.js';
import type { Policy } from './policy.js';
import { groupsOf, type Test } from './tree.js';

/** The tests of the last `test` or `describe` that starts at or before the line. */
function atLine(tests: Test[], line: number): Test[] {
  const linesOf = (test: Test): number[] => [test.line, ...groupsOf(test).map((group) => group.line)];
  const start = tests.flatMap(linesOf).reduce((last, next) => (next <= line && next > last ? next : last), 0);
  return start === 0 ? [] : tests.filter((test) => linesOf(test).includes(start));
}

/** The tests that pass every filter, in the order of declaration. */
export function select(
  tests: Test[],
  { grep, tags, kind, lines, ids }: Selection,
  policy: Pick<Policy, 'matches'>,
): Test[] {
  let chosen = tests;
  if (lines) {
    const named = new Set(lines.flatMap((line) => atLine(tests, line)));
    chosen = chosen.filter((test) => named.has(test));
  }
  if (ids) {
    const named = new Set(ids);
    // A failed test that has been renamed must not drop out unseen, so then the whole file runs.
    const allKnown = tests.filter((test) => named.has(test.id)).length === named.size;
    if (allKnown) chosen = chosen.filter((test) => named.has(test.id));
  }
  if (kind) chosen = chosen.filter((test) => (test.kind ?? 'unit') === kind);
  if (tags) chosen = chosen.filter((test) => test.tags?.some((tag) => tags.includes(tag)));
  if (grep) {
    const pattern = new RegExp(grep.source, grep.flags.replace(/[gy]/g, ''));
    chosen = chosen.filter(
      (test) => policy.matches?.(test, pattern) ?? (pattern.test(test.id) || pattern.test(test.name)),
    );
  }
  return chosen;
}
