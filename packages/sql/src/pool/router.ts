import type { DriverResult } from '../drivers/driver.js';
import { SqlError } from '../errors.js';
import { isRead } from '../statement/kind.js';
import type { Statement } from '../statement/statement.js';
import { enclosing } from './enclosing.js';
import type { Lender } from './lender.js';
import type { OpenTransaction, Purpose, Reader, Runner } from './runner.js';
import { Scope, transactionSql } from './scope.js';
import { Session } from './session.js';
import type { Stop } from './stop.js';

/** Runs one statement after another, each committed alone. */
export type RunAlone = (statement: Statement) => Promise<DriverResult>;

/** Without the sandbox, work on the pool is outside the transaction around it. One connection can't mimic that. */
function enter(sandbox: OpenTransaction, onlyReads: boolean): OpenTransaction {
  const around = enclosing().filter((scope) => scope.session === sandbox.session);
  if (!around.some((scope) => scope.wrote || !onlyReads)) return sandbox;
  const difference = onlyReads
    ? "would not see that transaction's writes"
    : 'would not be rolled back with it, and on SQLite would find the file locked';
  throw new SqlError(
    'SQL_SANDBOX_ESCAPE',
    `The pool was used inside one of its transactions. Without the sandbox, this ${difference}. Use tx here; if it is meant, test it without a sandbox.`,
  );
}

/** Sends a pool's work to a free connection, or into the sandbox while there is one. */
export class Router implements Runner {
  sandbox?: { owner: object; scope: Promise<OpenTransaction> };
  #writersBegun = 0;
  #writersOpen = 0;

  constructor(readonly lender: Lender) {}

  async run(statement: Statement, stop: Stop, reader?: Reader): Promise<DriverResult> {
    if (this.sandbox) {
      return enter(await this.sandbox.scope, isRead(statement.text)).run(statement, stop, reader);
    }
    const answer = await this.lender.borrow(stop, reader ? undefined : statement);
    if (!(answer instanceof Session)) return answer;
    try {
      return await answer.runAlone(statement, stop, reader?.take);
    } finally {
      this.lender.giveBack(answer);
    }
  }

  async transact<Value>(
    purpose: Purpose,
    stop: Stop,
    body: (scope: OpenTransaction) => Promise<Value>,
  ): Promise<Value> {
    if (this.sandbox)
      return enter(await this.sandbox.scope, purpose === 'read').transact(purpose, stop, body);
    const session = await this.lender.borrow(stop);
    let writers = 0;
    try {
      await this.#begin(session, purpose, stop);
      writers = purpose === 'read' ? 0 : 1;
      this.#writersBegun += writers;
      this.#writersOpen += writers;
      return await new Scope(session, purpose).complete(stop, body).finally(() => {
        session.inTransaction = false;
      });
    } finally {
      this.#writersOpen -= writers;
      this.lender.giveBack(session);
    }
  }

  /** Keeps one connection for all that `body` runs. */
  async hold<Value>(stop: Stop, body: (run: RunAlone) => Promise<Value>): Promise<Value> {
    if (this.sandbox) {
      const scope = await this.sandbox.scope;
      return body(async (statement) => enter(scope, isRead(statement.text)).run(statement, stop));
    }
    const session = await this.lender.borrow(stop);
    try {
      return await body((statement) => session.runAlone(statement, stop));
    } finally {
      this.lender.giveBack(session);
    }
  }

  /** Like `hold`, on a new connection that no sandbox covers and that is closed afterwards. */
  async aside<Value>(body: (run: RunAlone) => Promise<Value>): Promise<Value> {
    const session = await this.lender.connect();
    try {
      return await body((statement) => session.run(statement, this.lender.closed));
    } finally {
      await session.close();
    }
  }

  /** SQLite has one writer at a time. Waiting for the pool's own is taking turns, however long it lasts. */
  async #begin(session: Session, purpose: Purpose, stop: Stop): Promise<void> {
    session.inTransaction = true;
    for (;;) {
      const finishedBefore = this.#writersBegun - this.#writersOpen;
      try {
        return await session.runAll(transactionSql(session.driver.dialect).begin(purpose), stop);
      } catch (error) {
        const locked = error instanceof SqlError && error.code === 'SQL_LOCKED';
        // A sandbox also waits for those of other processes: the test's time limit bounds that.
        const takingTurns = purpose === 'sandbox' || this.#writersBegun > finishedBefore;
        if (!locked || !takingTurns || this.lender.holders().length > 0) throw error;
      }
    }
  }
}
