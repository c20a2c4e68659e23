import type { EventEmitter } from 'node:events';
import type { Socket } from 'node:net';

// The parts of `mysql2` that are used.

export interface Field {
  name: string;
  columnType: number;
  columnLength: number;
  /** MariaDB's JSON is text with the format `json`. */
  extendedFormat?: string;
}

/** What a statement without rows gives. */
export interface Header {
  affectedRows: number | string;
  insertId: number | string;
  serverStatus: number;
}

export interface Client extends EventEmitter {
  stream: Socket;
  config: { host: string };
  threadId: number;
  query(text: string, done?: (error: Error | null) => void): EventEmitter;
  execute(text: string, values: unknown[]): EventEmitter;
  unprepare(text: string): void;
  pause(): void;
  resume(): void;
  end(): void;
  destroy(): void;
}

export interface Mysql2 {
  createConnection(config: object): Client;
  TypedParameter: { LONGLONG(value: number | bigint): unknown };
}
