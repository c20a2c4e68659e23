import type { Dialect } from '../dialects/dialect.js';
import type { ColumnType, FoundColumn } from '../dialects/table-dialect.js';
import type { Bind, Statement } from '../statement/statement.js';

/** Rows as lists of values, so that two columns may share a name. */
export interface DriverRows {
  columns: readonly string[];
  rows: unknown[][];
}

/** What a driver gives for a statement. */
export interface DriverResult extends DriverRows {
  /** The rows that were changed, or else returned. */
  rowCount: number;
  insertId?: number | bigint;
}

/** Takes some rows of a stream. The driver waits for the answer: `true` for more, `false` to end. */
export type RowSink = (chunk: DriverRows) => Promise<boolean>;

/** One session with the database. It gets one statement at a time, and should not keep Node alive. */
export interface Connection {
  /** True once it can run nothing more. Set it before rejecting the statement that found out. */
  readonly closed: boolean;
  /** As the database sees it. Leave it out if the database doesn't tell. */
  readonly inTransaction?: boolean;
  /** Whether the statement that the connection was lost in may have committed, if the driver knows. */
  readonly mayHaveCommitted?: boolean;
  /**
   * With a `sink`, rows may go there as they arrive. Those that didn't are in the result.
   * An error's `sqlState` and `errno` decide which `SqlError` it becomes.
   */
  query(text: string, binds: Bind[], sink?: RowSink): Promise<DriverResult>;
  /**
   * Asks the database to stop the running statement, and resolves once that request can't hit a later one.
   * It is called again until the statement ends.
   */
  cancel(): Promise<void>;
  /** Rejects a running statement too. It may be called twice. */
  close(): Promise<void>;
  /** Runs reads that `Driver.isQuickRead` chose. Those left `undefined` go back in the queue. */
  readMany?(reads: Statement[]): Promise<(DriverResult | Error | undefined)[]>;
  /** For a database whose transactions are calls, not statements. The dialect's `begin`, if it has one, follows. */
  readonly transactions?: Record<'begin' | 'commit' | 'rollback', () => Promise<void>>;
  /** For a database that describes its tables through calls, not SQL. */
  readonly catalog?: { tables(): Promise<string[]>; columns(table: string): Promise<FoundColumn[]> };
}

/** All that a pool needs of a database. Pass one to `createPool` in place of a URL. */
export interface Driver {
  /** What messages call the database. It must hold no password. */
  readonly name: string;
  readonly dialect: Dialect;
  /** `signal` is aborted when the pool closes. */
  connect(signal: AbortSignal): Promise<Connection>;
  /** Is this a read that is known to be quick, so that it may be batched with others? */
  isQuickRead?(text: string): boolean;
  /** Converts a value from a column of a known type, where the driver can't tell that type by itself. */
  convert?(value: unknown, type: ColumnType): unknown;
  /** Is called after the last connection has closed. */
  close?(): Promise<void>;
}
