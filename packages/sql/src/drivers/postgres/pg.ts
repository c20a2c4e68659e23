import type { EventEmitter } from 'node:events';
import type { Socket } from 'node:net';

// The parts of `pg` that are used. The wire is the one that its own pg-cursor is handed.

export interface Wire extends EventEmitter {
  stream: Socket;
  connect(portOrPath: number | string, host?: string): void;
  requestSsl(): void;
  cancel(processID: number, secretKey: number): void;
  parse(message: { text: string; name?: string }): void;
  bind(message: { values: unknown[]; statement?: string }): void;
  describe(message: { type: 'P'; name: string }): void;
  execute(message: { rows: number }): void;
  close(message: { type: 'P'; name: string }): void;
  flush(): void;
  sync(): void;
  sendCopyFail(reason: string): void;
}

export interface Client extends EventEmitter {
  connection: Wire;
  host: string;
  port: number;
  ssl: unknown;
  sslNegotiation?: string;
  processID: number;
  secretKey: number;
  connect(): Promise<unknown>;
  query(query: string | { submit(wire: Wire): void }): unknown;
  end(): Promise<void>;
}

export interface Pg {
  Client: new (config: object) => Client;
  types: { getTypeParser(oid: number): (text: string) => unknown };
}
