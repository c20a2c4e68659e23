import { transactionSql } from '../dialects/dialect.js';
import { cancelStatement } from '../drivers/cancel.js';
import type { Connection, Driver, DriverResult, RowSink } from '../drivers/driver.js';
import { errorCodeOf, refusal } from '../drivers/refusal.js';
import { databaseError, SqlError } from '../errors.js';
import { isCall, isRead } from '../statement/kind.js';
import type { Statement } from '../statement/statement.js';
import { CancelToken } from './cancel-token.js';
import type { KeepAlive } from './keep-alive.js';
import type { Purpose } from './runner.js';

interface DriverCall extends Statement {
  call(connection: Connection): Promise<void>;
}

/** A call on a connection, which is queued, cancelled and reported like the statement `text`. */
export function driverCall(text: string, call: DriverCall['call']): DriverCall {
  return { text, binds: [], call };
}

/** Wraps a driver's connection: cancels its statements, and tells from a failure whether a write may have committed. */
export class Session {
  /** Cancels the work that has acquired it. */
  token = new CancelToken();
  idleMs = 0;
  /** From before `begin` until the transaction has surely ended. */
  inTransaction = false;
  /** How many requests from inside its transaction wait for a second connection. */
  blockedBy = 0;
  #committing = false;

  constructor(
    readonly connection: Connection,
    readonly driver: Driver,
    readonly keepAlive: KeepAlive,
  ) {}

  /** A statement that finishes before the cancel reaches it counts as done. */
  async run(statement: Statement, token?: CancelToken, sink?: RowSink): Promise<DriverResult> {
    token?.check();
    const { connection, keepAlive } = this;
    if (connection.closed) throw this.lost(new Error('it had closed before the statement was sent'));
    let cancelling: Promise<void> | undefined;
    const onCancel = (): void => {
      cancelling = cancelStatement(connection, running);
    };
    const running = this.#send(statement, sink);
    keepAlive.begin();
    token?.on(onCancel);
    try {
      return await running;
    } catch (error) {
      if (connection.closed && this.#mayHaveCommitted(statement)) throw this.#unknown(error);
      if (token?.reason && !this.inTransaction && this.mayCommit(statement)) {
        throw new SqlError(
          'SQL_OUTCOME_UNKNOWN',
          `${token.reason.message} The statement can commit as it runs, so look for its writes before running it again.`,
          { cause: token.reason },
        );
      }
      throw token?.reason ?? this.explain(error);
    } finally {
      token?.off(onCancel);
      if (cancelling) await cancelling;
      keepAlive.end();
    }
  }

  /** Runs a statement outside any transaction, and leaves none open. */
  async runAlone(statement: Statement, token: CancelToken, sink?: RowSink): Promise<DriverResult> {
    const result = await this.run(statement, token, sink);
    if (!this.connection.inTransaction) return result;
    await this.close();
    throw new SqlError(
      'SQL_TRANSACTION_CONTROL',
      'The statement left a transaction open, which was rolled back. Use pool.transaction() instead.',
    );
  }

  async runAll(texts: string[], token?: CancelToken): Promise<void> {
    for (const text of texts) await this.run({ text, binds: [] }, token);
  }

  async begin(purpose: Purpose, token: CancelToken): Promise<void> {
    const { dialect } = this.driver;
    const calls = this.connection.transactions;
    if (calls)
      await this.run(
        driverCall('begin', () => calls.begin()),
        token,
      );
    if (!calls || dialect.transactions?.begin)
      await this.runAll(transactionSql(dialect).begin(purpose), token);
  }

  async end(how: 'commit' | 'rollback'): Promise<void> {
    const calls = this.connection.transactions;
    this.#committing = how === 'commit';
    try {
      if (calls) await this.run(driverCall(how, () => calls[how]()));
      else await this.runAll(transactionSql(this.driver.dialect)[how]());
    } finally {
      this.#committing = false;
    }
  }

  /** Whether a statement can commit a part of its work before it ends, as a procedure can. */
  mayCommit({ text }: Statement): boolean {
    const { dialect } = this.driver;
    return dialect.mayCommit?.(text) ?? isCall(text, dialect.syntax);
  }

  close(): Promise<void> {
    return this.keepAlive.during(() => this.connection.close()).catch(() => {});
  }

  explain(error: unknown): SqlError {
    if (this.connection.closed) return this.lost(error);
    const { name, dialect } = this.driver;
    return error instanceof SqlError ? error : refusal(name, errorCodeOf(dialect, error), error);
  }

  lost(cause: unknown): SqlError {
    const advice = `${this.inTransaction ? 'The transaction was rolled back. ' : ''}The pool reconnects by itself; try again.`;
    return databaseError('SQL_CONNECTION_LOST', `Lost the connection to ${this.driver.name}`, cause, advice);
  }

  #send(statement: Statement | DriverCall, sink?: RowSink): Promise<DriverResult> {
    // While a stream waits for its reader, the database is not what Node would be waiting for.
    const paced: RowSink | undefined =
      sink &&
      ((chunk) => {
        this.keepAlive.end();
        return sink(chunk).finally(() => this.keepAlive.begin());
      });
    try {
      if (!('call' in statement)) return this.connection.query(statement.text, statement.binds, paced);
      return statement.call(this.connection).then(() => ({ columns: [], rows: [], rowCount: 0 }));
    } catch (error) {
      return Promise.reject(error);
    }
  }

  #mayHaveCommitted({ text }: Statement): boolean {
    const likely = this.inTransaction ? this.#committing : !isRead(text, this.driver.dialect.syntax);
    return this.connection.mayHaveCommitted ?? likely;
  }

  #unknown(cause: unknown): SqlError {
    return databaseError(
      'SQL_OUTCOME_UNKNOWN',
      `Lost the connection to ${this.driver.name} when a write may have been committed`,
      cause,
      'Look whether the write is there before running it again.',
    );
  }
}
