import { show, showLines } from '../print/show.js';
import { cells, clipped, counted } from '../print/text.js';
import { isObject } from '../values/marks.js';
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
}

type Piece = string | Run;

export function capped(lines: string[]): string {
  const kept = lines.length > MOST_LINES ? [...lines.slice(0, MOST_LINES - 1), '  … and more'] : lines;
  return kept.map((line) => line.padEnd(2)).join('\n');
}

export function textDiff(found: string, wanted: string, indent = '', label = '', comma = ''): string[] {
  if (isMultiline(found, wanted)) {
    if (!indent) return lineDiff(found, wanted, WIDTH, MOST_LINES);
    const lines = lineDiff(found, wanted, WIDTH - indent.length - 2, SCREEN);
    const inside = lines.map((line) => `${line.slice(0, 2)}${indent}  ${line.slice(2)}`);
    return [`  ${indent}${label}"""`, ...inside, `  ${indent}"""${comma}`];
  }
  const lead = indent + label;
  const pair = markedPair(found, wanted, WIDTH - lead.length - 1);
  const marks = pair.marks ? [`? ${' '.repeat(cells(lead))}${pair.marks}`] : [];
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

function unfolded({ indent, count, first, last }: Run, keep: number): string[] {
  const line = (row: Row): string => {
    const label = labelOf(row);
    return `  ${indent}${label}${show(row.found, WIDTH - indent.length - label.length - 1)},`;
  };
  const rows = [...first, ...last];
  if (count <= Math.min(2 * keep + 1, rows.length)) return rows.map(line);
  // The first field of a record tends to say which one it is, and the last item of a list where we are.
  const isList = (first[0] as Row).names()[0] === '';
  const ends = isList && isObject(first[0]?.found) ? Math.min(keep, 1) : keep;
  const fold = `  ${indent}… ${counted(count - 2 * ends, 'equal', 'equal')}`;
  return [...rows.slice(0, ends).map(line), fold, ...rows.slice(rows.length - ends).map(line)];
}

/** The diff of a pair that `levels` can open, with as much context as a screen has room for. */
export function valueDiff(levels: Levels, root: Pair): string {
  const pieces: Piece[] = [];

  function drawRows({ rows }: Level, indent: string): void {
    let run: Run | undefined;
    for (const row of rows) {
      if (pieces.length > MOST_LINES) return;
      if (typeof row !== 'number' && !row.same) {
        run = undefined;
        draw(row, indent, labelOf(row), ',');
        continue;
      }
      if (!run) {
        run = { indent, count: 0, first: [], last: [] };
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
    if (level) {
      pieces.push(`  ${indent}${label}${clipped(level.open, WIDTH)}`);
      drawRows(level, `${indent}  `);
      pieces.push(`  ${indent}${level.close}${comma}`);
      levels.leave(pair);
    } else if (typeof found === 'string' && typeof wanted === 'string') {
      pieces.push(...textDiff(found, wanted, indent, label, comma));
    } else {
      pieces.push(...side('-', wanted, indent, label, comma), ...side('+', found, indent, label, comma));
    }
  }

  draw(root, '', '', '');
  let lines: string[] = [];
  for (const keep of [2, 1, 0]) {
    lines = pieces.flatMap((piece) => (typeof piece === 'string' ? piece : unfolded(piece, keep)));
    if (lines.length <= SCREEN) break;
  }
  return capped(lines);
}
