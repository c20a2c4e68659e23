import type { Dialect, DriverResult, TransactionSql } from '../drivers/driver.js';
import { SqlError } from '../errors.js';
import { firstWords, isRead } from '../statement/kind.js';
import type { Statement } from '../statement/statement.js';
import { CancelToken } from './cancel-token.js';
import { ConnectionLock } from './connection-lock.js';
import { enclosing } from './enclosing.js';
import type { OpenTransaction, Purpose, Reader } from './runner.js';
import type { Session } from './session.js';

const USUAL: TransactionSql = {
  begin: (purpose) => [purpose === 'read' ? 'start transaction read only' : 'start transaction'],
  savepoint: (name) => [`savepoint ${name}`],
  release: (name) => [`release savepoint ${name}`],
  rollbackTo: (name) => [`rollback to savepoint ${name}`],
};

export function transactionSql(dialect: Dialect): TransactionSql {
  return { ...USUAL, ...dialect.transactions };
}

function endedError(): SqlError {
  return new SqlError(
    'SQL_TRANSACTION_ENDED',
    'The transaction has ended. Await all of its work inside its callback, and use the pool afterwards.',
  );
}

/** One level of an open transaction: the whole of it, or a savepoint. */
export class Scope implements OpenTransaction {
  ended = false;
  wrote = false;
  readonly #token = new CancelToken();
  readonly #lock = new ConnectionLock();
  readonly #depth: number;
  /** Shared by all levels: the failure that took the whole transaction with it. */
  readonly #shared: { endedBy?: SqlError };

  constructor(
    readonly session: Session,
    readonly purpose: Purpose,
    readonly parent?: Scope,
  ) {
    this.#depth = parent ? parent.#depth + 1 : 0;
    this.#shared = parent ? parent.#shared : {};
  }

  async run(statement: Statement, token: CancelToken, reader?: Reader): Promise<DriverResult> {
    const target = this.#target();
    if (target !== this) return target.run(statement, token, reader);
    this.#refuseImplicitCommit(statement);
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
      await session.runAll(this.parent ? this.#sql('release') : ['commit']);
      return value;
    } catch (error) {
      this.#token.trigger(endedError());
      await this.#end();
      if (!session.connection.closed && session.connection.inTransaction !== false) {
        const undo = this.parent ? [...this.#sql('rollbackTo'), ...this.#sql('release')] : ['rollback'];
        // If the rollback fails, closing the connection rolls back.
        await session.runAll(undo).catch(() => session.close());
      }
      throw error;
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
    return cancellable ? inner.complete(token, body) : inner.#settle(() => body(inner));
  }

  async #execute(statement: Statement, token: CancelToken, reader?: Reader): Promise<DriverResult> {
    token.check();
    this.#checkAlive();
    const { connection } = this.session;
    if (!isRead(statement.text))
      for (let scope: Scope | undefined = this; scope; scope = scope.parent) scope.wrote = true;
    try {
      const result = await this.session.run(statement, token, reader?.take);
      if (connection.closed || connection.inTransaction !== false) return result;
      throw new SqlError(
        'SQL_OUTCOME_UNKNOWN',
        'The statement ended the transaction by itself, so the work before it may have been committed. Run it outside a transaction.',
      );
    } catch (error) {
      if (connection.closed || connection.inTransaction === false) this.#shared.endedBy = error as SqlError;
      throw error;
    }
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

  #refuseImplicitCommit({ text }: Statement): void {
    const { dialect } = this.session.driver;
    if (!dialect.commitsImplicitly?.(text)) return;
    throw new SqlError(
      'SQL_TRANSACTION_CONTROL',
      `On ${dialect.name}, "${firstWords(text, 2)}" would commit the open transaction. Run it outside any transaction or sandbox; in a worker, pass transaction: false.`,
    );
  }
}
