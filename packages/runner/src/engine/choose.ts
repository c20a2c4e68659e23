import type { Selection } from '../protocol/messages.js';
import type { DeclaredTest } from './declarations.js';

/** The tests of the last `test` or `describe` that starts at or before the line. */
function atLine(tests: DeclaredTest[], line: number): DeclaredTest[] {
  const linesOf = (test: DeclaredTest): number[] => [
    test.info.line,
    ...test.groups.map((group) => group.line),
  ];
  const start = tests.flatMap(linesOf).reduce((last, next) => (next <= line && next > last ? next : last), 0);
  return start === 0 ? [] : tests.filter((test) => linesOf(test).includes(start));
}

export function choose(tests: DeclaredTest[], { grep, tags, kind, lines, ids }: Selection): DeclaredTest[] {
  let chosen = tests;
  if (lines) {
    const named = new Set(lines.flatMap((line) => atLine(tests, line)));
    chosen = chosen.filter((test) => named.has(test));
  }
  if (ids) {
    const failed = new Set(ids);
    // A failed test that has been renamed must not drop out unseen, so then the whole file runs.
    const allKnown = tests.filter((test) => failed.has(test.info.id)).length === failed.size;
    if (allKnown) chosen = chosen.filter((test) => failed.has(test.info.id));
  }
  if (kind) chosen = chosen.filter((test) => test.info.kind === kind);
  if (tags) chosen = chosen.filter((test) => test.tags.some((tag) => tags.includes(tag)));
  if (grep) {
    const pattern = new RegExp(grep.source, grep.flags.replace(/[gy]/g, ''));
    chosen = chosen.filter(({ info }) => pattern.test(info.id) || pattern.test(info.name));
  }
  return chosen;
}
