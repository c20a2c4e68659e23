import type { DriverResult } from '../drivers/driver.js';
import { SqlError } from '../errors.js';
import { isRead } from '../statement/kind.js';
import type { Statement } from '../statement/statement.js';
import type { CancelToken } from './cancel-token.js';
import type { Connections } from './connections.js';
import { enclosing } from './enclosing.js';
import type { OpenTransaction, Purpose, Reader, Runner } from './runner.js';
import { Scope } from './scope.js';
import { Session } from './session.js';

/** Runs one statement after another, each committed alone. */
export type RunAlone = (statement: Statement) => Promise<DriverResult>;

/** Refuses work on the pool from inside a transaction: in production it gets a second connection, and a sandbox has one. */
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

  constructor(readonly connections: Connections) {}

  async run(statement: Statement, token: CancelToken, reader?: Reader): Promise<DriverResult> {
    if (this.sandbox) {
      return enter(await this.sandbox.scope, this.#isRead(statement)).run(statement, token, reader);
    }
    const answer = await this.connections.acquire(token, reader ? undefined : statement);
    if (!(answer instanceof Session)) return answer;
    try {
      return await answer.runAlone(statement, token, reader?.take);
    } finally {
      this.connections.release(answer);
    }
  }

  async transact<Value>(
    purpose: Purpose,
    token: CancelToken,
    body: (scope: OpenTransaction) => Promise<Value>,
  ): Promise<Value> {
    if (this.sandbox)
      return enter(await this.sandbox.scope, purpose === 'read').transact(purpose, token, body);
    const session = await this.connections.acquire(token);
    let writers = 0;
    try {
      await this.#begin(session, purpose, token);
      writers = purpose === 'read' ? 0 : 1;
      this.#writersBegun += writers;
      this.#writersOpen += writers;
      return await new Scope(session, purpose).complete(token, body).finally(() => {
        session.inTransaction = false;
      });
    } finally {
      this.#writersOpen -= writers;
      this.connections.release(session);
    }
  }

  /** Keeps one connection for all that `body` runs. */
  async hold<Value>(token: CancelToken, body: (run: RunAlone) => Promise<Value>): Promise<Value> {
    if (this.sandbox) {
      const scope = await this.sandbox.scope;
      return body(async (statement) => enter(scope, this.#isRead(statement)).run(statement, token));
    }
    const session = await this.connections.acquire(token);
    try {
      return await body((statement) => session.runAlone(statement, token));
    } finally {
      this.connections.release(session);
    }
  }

  /** Like `hold`, on a new connection that no sandbox covers and that is closed afterwards. */
  async onNewConnection<Value>(body: (run: RunAlone) => Promise<Value>): Promise<Value> {
    const session = await this.connections.connect();
    try {
      return await body((statement) => session.run(statement, this.connections.closed));
    } finally {
      await session.close();
    }
  }

  #isRead({ text }: Statement): boolean {
    return isRead(text, this.connections.driver.dialect.syntax);
  }

  /** Where there is one writer at a time, retries for as long as one of this pool's own transactions holds the lock. */
  async #begin(session: Session, purpose: Purpose, token: CancelToken): Promise<void> {
    session.inTransaction = true;
    for (;;) {
      const finishedBefore = this.#writersBegun - this.#writersOpen;
      try {
        return await session.begin(purpose, token);
      } catch (error) {
        const locked = error instanceof SqlError && error.code === 'SQL_LOCKED';
        // A sandbox also waits for those of other processes: the test's time limit bounds that.
        const behindOwnWriter = purpose === 'sandbox' || this.#writersBegun > finishedBefore;
        if (!locked || !behindOwnWriter || this.connections.holders().length > 0) throw error;
      }
    }
  }
}
