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

/**
 * Looks positions up in a source map's `mappings` without decoding them into arrays. It goes on from the
 * line where it last stopped, so the tests of a file, declared from top to bottom, cost one pass in all.
 */
export class MapReader {
  readonly #mappings: string;
  #line = 1;
  #offset = 0;
  #sourceLine = 0;
  #sourceColumn = 0;

  constructor(mappings: string) {
    this.#mappings = mappings;
  }

  /** The last mapping at or before a position; else the first on its line; else the last on an earlier line. */
  find({ line, column }: Position): Position | undefined {
    if (line < this.#line) {
      this.#line = 1;
      this.#offset = this.#sourceLine = this.#sourceColumn = 0;
    }
    const mappings = this.#mappings;
    let current = this.#line;
    let sourceLine = this.#sourceLine;
    let sourceColumn = this.#sourceColumn;
    let generated = 0;
    let field = 0;
    let value = 0;
    let shift = 0;
    let onLine = false;
    for (let offset = this.#offset; offset < mappings.length; offset++) {
      const code = mappings.charCodeAt(offset);
      if (code === COMMA) {
        field = 0;
      } else if (code === SEMICOLON) {
        if (current === line) break;
        field = generated = 0;
        if (++current === line) {
          this.#line = line;
          this.#offset = offset + 1;
          this.#sourceLine = sourceLine;
          this.#sourceColumn = sourceColumn;
        }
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
