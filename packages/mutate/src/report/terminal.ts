import { cellWidth } from '@tapstack/inlined/cell-width';
import { clipped, counted, oneLine, type Palette, visible } from '@tapstack/report/internal';
import type { FileReport, Report } from './schema.js';
import { mutantsOf, scoreOf, scoreText, type Tally, tallyOf } from './score.js';
import { type DiffLine, type Survivor, survivorsOf, testLabels } from './survivors.js';

export interface Style {
  paint: Palette;
  columns: number;
}

const GUTTER = 11;
const COLUMNS = [
  ['Killed', 'Killed'],
  ['Timeout', 'Timed out'],
  ['Survived', 'Survived'],
  ['NoCoverage', 'Not covered'],
] as const;

function diffLine({ sign, number, text, from, to }: DiffLine, { paint, columns }: Style): string {
  const gutter = paint.dim(String(number ?? '').padStart(GUTTER - 4));
  if (sign === '…') return `${gutter}  ${paint.dim(`… ${text}`)}`;
  const room = Math.max(20, columns - GUTTER);
  const show = (part: string): string => visible(part).replaceAll('\t', '  ');
  // In a long line, the change must stay in sight.
  const before =
    from > room * 0.7 ? `…${show(text.slice(from - Math.floor(room / 3), from))}` : show(text.slice(0, from));
  const changed = show(text.slice(from, to));
  const line = clipped(before + changed + show(text.slice(to)), room);
  const end = before.length + changed.length;
  const marked = line.slice(0, before.length) + paint.bold(line.slice(before.length, end)) + line.slice(end);
  return `${gutter}  ${(sign === '-' ? paint.red : paint.green)(`${sign} ${marked}`)}`;
}

function survivorLines({ file, mutant, diff, heading, tests }: Survivor, style: Style): string[] {
  const { paint, columns } = style;
  const { line, column } = mutant.location.start;
  return [
    `${paint.yellow('Survived')}  ${paint.bold(`${oneLine(file)}:${line}:${column}`)}  ${paint.dim(oneLine(mutant.mutatorName))}`,
    ...diff.map((each) => diffLine(each, style)),
    `  ${heading}${tests.length > 0 ? ':' : '.'}`,
    ...tests.map((test) => paint.dim(clipped(`    ${oneLine(test)}`, columns))),
  ];
}

/** Such as `3-7, 12`. */
function uncoveredLines({ mutants }: FileReport): string {
  const spans: [number, number][] = [];
  for (const { status, location } of mutants) {
    if (status !== 'NoCoverage') continue;
    const last = spans.at(-1);
    if (last && location.start.line <= last[1] + 1) last[1] = Math.max(last[1], location.end.line);
    else spans.push([location.start.line, location.end.line]);
  }
  return spans.map(([first, last]) => (first === last ? first : `${first}-${last}`)).join(', ');
}

function listed(title: string, items: string[], { paint, columns }: Style): string[] {
  return items.length === 0
    ? []
    : [paint.bold(title), ...items.map((item) => clipped(`  ${oneLine(item)}`, columns))];
}

function idleTests(report: Report): string[] {
  const mutants = mutantsOf(report);
  const killers = new Set(mutants.flatMap(({ killedBy }) => killedBy));
  const reaching = new Set<string>();
  for (const { coveredBy, status } of mutants)
    if (status !== 'Ignored') for (const id of coveredBy) reaching.add(id);
  return [...testLabels(report)]
    .filter(([id]) => reaching.has(id) && !killers.has(id))
    .map(([, label]) => label);
}

function table(report: Report, { paint }: Style): string[] {
  const { high, low } = report.thresholds;
  const rows = Object.entries(report.files).map(([name, { mutants }]): [string, Tally] => [
    oneLine(name),
    tallyOf(mutants),
  ]);
  if (rows.length > 1) rows.push(['All files', tallyOf(mutantsOf(report))]);
  const width = rows.reduce((most, [name]) => Math.max(most, cellWidth(name)), 4);
  const padded = (name: string): string => name + ' '.repeat(width - cellWidth(name));
  return [
    paint.dim([padded('File'), ' Score', ...COLUMNS.map(([, title]) => title)].join('  ')),
    ...rows.map(([name, tally]) => {
      const score = scoreOf(tally);
      const colour =
        score === undefined
          ? paint.dim
          : score >= high
            ? paint.green
            : score >= low
              ? paint.yellow
              : paint.red;
      const counts = COLUMNS.map(([status, title]) =>
        (tally[status] === 0 ? paint.dim : String)(String(tally[status]).padStart(title.length)),
      );
      return [padded(name), colour(scoreText(score).padStart(6)), ...counts].join('  ');
    }),
  ];
}

function summary(report: Report, took: string | undefined, { paint }: Style): string {
  const mutants = mutantsOf(report);
  const tally = tallyOf(mutants);
  const { reused, shard, changed } = report.config;
  if (mutants.length === 0)
    return `There is nothing to mutate${shard ? ' in this shard' : changed ? ' on the changed lines' : ''}.`;
  const counts = [...COLUMNS, ['Ignored', 'ignored'] as const, ['RuntimeError', 'not judged'] as const]
    .filter(([status]) => tally[status] > 0)
    .map(([status, title]) => `${tally[status]} ${title.toLowerCase()}`);
  const notes = [
    shard && `shard ${shard.index}/${shard.total}`,
    reused > 0 && `${reused} reused`,
    took,
  ].filter(Boolean);
  const score = paint.bold(`Score ${scoreText(scoreOf(tally))}`);
  return `${score}  ${counted(mutants.length, 'mutant')}: ${counts.join(', ')}${notes.length > 0 ? paint.dim(`  (${notes.join(', ')})`) : ''}`;
}

/** Each survivor, then what no test reaches, then the scores. */
export function terminalText(report: Report, took: string | undefined, style: Style): string {
  const files = Object.entries(report.files);
  const uncovered = files.flatMap(([name, file]) =>
    uncoveredLines(file) ? `${name}: ${uncoveredLines(file)}` : [],
  );
  const unjudged = files.flatMap(([name, { mutants }]) =>
    mutants
      .filter(({ status }) => status === 'RuntimeError')
      .map(({ location, statusReason }) => `${name}:${location.start.line}  ${statusReason}`),
  );
  const { allTests, shard } = report.config;
  const paragraphs = [
    ...Array.from(survivorsOf(report), (survivor) => survivorLines(survivor, style)),
    listed('Lines with mutants that no test reaches', uncovered, style),
    listed('Mutants that could not be judged', unjudged, style),
    listed('Tests that ran mutants and killed none', allTests && !shard ? idleTests(report) : [], style),
    files.length > 0 ? table(report, style) : [],
    [summary(report, took, style)],
  ];
  return `${paragraphs
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n')}\n`;
}
