import type { SqlErrorCode } from '../errors.js';
import type { Syntax } from '../statement/tokens.js';
import type { DatabaseFailure } from './sqlstate.js';
import type { TableDialect } from './table-dialect.js';

/** How a database writes SQL, and what it supports. No code tests a dialect's name. */
export interface Dialect {
  readonly name: string;
  /** The mark for the bind at this position, counted from 1. */
  mark(position: number): string;
  quote(name: string): string;
  readonly syntax?: Syntax;
  readonly maxBinds?: number;
  /** Replaces the standard statements for transactions and savepoints. */
  readonly transactions?: Partial<TransactionSql>;
  /** With `false`, the pool itself refuses writing statements in a `readOnly` transaction. */
  readonly readOnlyTransactions?: boolean;
  /** One transaction at a time can write, so a worker that only reads takes a read-only one. */
  readonly singleWriter?: boolean;
  /** Would this statement commit an open transaction as a side effect? */
  commitsImplicitly?(text: string): boolean;
  /** Can this statement commit a part of its work before it ends? By default, calls and blocks can. */
  mayCommit?(text: string): boolean;
  /** Such a statement can also commit the transaction that it runs in. */
  readonly callsEndTransactions?: boolean;
  /** Does this read answer a cancel with a meaningless result in place of an error? */
  hidesCancel?(text: string): boolean;
  /** The code for a failure that its SQLSTATE doesn't settle. */
  errorCode?(failure: DatabaseFailure): SqlErrorCode | undefined;
  /** Needed for tables and stores only. */
  readonly tables?: TableDialect;
}

/** Each is a list of statements, which may be empty. */
export interface TransactionSql {
  begin(purpose: 'write' | 'read' | 'sandbox'): string[];
  commit?(): string[];
  rollback?(): string[];
  savepoint(name: string): string[];
  release(name: string): string[];
  rollbackTo(name: string): string[];
  /**
   * `on` makes the rest of a savepoint read-only, and `off` follows each read-only savepoint or transaction.
   * Without it, the pool itself refuses writing statements in such a savepoint.
   */
  readonly readOnly?: { on: string[]; off: string[] };
}

const STANDARD = {
  begin: (purpose) => [purpose === 'read' ? 'start transaction read only' : 'start transaction'],
  commit: () => ['commit'],
  rollback: () => ['rollback'],
  savepoint: (name) => [`savepoint ${name}`],
  release: (name) => [`release savepoint ${name}`],
  rollbackTo: (name) => [`rollback to savepoint ${name}`],
} satisfies TransactionSql;

/** A dialect's statements for transactions, with the standard ones filled in. */
export function transactionSql(
  dialect: Dialect,
): TransactionSql & Record<'commit' | 'rollback', () => string[]> {
  return { ...STANDARD, ...dialect.transactions };
}
