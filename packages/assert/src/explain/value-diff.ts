import { cellWidth } from '@tapstack/inlined/cell-width';
import { show, showLines } from '../print/show.js';
import { clipped, counted } from '../print/text.js';
import { isObject } from '../values/marks.js';
import { viewOf } from '../values/view.js';
import { ABSENT, EDGE, type Level, type Levels, type Pair, type Row } from './levels.js';
import { isMultiline, lineDiff, markedPair } from './text-diff.js';

/** With a reporter's margin, this fills 80 columns. */
export const WIDTH = 70;
const SCREEN = 20;
const MOST_LINES = 36;
const DEEPEST = 8;

/** Equal rows in a row. Only those at its ends are kept. */
interface Run {
  indent: string;
  count: number;
  first: Row[];
  last: Row[];
  /** Whether a difference stands before it, and after it, within its brackets. */
  follows: boolean;
  precedes: boolean;
}

type Piece = string | Run;

export function capped(lines: string[]): string {
  const kept = lines.length > MOST_LINES ? [...lines.slice(0, MOST_LINES - 1), '  … and more'] : lines;
  return kept.map((line) => line.padEnd(2)).join('\n');
}

/** The diff of two texts that are best read as lines, even if they have only one. */
export function diffLines(found: string, wanted: string): string {
  return capped(lineDiff(found, wanted, WIDTH, MOST_LINES));
}

/** The HTML of two DOM nodes, if they are nodes and it differs. */
export function differingHtml({ found, wanted }: Pair): [found: string, wanted: string] | undefined {
  if (!isObject(found) || !isObject(wanted)) return undefined;
  const [left, right] = [viewOf(found).body, viewOf(wanted).body];
  return left.kind === 'markup' && right.kind === 'markup' && left.html !== right.html
    ? [left.html, right.html]
    : undefined;
}

/** A diff by lines that stands inside the diff of a larger value. */
function linesInside(found: string, wanted: string, indent: string, label: string, comma: string): string[] {
  const lines = lineDiff(found, wanted, WIDTH - indent.length - 2, SCREEN);
  const inside = lines.map((line) => `${line.slice(0, 2)}${indent}  ${line.slice(2)}`);
  return [`  ${indent}${label}"""`, ...inside, `  ${indent}"""${comma}`];
}

export function textDiff(found: string, wanted: string, indent = '', label = '', comma = ''): string[] {
  if (isMultiline(found, wanted)) {
    return indent
      ? linesInside(found, wanted, indent, label, comma)
      : lineDiff(found, wanted, WIDTH, MOST_LINES);
  }
  const lead = indent + label;
  const pair = markedPair(found, wanted, WIDTH - lead.length - 1);
  const marks = pair.marks ? [`? ${' '.repeat(cellWidth(lead))}${pair.marks}`] : [];
  return [`- ${lead}${pair.wanted}${comma}`, `+ ${lead}${pair.found}${comma}`, ...marks];
}

function side(sign: string, value: unknown, indent: string, label: string, comma: string): string[] {
  if (value === ABSENT) return [];
  const lines = showLines(value, WIDTH - indent.length - label.length - 1, 10);
  return lines.map(
    (line, at) => `${sign} ${indent}${at === 0 ? label : ''}${line}${at === lines.length - 1 ? comma : ''}`,
  );
}

function labelOf(row: Row): string {
  const [label] = row.names();
  return label.length > 44 ? `${clipped(label, 42)}: ` : label;
}

function unfolded({ indent, count, first, last, follows, precedes }: Run, keep: number): string[] {
  const line = (row: Row): string => {
    const label = labelOf(row);
    return `  ${indent}${label}${show(row.found, WIDTH - indent.length - label.length - 1)},`;
  };
  const rows = [...first, ...last];
  const isRecord = (first[0] as Row).names()[0] !== '';
  const near = !isRecord && isObject(first[0]?.found) ? Math.min(keep, 1) : keep;
  // The first field of a record tends to say which one it is.
  const head = follows ? near : Number(isRecord);
  const tail = precedes ? near : 0;
  if (count <= head + tail + 1) return rows.map(line);
  const fold = `  ${indent}… ${counted(count - head - tail, isRecord ? 'equal field' : 'equal item')}`;
  return [...rows.slice(0, head).map(line), fold, ...rows.slice(rows.length - tail).map(line)];
}

/** The diff of a pair that `levels` can open, with as much context as a screen has room for. */
export function valueDiff(levels: Levels, root: Pair): string {
  const pieces: Piece[] = [];

  function drawRows({ rows }: Level, indent: string): void {
    let run: Run | undefined;
    let follows = false;
    for (const row of rows) {
      if (pieces.length > MOST_LINES) return;
      if (typeof row !== 'number' && !row.same) {
        if (run) run.precedes = true;
        run = undefined;
        follows = true;
        draw(row, indent, labelOf(row), ',');
        continue;
      }
      if (!run) {
        run = { indent, count: 0, first: [], last: [], follows, precedes: false };
        pieces.push(run);
      }
      run.count += typeof row === 'number' ? row : 1;
      if (typeof row === 'number') continue;
      if (run.first.length < EDGE) run.first.push(row);
      else if (run.last.push(row) > EDGE) run.last.shift();
    }
  }

  function draw(pair: Pair, indent: string, label: string, comma: string): void {
    const { found, wanted } = pair;
    const level = indent.length < 2 * DEEPEST ? levels.enter(pair) : undefined;
    const html = level ? undefined : differingHtml(pair);
    if (level) {
      pieces.push(`  ${indent}${label}${clipped(level.open, WIDTH)}`);
      drawRows(level, `${indent}  `);
      pieces.push(`  ${indent}${level.close}${comma}`);
      levels.leave(pair);
    } else if (typeof found === 'string' && typeof wanted === 'string') {
      pieces.push(...textDiff(found, wanted, indent, label, comma));
    } else if (html) {
      pieces.push(
        ...(indent ? linesInside(...html, indent, label, comma) : lineDiff(...html, WIDTH, MOST_LINES)),
      );
    } else {
      pieces.push(...side('-', wanted, indent, label, comma), ...side('+', found, indent, label, comma));
    }
  }

  draw(root, '', '', '');
  let lines: string[] = [];
  for (const keep of [EDGE, 2, 1, 0]) {
    lines = pieces.flatMap((piece) => (typeof piece === 'string' ? piece : unfolded(piece, keep)));
    if (lines.length <= SCREEN) break;
  }
  return capped(lines);
}
