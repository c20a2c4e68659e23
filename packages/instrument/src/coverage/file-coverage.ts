import type { FileCoverageData, Range } from 'istanbul-lib-coverage';
import { Lines } from '../lines.js';
import type { Plan, Probe, Span } from './plan.js';

function numbered<Item, Value>(
  items: Item[],
  value: (item: Item, index: number) => Value,
): Record<string, Value> {
  return Object.fromEntries(items.map((item, index) => [index, value(item, index)]));
}

/** One file's counts in istanbul's form, which its report writers take. */
export function fileCoverage(path: string, source: string, plan: Plan, counts: number[]): FileCoverageData {
  const lines = new Lines(source);
  const range = ({ start, end }: Span): Range => ({ start: lines.at(start), end: lines.at(end) });
  const hits = ({ counter }: Probe): number => counts[counter] ?? 0;
  const forks = plan.forks.filter(({ arms }) => arms.length > 0);
  const names = new Map<string, number>();
  // lcov tells the functions of a file apart by name alone.
  const unique = (name: string): string => {
    const count = (names.get(name) ?? 0) + 1;
    names.set(name, count);
    const plain = name.replace(/[\s,]/g, '_');
    return count === 1 ? plain : `${plain}~${count}`;
  };
  return {
    path,
    statementMap: numbered(plan.statements, range),
    s: numbered(plan.statements, hits),
    fnMap: numbered(plan.functions, (probe) => ({
      name: unique(probe.name),
      decl: range({ start: probe.start, end: probe.start + 1 }),
      loc: range(probe),
      line: lines.at(probe.start).line,
    })),
    f: numbered(plan.functions, hits),
    branchMap: numbered(forks, (fork) => ({
      type: fork.type,
      loc: range(fork),
      locations: fork.arms.map(range),
      line: lines.at(fork.start).line,
    })),
    b: numbered(forks, ({ arms }) => arms.map(hits)),
  };
}
