import type { Dialect } from '../../../dialects/dialect.js';
import type { ColumnType } from '../../../dialects/table-dialect.js';
import type { TableName } from '../../../statement/names.js';
import type { Statement } from '../../../statement/statement.js';
import type { Token } from '../../../statement/tokens.js';
import type { Decoder } from '../../../values/decode.js';
import type { Batch, Cell, OdbcColumn } from '../protocol.js';

/** Runs a statement that gives few rows. */
export type Run = (text: string, binds?: Cell[]) => Promise<Batch>;

/** A statement on its way to the driver. */
export interface Query {
  text: string;
  binds: Cell[];
}

/** A query in a form that loses no digit or character in ODBC. */
export interface ExactQuery extends Query {
  /** Turns a batch into one of the original query. */
  restore(batch: Batch): Pick<Batch, 'columns' | 'rows'>;
  /** Takes the place of the profile's `decoder`. */
  decoder?: Profile['decoder'];
}

/** What one database needs, besides its dialect, to behave through ODBC as it does with a driver of its own. */
export interface Profile {
  dialect: Dialect;
  /** The names and files of its ODBC drivers. */
  drivers?: RegExp;
  /** They are added to the connection string unless it has them. */
  attributes?: Record<string, string>;
  /** Statements for each new connection. */
  setup?: string[];
  /** Asks whether a transaction is open. Without it, transactions are ODBC's calls and not statements. */
  state?(run: Run): Promise<'none' | 'open' | 'failed'>;
  /** Checks a statement, and gives it with its binds in the driver's form. */
  prepare?(statement: Statement, tokens: Token[], run: Run): Query | Promise<Query>;
  /** Gives nothing where the query can be sent as it is, or has no such form. */
  exact?(query: Query, tokens: Token[], run: Run): Promise<ExactQuery | undefined>;
  /** Its streams use a cursor in SQL, since the driver would fetch all rows at once. */
  declaresCursors?: boolean;
  /** A cancel doesn't reach a fetch, so the process is killed. That stops only a database which runs inside it. */
  embedded?: boolean;
  /** Whether this value's meaning depends on its column's declared type, which ODBC doesn't report. */
  isAmbiguous?(column: OdbcColumn, value: Cell): boolean;
  /** Selects the name and the declared type of each column. */
  declaredTypes?(table: TableName): Query;
  decoder(column: OdbcColumn, declared: string | undefined): Decoder | undefined;
  /** Converts a value whose column is known from a definition. */
  convert?(value: unknown, type: ColumnType): unknown;
}
