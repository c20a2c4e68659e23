import { deserialize, serialize } from 'node:v8';

export type Cell = null | number | bigint | string | Uint8Array;

/** A bind. A timestamp that was read in another spelling than ours brings that along. */
export type Argument = Cell | [text: string, stored: string];

export type EngineName = 'node:sqlite' | 'better-sqlite3' | 'libsql';

export interface OpenSettings {
  path: string;
  engine: EngineName;
  /** What to `require` for the engine. */
  module: string;
  busyTimeout: number;
  wal: boolean;
  /** The file goes away with the pool, so no commit has to reach the disk. */
  temporary: boolean;
}

export type Request =
  | ({ kind: 'open' } & OpenSettings)
  /** A `paced` statement waits for `more` or `enough` after each `rows`. */
  | { kind: 'run'; text: string; binds: Argument[]; paced: boolean }
  | { kind: 'reads'; texts: string[]; binds: Argument[][] }
  | { kind: 'more' | 'enough' | 'close' };

/** The names and declared types of a result's columns. */
export interface Shape {
  names: string[];
  types: (string | null)[];
}

export interface Failure {
  message: string;
  /** SQLite's own, or one of ours. */
  code?: string;
}

/** Rows travel as one flat list, which is much quicker to read back than a list of lists. */
export interface Rows {
  shape: Shape;
  cells: Cell[];
}

export type Reply =
  | ({ kind: 'rows' } & Rows)
  /** Until this is sent, killing the process is sure to undo the statement. */
  | { kind: 'committing' }
  | ({
      kind: 'done';
      changes?: number;
      insertId?: number | bigint;
      quick?: boolean;
      inTransaction: boolean;
    } & Rows)
  | { kind: 'failed'; failure: Failure; inTransaction: boolean }
  /** The first reads of a batch, each with its shape and its cells. The next one was too slow or too large. */
  | { kind: 'answers'; shapes: (Shape | Failure)[]; cells: Cell[][]; gaveUp: boolean };

const HEADER_BYTES = 4;

export function toFrame(message: Request | Reply): Buffer {
  const body = serialize(message);
  const frame = Buffer.allocUnsafe(HEADER_BYTES + body.length);
  frame.writeUInt32LE(body.length);
  body.copy(frame, HEADER_BYTES);
  return frame;
}

/** Puts messages together from the pieces that a pipe delivers. */
export class FrameReader<Message> {
  #pieces: Buffer[] = [];
  #held = 0;
  #needed = HEADER_BYTES;

  add(piece: Buffer): Message[] {
    this.#pieces.push(piece);
    this.#held += piece.length;
    if (this.#held < this.#needed) return [];
    let rest = this.#pieces.length === 1 ? piece : Buffer.concat(this.#pieces);
    const messages: Message[] = [];
    for (;;) {
      this.#needed = HEADER_BYTES + (rest.length >= HEADER_BYTES ? rest.readUInt32LE() : 0);
      if (rest.length < this.#needed) break;
      messages.push(deserialize(rest.subarray(HEADER_BYTES, this.#needed)));
      rest = rest.subarray(this.#needed);
    }
    this.#pieces = rest.length > 0 ? [rest] : [];
    this.#held = rest.length;
    return messages;
  }
}
