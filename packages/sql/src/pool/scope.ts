import { transactionSql } from '../dialects/dialect.js';
import type { DriverResult } from '../drivers/driver.js';
import { SqlError } from '../errors.js';
import { firstWords, isRead, isWrite } from '../statement/kind.js';
import type { Statement } from '../statement/statement.js';
import { CancelToken } from './cancel-token.js';
import { ConnectionLock } from './connection-lock.js';
import { enclosing } from './enclosing.js';
import type { OpenTransaction, Purpose, Reader } from './runner.js';
import type { Session } from './session.js';

const CALL_SAVEPOINT = 'tapstack_call';

function endedError(): SqlError {
  return new SqlError(
    'SQL_TRANSACTION_ENDED',
    'The transaction has ended. Await all of its work inside its callback, and use the pool afterwards.',
  );
}

function endedByStatement(cause?: unknown): SqlError {
  return new SqlError(
    'SQL_OUTCOME_UNKNOWN',
    'The statement ended the transaction by itself, so the work before it may have been committed. Run it outside a transaction.',
    { cause },
  );
}

/** One level of an open transaction: the whole of it, or a savepoint. */
export class Scope implements OpenTransaction {
  ended = false;
  wrote = false;
  readonly #token = new CancelToken();
  readonly #lock = new ConnectionLock();
  readonly #depth: number;
  /** The outermost read-only level, if this is one or is inside one. */
  readonly #readOnly?: Scope;
  /** Shared by all levels: the failure that took the whole transaction with it. */
  readonly #shared: { endedBy?: SqlError };

  constructor(
    readonly session: Session,
    readonly purpose: Purpose,
    readonly parent?: Scope,
  ) {
    this.#depth = parent ? parent.#depth + 1 : 0;
    this.#shared = parent ? parent.#shared : {};
    this.#readOnly = (parent ? parent.#readOnly : undefined) ?? (purpose === 'read' ? this : undefined);
  }

  async run(statement: Statement, token: CancelToken, reader?: Reader): Promise<DriverResult> {
    const target = this.#target();
    if (target !== this) return target.run(statement, token, reader);
    this.#refuseImplicitCommit(statement);
    this.#refuseWrite(statement);
    const execute = (): Promise<DriverResult> => this.#execute(statement, token, reader);
    // A sandbox stands in for no transaction at all, so each statement must fail alone.
    const work = this.purpose === 'sandbox' ? () => this.#nest('write', token, execute, false) : execute;
    return token.under(this.#token, () => this.#lock.take(token, work, reader));
  }

  async transact<Value>(
    purpose: Purpose,
    token: CancelToken,
    body: (scope: OpenTransaction) => Promise<Value>,
  ): Promise<Value> {
    const target = this.#target();
    if (target !== this) return target.transact(purpose, token, body);
    return token.under(this.#token, () =>
      this.#lock.take(token, () => this.#nest(purpose, token, body, true)),
    );
  }

  /** Runs `body` in this scope, which has begun, and then keeps or undoes what it did. */
  async complete<Value>(
    token: CancelToken,
    body: (scope: OpenTransaction) => Promise<Value>,
  ): Promise<Value> {
    return this.#settle(async () => {
      token.check();
      const value = await this.#token.under(token, async () => {
        // The callback may be waiting for something else, and must not hold the locks meanwhile.
        const returned = await token.race(body(this));
        await this.#end();
        return returned;
      });
      token.check();
      return value;
    });
  }

  async #settle<Value>(work: () => Promise<Value>): Promise<Value> {
    const { session } = this;
    try {
      const value = await work();
      this.#checkAlive();
      await (this.parent ? session.runAll(this.#sql('release')) : session.end('commit'));
      return value;
    } catch (error) {
      this.#token.trigger(endedError());
      await this.#end();
      if (!session.connection.closed && session.connection.inTransaction !== false) {
        const undoing = this.parent
          ? session.runAll([...this.#sql('rollbackTo'), ...this.#sql('release')])
          : session.end('rollback');
        // If the rollback fails, closing the connection rolls back.
        await undoing.catch(() => session.close());
      }
      throw error;
    } finally {
      if (this.#readOnly === this) await this.#switchReadOnly('off');
    }
  }

  async #nest<Value>(
    purpose: Purpose,
    token: CancelToken,
    body: (scope: OpenTransaction) => Promise<Value>,
    cancellable: boolean,
  ): Promise<Value> {
    token.check();
    this.#checkAlive();
    const inner = new Scope(this.session, purpose, this);
    await this.session.runAll(inner.#sql('savepoint'));
    if (inner.#readOnly === inner) await this.#switchReadOnly('on');
    return cancellable ? inner.complete(token, body) : inner.#settle(() => body(inner));
  }

  async #execute(statement: Statement, token: CancelToken, reader?: Reader): Promise<DriverResult> {
    token.check();
    this.#checkAlive();
    const { connection, driver } = this.session;
    if (!isRead(statement.text, driver.dialect.syntax))
      for (let scope: Scope | undefined = this; scope; scope = scope.parent) scope.wrote = true;
    try {
      const run = (): Promise<DriverResult> => this.session.run(statement, token, reader?.take);
      const mayEnd = driver.dialect.callsEndTransactions && this.session.mayCommit(statement);
      const result = await (mayEnd ? this.#underSavepoint(run, token) : run());
      if (connection.closed || connection.inTransaction !== false) return result;
      throw endedByStatement();
    } catch (error) {
      if (connection.closed || connection.inTransaction === false) this.#shared.endedBy = error as SqlError;
      throw error;
    }
  }

  /** Runs a procedure. If it commits, the savepoint is gone; if it is cancelled, the savepoint undoes it. */
  async #underSavepoint(run: () => Promise<DriverResult>, token: CancelToken): Promise<DriverResult> {
    const { session } = this;
    const sql = transactionSql(session.driver.dialect);
    await session.runAll(sql.savepoint(CALL_SAVEPOINT));
    const running = run();
    const failure: SqlError | undefined = await running.then(
      () => undefined,
      (error) => error,
    );
    // A deadlock has rolled back the savepoint with all the rest.
    if (failure?.code === 'SQL_CONFLICT') throw failure;
    const undo = failure && failure === token.reason ? sql.rollbackTo(CALL_SAVEPOINT) : [];
    try {
      await session.runAll([...undo, ...sql.release(CALL_SAVEPOINT)]);
    } catch {
      // It may have begun another transaction, which must not pass for ours.
      await session.close();
      throw endedByStatement(failure);
    }
    return running;
  }

  async #switchReadOnly(to: 'on' | 'off'): Promise<void> {
    const { session } = this;
    await session
      .runAll(session.driver.dialect.transactions?.readOnly?.[to] ?? [])
      .catch(() => session.close());
  }

  #end(): Promise<void> | undefined {
    this.ended = true;
    return this.#lock.finish(endedError);
  }

  #sql(step: 'savepoint' | 'release' | 'rollbackTo'): string[] {
    return transactionSql(this.session.driver.dialect)[step](`tapstack_${this.#depth}`);
  }

  /** Code in a nested transaction that uses an outer one would wait for itself, so it joins the nested one. */
  #target(): OpenTransaction {
    if (this.ended) throw endedError();
    for (const scope of enclosing()) {
      for (let outer = scope.parent; outer; outer = outer.parent) if (outer === this) return scope;
    }
    return this;
  }

  /** Once the database has dropped the transaction, a further statement would commit on its own. */
  #checkAlive(): void {
    const { closed, inTransaction } = this.session.connection;
    if (!closed && inTransaction !== false) return;
    const cause = this.#shared.endedBy;
    if (!cause) throw this.session.lost(new Error('it closed in the middle of a transaction'));
    if (cause.code === 'SQL_OUTCOME_UNKNOWN') throw cause;
    throw new SqlError(
      'SQL_TRANSACTION_ABORTED',
      `${this.session.driver.name} rolled back the whole transaction when an earlier statement ended with ${cause.code}. Start the transaction, or the sandbox, again.`,
      { cause },
    );
  }

  /** Enforces `readOnly` where the database can't. */
  #refuseWrite({ text }: Statement): void {
    if (!this.#readOnly) return;
    const { transactions, readOnlyTransactions = true, syntax } = this.session.driver.dialect;
    const enforced = this.#readOnly.parent ? transactions?.readOnly : readOnlyTransactions;
    if (enforced || !isWrite(text, syntax)) return;
    throw new SqlError(
      'SQL_FAILED',
      'The statement writes, and its transaction is read-only. Drop readOnly, or the write.',
    );
  }

  #refuseImplicitCommit({ text }: Statement): void {
    const { dialect } = this.session.driver;
    if (!dialect.commitsImplicitly?.(text)) return;
    throw new SqlError(
      'SQL_TRANSACTION_CONTROL',
      `On ${dialect.name}, "${firstWords(text, dialect.syntax, 2)}" would commit the open transaction. Run it outside any transaction or sandbox; in a worker, pass transaction: false.`,
    );
  }
}
