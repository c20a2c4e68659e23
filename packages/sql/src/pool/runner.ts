import type { DriverResult, RowSink } from '../drivers/driver.js';
import type { SqlError } from '../errors.js';
import type { Statement } from '../statement/statement.js';
import type { CancelToken } from './cancel-token.js';

/** The receiving end of a stream. */
export interface Reader {
  take: RowSink;
  /** Another statement needs the connection: keep the remaining rows in memory. */
  bufferRest(): void;
  /** Ends the stream without disturbing its transaction. */
  abandon(reason: SqlError): void;
}

export type Purpose = 'write' | 'read' | 'sandbox';

/** Where statements run: a pool, or a transaction. */
export interface Runner {
  run(statement: Statement, token: CancelToken, reader?: Reader): Promise<DriverResult>;
  transact<Value>(
    purpose: Purpose,
    token: CancelToken,
    body: (scope: OpenTransaction) => Promise<Value>,
  ): Promise<Value>;
}

export interface OpenTransaction extends Runner {
  readonly ended: boolean;
  /** It, or a transaction inside it, has run something other than a read. */
  readonly wrote: boolean;
  readonly parent?: OpenTransaction;
  /** What the transaction runs on; only its identity matters. */
  readonly session: object;
}
