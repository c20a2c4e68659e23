import { cancelStatement } from '../drivers/cancel.js';
import type { Connection, Driver, DriverResult, RowSink } from '../drivers/driver.js';
import { refusal } from '../drivers/refusal.js';
import { databaseError, SqlError } from '../errors.js';
import { isRead } from '../statement/kind.js';
import type { Statement } from '../statement/statement.js';
import { CancelToken } from './cancel-token.js';
import type { KeepAlive } from './keep-alive.js';

/** Wraps a driver's connection: cancels its statements, and tells from a failure whether a write may have committed. */
export class Session {
  /** Cancels the work that has acquired it. */
  token = new CancelToken();
  idleMs = 0;
  /** From before `begin` until the transaction has surely ended. */
  inTransaction = false;
  /** How many requests from inside its transaction wait for a second connection. */
  blockedBy = 0;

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

  close(): Promise<void> {
    return this.keepAlive.during(() => this.connection.close()).catch(() => {});
  }

  explain(error: unknown): SqlError {
    if (this.connection.closed) return this.lost(error);
    return error instanceof SqlError ? error : refusal(this.driver.name, 'SQL_FAILED', error);
  }

  lost(cause: unknown): SqlError {
    const advice = `${this.inTransaction ? 'The transaction was rolled back. ' : ''}The pool reconnects by itself; try again.`;
    return databaseError('SQL_CONNECTION_LOST', `Lost the connection to ${this.driver.name}`, cause, advice);
  }

  #send({ text, binds }: Statement, sink?: RowSink): Promise<DriverResult> {
    // While a stream waits for its reader, the database is not what Node would be waiting for.
    const paced: RowSink | undefined =
      sink &&
      ((chunk) => {
        this.keepAlive.end();
        return sink(chunk).finally(() => this.keepAlive.begin());
      });
    try {
      return this.connection.query(text, binds, paced);
    } catch (error) {
      return Promise.reject(error);
    }
  }

  #mayHaveCommitted({ text }: Statement): boolean {
    return this.connection.mayHaveCommitted ?? (this.inTransaction ? text === 'commit' : !isRead(text));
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
