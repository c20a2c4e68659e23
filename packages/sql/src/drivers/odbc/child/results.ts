import { CHUNK_BYTES, CHUNK_ROWS, weightOf } from '../../../values/decode.js';
import type { Batch, Cell, OdbcColumn } from '../protocol.js';
import type { Cursor, Rows } from './odbc.js';

/** A stream's reader gets what is there after this long. */
const CHUNK_MS = 50;

const toCells = (row: Rows[number]): Cell[] =>
  row.map((cell) => (cell instanceof ArrayBuffer ? Buffer.from(cell) : cell));

export function whole(rows: Rows): Batch {
  return { columns: rows.columns, rows: rows.map(toCells), count: rows.count, more: false };
}

/** The rows of one statement, which are sent a batch at a time. */
export class Results {
  #fetched: Rows[number][] = [];
  #at = 0;
  #columns: OdbcColumn[] = [];
  #count = 0;
  #cursor?: Cursor;

  constructor(source: Rows | Cursor) {
    if (Array.isArray(source)) this.#take(source);
    else this.#cursor = source;
  }

  async next(): Promise<Batch> {
    const rows: Cell[][] = [];
    const start = performance.now();
    for (let bytes = 0; rows.length < CHUNK_ROWS && bytes < CHUNK_BYTES; ) {
      if (this.#at === this.#fetched.length) {
        const late = rows.length > 0 && performance.now() - start > CHUNK_MS;
        if (late || !(await this.#fetch())) break;
      }
      const row = toCells(this.#fetched[this.#at++] ?? []);
      rows.push(row);
      bytes += weightOf(row);
    }
    const more = this.#cursor !== undefined || this.#at < this.#fetched.length;
    return { columns: this.#columns, rows, count: this.#count, more };
  }

  async close(): Promise<void> {
    const cursor = this.#cursor;
    this.#cursor = undefined;
    // It fails where the driver has closed it already.
    await cursor?.close().catch(() => {});
  }

  /** One row at a time: with more, the package cuts long values short. */
  async #fetch(): Promise<boolean> {
    if (!this.#cursor) return false;
    this.#take(await this.#cursor.fetch());
    if (this.#fetched.length === 0) await this.close();
    return this.#fetched.length > 0;
  }

  #take(rows: Rows): void {
    [this.#fetched, this.#at, this.#columns, this.#count] = [rows, 0, rows.columns, rows.count];
  }
}
