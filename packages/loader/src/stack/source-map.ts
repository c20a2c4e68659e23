/** Both count from 1, as in a stack trace. */
export interface Position {
  line: number;
  column: number;
}

const DIGITS = new Int8Array(128);
for (const [value, digit] of [
  ...'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/',
].entries()) {
  DIGITS[digit.charCodeAt(0)] = value;
}
const COMMA = 44;
const SEMICOLON = 59;

/** The decoder's state is noted at every so many lines, so no look-up goes over the same ground twice. */
const STRIDE = 2;

/** Looks positions up in a source map's `mappings` without decoding them into arrays. */
export class MapReader {
  readonly #mappings: string;
  readonly #marks: [offset: number, sourceLine: number, sourceColumn: number][] = [[0, 0, 0]];

  constructor(mappings: string) {
    this.#mappings = mappings;
  }

  /** The last mapping at or before a position; else the first on its line; else the last on an earlier line. */
  find({ line, column }: Position): Position | undefined {
    const mappings = this.#mappings;
    const marks = this.#marks;
    const mark = Math.max(0, Math.min(Math.floor((line - 1) / STRIDE), marks.length - 1));
    let [offset, sourceLine, sourceColumn] = marks[mark] ?? [0, 0, 0];
    let current = mark * STRIDE + 1;
    let generated = 0;
    let field = 0;
    let value = 0;
    let shift = 0;
    let onLine = false;
    for (; offset < mappings.length; offset++) {
      const code = mappings.charCodeAt(offset);
      if (code === COMMA) {
        field = 0;
      } else if (code === SEMICOLON) {
        if (current === line) break;
        field = generated = 0;
        if (current++ === marks.length * STRIDE) marks.push([offset + 1, sourceLine, sourceColumn]);
      } else {
        const digit = DIGITS[code] as number;
        value |= (digit & 31) << shift;
        shift += 5;
        if (digit & 32) continue;
        const delta = value & 1 ? -(value >>> 1) : value >>> 1;
        value = shift = 0;
        if (field === 0) {
          generated += delta;
          if (onLine && generated >= column) break;
        } else if (field === 2) {
          sourceLine += delta;
          onLine = current === line;
        } else if (field === 3) {
          sourceColumn += delta;
        }
        field++;
      }
    }
    const mapped = onLine || sourceLine > 0 || sourceColumn > 0;
    return mapped ? { line: sourceLine + 1, column: sourceColumn + 1 } : undefined;
  }
}

export function followMaps(readers: MapReader[], line: number, column: number): Position | undefined {
  let position: Position | undefined = { line, column };
  for (const reader of readers) position &&= reader.find(position);
  return position;
}

export function originalPosition(maps: string[], line: number, column: number): Position | undefined {
  return followMaps(
    maps.map((map) => new MapReader(map)),
    line,
    column,
  );
}
