import { cellWidth } from '@tapstack/inlined/cell-width';
import { fileLabel } from '@tapstack/inlined/file-identity';
import { indented, type Style } from '../failure/lines.js';
import { parsePlace } from '../failure/place.js';
import type { PlacedFinding } from '../outcome.js';
import { counted } from '../text/counted.js';
import { oneLine, printed } from '../text/visible.js';
import { wrapped } from '../text/width.js';

/** Beyond this many findings of one kind, they get a line for each file instead of a line each. */
const mostListedSingly = 20;
const mostFiles = 100;
const mostLinesOfFile = 200;

function groupedBy(
  findings: PlacedFinding[],
  keyOf: (finding: PlacedFinding) => string,
): [string, PlacedFinding[]][] {
  const groups = new Map<string, PlacedFinding[]>();
  for (const finding of findings) {
    const key = keyOf(finding);
    if (!groups.get(key)?.push(finding)) groups.set(key, [finding]);
  }
  return [...groups];
}

function singleLines(findings: PlacedFinding[], withMessages: boolean, { paint, width }: Style): string[] {
  return findings.flatMap(({ place, project, test, message }) => {
    const where = oneLine(fileLabel({ file: place, project }));
    const name = oneLine(test ?? '');
    const fits = cellWidth(where) + 2 + cellWidth(name) <= width;
    return [
      paint.cyan(where) + (name && fits ? `  ${name}` : ''),
      ...indented(name && !fits ? wrapped(name, width - 2) : []),
      ...indented(withMessages ? wrapped(printed(message), width - 2).map(paint.dim) : []),
    ];
  });
}

function compactLines(findings: PlacedFinding[], { paint, width }: Style): string[] {
  const files = groupedBy(findings, ({ place, project }) =>
    fileLabel({ file: parsePlace(place)?.path ?? place, project }),
  );
  const lines = files.slice(0, mostFiles).flatMap(([file, own]) => {
    const numbers = [...new Set(own.flatMap(({ place }) => parsePlace(place)?.line ?? []))].sort(
      (a, b) => a - b,
    );
    const more = numbers.length > mostLinesOfFile ? ` and ${numbers.length - mostLinesOfFile} more` : '';
    const list = numbers.slice(0, mostLinesOfFile).join(', ') + more;
    const [first = '', ...rest] = wrapped(`${oneLine(file)}${list && `:${list}`}`, width - 2);
    return [first.replace(oneLine(file), paint.cyan), ...indented(rest)];
  });
  const leftOut = files.slice(mostFiles);
  const count = leftOut.reduce((sum, [, own]) => sum + own.length, 0);
  return count > 0
    ? [...lines, paint.dim(`… and ${count} more in ${counted(leftOut.length, 'file')}`)]
    : lines;
}

/** The section "What the suite hides": the findings by kind, each with its line. */
export function findingLines(findings: PlacedFinding[], style: Style, verbose: boolean): string[] {
  if (findings.length === 0) return [];
  const { paint, width } = style;
  const inner = { paint, width: width - 4 };
  const kinds = groupedBy(findings, ({ code }) => code);
  const isCompact = (own: PlacedFinding[]): boolean => !verbose && own.length > mostListedSingly;
  const blocks = kinds.flatMap(([code, own]) => {
    const example = own[0]?.message ?? '';
    const alike = own.every(({ message }) => message === example);
    const lead = alike ? example : isCompact(own) && `The first: ${example}`;
    return [
      '',
      `${paint.yellow(oneLine(code))} ${paint.dim(`× ${own.length}`)}`,
      ...(lead ? wrapped(printed(lead), width - 2) : []),
      ...indented(isCompact(own) ? compactLines(own, inner) : singleLines(own, !alike, inner)),
    ];
  });
  const names = kinds.some(([, own]) => isCompact(own)) ? ' --verbose names each test.' : '';
  const advice = wrapped(`These change no verdict. --strict makes them failures.${names}`, width - 2);
  return ['', paint.bold('What the suite hides'), ...indented([...blocks, '', ...advice.map(paint.dim)])];
}
