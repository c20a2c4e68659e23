import type { Detail } from '@tapstack/contracts';
import { cellWidth } from '@tapstack/inlined/cell-width';
import { equal } from '../equality/equal.js';
import { keyLabel, keyStep } from '../print/outline.js';
import { show } from '../print/show.js';
import { clipped, counted } from '../print/text.js';
import { isObject, type Key, type Keyed } from '../values/marks.js';
import { viewOf } from '../values/view.js';
import { align } from './align.js';
import { explain } from './explain.js';
import { hintFor } from './hints.js';
import { ABSENT } from './levels.js';
import { markedPair } from './text-diff.js';
import { WIDTH } from './value-diff.js';

/** A row that is missing, extra, or differs in `columns`. */
interface Change {
  index: number;
  found?: Keyed;
  wanted?: Keyed;
  columns: Key[];
}

const MOST_ROWS = 6;
const CELL = 30;

/** A record's columns without its class, which is the database driver's business. Anything else stays as it is. */
export function asRecord(row: unknown): unknown {
  if (!isObject(row) || Object.getPrototypeOf(row) === Object.prototype) return row;
  const { body, hidden } = viewOf(row);
  return body.kind === 'record' && hidden.size === 0 ? { ...row } : row;
}

function isRecord(row: unknown): row is Keyed {
  return isObject(row) && Object.getPrototypeOf(row) === Object.prototype;
}

function cell(row: Keyed | undefined, column: Key): unknown {
  return row && Object.hasOwn(row, column) ? row[column] : ABSENT;
}

function columnsOf(...rows: (Keyed | undefined)[]): Key[] {
  return [...new Set(rows.flatMap((row) => Reflect.ownKeys({ ...row })))];
}

function* changesOf(found: Keyed[], wanted: Keyed[]): Generator<Change> {
  for (const stretch of align(found.length, wanted.length, (left, right) =>
    equal(found[left], wanted[right]),
  )) {
    const { same, foundAt, wantedAt, foundLength, wantedLength } = stretch;
    for (let at = 0; !same && at < Math.max(foundLength, wantedLength); at++) {
      const left = at < foundLength ? found[foundAt + at] : undefined;
      const right = at < wantedLength ? wanted[wantedAt + at] : undefined;
      const differs = (column: Key): boolean =>
        cell(left, column) === ABSENT || !equal(cell(left, column), cell(right, column));
      const columns = left && right ? columnsOf(right, left).filter(differs) : [];
      if (left && right && columns.length === 0) continue;
      yield { index: at + (left ? foundAt : wantedAt), found: left, wanted: right, columns };
    }
  }
}

/** Two long texts are cut around their difference, lest they look alike. */
function cellTexts({ found, wanted, columns }: Change, column: Key): { found: string; wanted: string } {
  const [left, right] = [cell(found, column), cell(wanted, column)];
  if (typeof left === 'string' && typeof right === 'string' && columns.includes(column)) {
    return markedPair(left, right, CELL);
  }
  const text = (value: unknown): string => (value === ABSENT ? '(none)' : show(value, CELL));
  return { found: text(left), wanted: text(right) };
}

function drawTable(changes: Change[]): string {
  const lines = changes.flatMap((change) =>
    (['wanted', 'found', 'marks'] as const)
      .filter((side) => (side === 'marks' ? change.columns.length > 0 : change[side]))
      .map((side) => ({ change, side })),
  );
  const draw = (title: string, text: (line: (typeof lines)[number]) => string): string[] => {
    const texts = [title, ...lines.map(text)];
    const width = Math.max(...texts.map(cellWidth));
    return texts.map((value) =>
      value === '^' ? value.repeat(width) : value + ' '.repeat(width - cellWidth(value)),
    );
  };
  const drawColumn = (column: Key): string[] =>
    draw(clipped(keyLabel(column), CELL), ({ change, side }) =>
      side === 'marks' ? (change.columns.includes(column) ? '^' : '') : cellTexts(change, column)[side],
    );

  const all = columnsOf(...changes.flatMap(({ found, wanted }) => [wanted, found]));
  const index = draw('row', ({ change, side }) => (side === 'marks' ? '' : String(change.index)));
  const drawn = new Map<Key, string[]>();
  let room = WIDTH - cellWidth(index[0] as string);
  // The columns that differ get the room first.
  for (const column of new Set([...changes.flatMap(({ columns }) => columns), ...all])) {
    const texts = drawColumn(column);
    room -= cellWidth(texts[0] as string) + 3;
    if (room < 0 && drawn.size > 0) break;
    drawn.set(column, texts);
  }
  const table = [
    index,
    ...all.filter((column) => drawn.has(column)).map((column) => drawn.get(column) as string[]),
  ];
  const signs = [' ', ...lines.map(({ side }) => ({ wanted: '-', found: '+', marks: '?' })[side])];
  const text = signs.map((sign, at) =>
    `${sign} ${table.map((column) => column[at]).join(sign === '?' ? '   ' : ' │ ')}`.trimEnd(),
  );
  if (drawn.size < all.length) text.push(`  … ${counted(all.length - drawn.size, 'more column')}`);
  return text.join('\n');
}

function sentence({ index, found, wanted, columns }: Change): string {
  if (!found || !wanted) return `Row ${index} is ${found ? 'not wanted' : 'missing'}.`;
  const names = clipped(columns.map(keyLabel).join(', '), 120);
  return `Row ${index} differs in ${columns.length === 1 ? 'column' : 'columns'} ${names}.`;
}

/** Why two lists of records differ, as a table of the rows that do. */
export function explainRows(found: unknown[], wanted: unknown[]): Detail {
  if (!found.every(isRecord) || !wanted.every(isRecord)) return explain(found, wanted);
  const changes: Change[] = [];
  for (const change of changesOf(found, wanted)) if (changes.push(change) > MOST_ROWS) break;
  const shown = changes.slice(0, MOST_ROWS);
  const [first] = shown;
  if (!first) return explain(found, wanted);
  const [column] = first.columns;
  const hints = shown.map(sentence);
  if (changes.length > MOST_ROWS) hints.push('More rows differ after these.');
  if (found.length !== wanted.length)
    hints.push(`Found ${counted(found.length, 'row')}, wanted ${wanted.length}.`);
  const detail: Detail = { path: `[${first.index}]`, diff: drawTable(shown) };
  if (column !== undefined) {
    const [left, right] = [cell(first.found, column), cell(first.wanted, column)];
    const texts = cellTexts(first, column);
    const inner = isObject(left) && isObject(right) ? explain(left, right) : {};
    detail.path += keyStep(column) + (inner.path?.replace(/^(?!\[)/, '.') ?? '');
    detail.found = inner.found ?? texts.found;
    detail.wanted = inner.wanted ?? texts.wanted;
    if (inner.path) hints.push(`At ${detail.path}, found ${detail.found} and wanted ${detail.wanted}.`);
    hints.push(inner.hint ?? (inner.path ? '' : (hintFor(left, right) ?? '')));
  }
  return { ...detail, hint: hints.join(' ').trimEnd() };
}
