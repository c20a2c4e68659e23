/** A value as the package `odbc` takes or gives it. */
export type Cell = null | boolean | number | bigint | string | Uint8Array;

export interface OdbcColumn {
  name: string;
  /** Such as `SQL_DECIMAL`. */
  dataTypeName: string;
  columnSize: number;
  decimalDigits: number;
}

/** Some rows of a result. */
export interface Batch {
  columns: OdbcColumn[];
  rows: Cell[][];
  /** The rows that were changed. */
  count: number;
  /** `next` gives further rows, and `leave` drops them. */
  more: boolean;
}

export interface Failure {
  message: string;
  sqlState?: string;
  errno?: number;
}

/** Each gets one reply, and the next is sent only then. */
export type Request =
  /** `module` is the file of the package `odbc`. */
  | { kind: 'open'; module: string; connectionString: string }
  /** With `cursor`, rows are fetched from the driver only as they are asked for. */
  | { kind: 'run'; text: string; binds: Cell[]; cursor: boolean }
  /** `aside` and `catalog` give all rows at once, and leave the rows of the last `run` waiting. */
  | { kind: 'aside'; text: string; binds: Cell[] }
  | { kind: 'catalog'; call: 'tables' | 'columns' | 'primaryKeys'; names: (string | null)[] }
  | { kind: 'next' | 'leave' | 'beginTransaction' | 'commit' | 'rollback' };

/** These may be sent at any time. `cancel` is answered with `cancelled`. */
export type Signal = { kind: 'cancel' } | { kind: 'close' };

export type Reply =
  { kind: 'done'; batch: Batch } | { kind: 'failed'; failure: Failure } | { kind: 'cancelled' };
