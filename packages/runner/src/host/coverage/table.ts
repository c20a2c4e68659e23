import type { CoverageSummary, FileCoverage, Totals } from 'istanbul-lib-coverage';

const MEASURES = ['lines', 'branches', 'functions'] as const;
const MOST_RANGES = 8;

/** Rounded down, so that only everything is 100%. */
export function percent({ covered, total }: Totals): string {
  return total === 0 ? '-' : `${(Math.floor((covered * 1000) / total) / 10).toFixed(1)}%`;
}

/** The lines on which something that never ran begins. A range has no line in it on which everything ran. */
function missed(file: FileCoverage): string {
  const ran = new Map<number, boolean>();
  const note = (line: number | undefined, hits: number | undefined): void => {
    if (line !== undefined) ran.set(line, Boolean(hits) && ran.get(line) !== false);
  };
  for (const [id, { start }] of Object.entries(file.statementMap)) note(start.line, file.s[id]);
  for (const [id, { line }] of Object.entries(file.fnMap)) note(line, file.f[id]);
  for (const [id, { locations }] of Object.entries(file.branchMap)) {
    for (const [arm, { start }] of locations.entries()) note(start.line, file.b[id]?.[arm]);
  }
  const ranges: number[][] = [[]];
  for (const line of [...ran.keys()].sort((first, second) => first - second)) {
    if (ran.get(line)) ranges.push([]);
    else ranges.at(-1)?.push(line);
  }
  const shown = ranges
    .filter((range) => range.length > 0)
    .map((range) => [...new Set([range[0], range.at(-1)])].join('-'));
  const more = shown.length > MOST_RANGES ? ` and ${shown.length - MOST_RANGES} more` : '';
  return shown.slice(0, MOST_RANGES).join(', ') + more;
}

export function table(
  files: (readonly [name: string, coverage: FileCoverage])[],
  total: CoverageSummary,
): string {
  const figures = (summary: CoverageSummary): string[] =>
    MEASURES.map((measure) => percent(summary[measure]));
  const rows = [
    ['File', 'Lines', 'Branches', 'Functions', 'Not run'],
    ...files.map(([name, file]) => [name, ...figures(file.toSummary()), missed(file)]),
    ['All files', ...figures(total), ''],
  ];
  const width = rows.reduce((widest, [name = '']) => Math.max(widest, name.length), 0);
  const line = ([name = '', lines = '', branches = '', functions = '', rest]: string[]): string =>
    [name.padEnd(width), lines.padStart(6), branches.padStart(8), functions.padStart(9), rest]
      .join('  ')
      .trimEnd();
  return rows.map(line).join('\n');
}
