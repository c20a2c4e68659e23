import type { Connection, Driver, DriverResult, RowSink } from '../drivers/driver.js';
import { halt } from '../drivers/halt.js';
import { refusal } from '../drivers/refusal.js';
import { databaseError, SqlError } from '../errors.js';
import { isRead } from '../statement/kind.js';
import type { Statement } from '../statement/statement.js';
import type { Activity } from './activity.js';
import { Stop } from './stop.js';

/** A connection in the pool's hands: it stops statements, and says what a failure means for the data. */
export class Session {
  /** Stops the work of whoever has borrowed it. */
  stop = new Stop();
  idleMs = 0;
  /** From before `begin` until the transaction has surely ended. */
  inTransaction = false;
  /** How many requests from inside its transaction wait for a second connection. */
  blockedBy = 0;

  constructor(
    readonly connection: Connection,
    readonly driver: Driver,
    readonly activity: Activity,
  ) {}

  /** A statement that finishes before the order to stop reaches it counts as done. */
  async run(statement: Statement, stop?: Stop, sink?: RowSink): Promise<DriverResult> {
    stop?.check();
    const { connection, activity } = this;
    if (connection.closed) throw this.lost(new Error('it had closed before the statement was sent'));
    let halting: Promise<void> | undefined;
    const onStop = (): void => {
      halting = halt(connection, running);
    };
    const running = this.#send(statement, sink);
    activity.begin();
    stop?.on(onStop);
    try {
      return await running;
    } catch (error) {
      if (connection.closed && this.#mayHaveCommitted(statement)) throw this.#unknown(error);
      throw stop?.reason ?? this.explain(error);
    } finally {
      stop?.off(onStop);
      if (halting) await halting;
      activity.end();
    }
  }

  /** Runs a statement outside any transaction, and leaves none open. */
  async runAlone(statement: Statement, stop: Stop, sink?: RowSink): Promise<DriverResult> {
    const result = await this.run(statement, stop, sink);
    if (!this.connection.inTransaction) return result;
    await this.close();
    throw new SqlError(
      'SQL_TRANSACTION_CONTROL',
      'The statement left a transaction open, which was rolled back. Use pool.transaction() instead.',
    );
  }

  async runAll(texts: string[], stop?: Stop): Promise<void> {
    for (const text of texts) await this.run({ text, binds: [] }, stop);
  }

  close(): Promise<void> {
    return this.activity.during(() => this.connection.close()).catch(() => {});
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
        this.activity.end();
        return sink(chunk).finally(() => this.activity.begin());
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
