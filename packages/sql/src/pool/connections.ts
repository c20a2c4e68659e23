import { setMaxListeners } from 'node:events';
import { type Deferred, deferred } from '../deferred.js';
import { CANCEL_TIMEOUT_MS } from '../drivers/cancel.js';
import type { Driver, DriverResult } from '../drivers/driver.js';
import { connectError } from '../drivers/server.js';
import { databaseError, SqlError } from '../errors.js';
import type { Statement } from '../statement/statement.js';
import { nextTick, settlesWithin } from '../timers.js';
import { AcquireQueue, deadlocked, poolClosed, queueFull, stalled, type Waiter } from './acquire-queue.js';
import { CancelToken } from './cancel-token.js';
import { enclosing } from './enclosing.js';
import { KeepAlive, TICK_MS } from './keep-alive.js';
import type { Limits } from './limits.js';
import { Session } from './session.js';

const MAX_BATCH = 256;

/** The pool's connections: opens them, gives each to one request at a time, and closes idle ones. */
export class Connections {
  /** Triggered when the closing pool cancels its remaining work. */
  readonly closed = new CancelToken();
  readonly #idle: Session[] = [];
  readonly #inUse = new Set<Session>();
  readonly #keepAlive = new KeepAlive((quietMs) => this.#tick(quietMs));
  readonly #queue = new AcquireQueue(this.#keepAlive);
  readonly #connecting = new AbortController();
  readonly #destroying = new Set<Promise<void>>();
  #opening = 0;
  #scheduled = false;
  #closing?: Promise<void>;
  #drained?: Deferred<void>;

  constructor(
    readonly driver: Driver,
    readonly limits: Limits,
  ) {
    setMaxListeners(0, this.#connecting.signal);
  }

  stats(): { busy: number; idle: number; queued: number } {
    const idle = this.#idle.filter((session) => !session.connection.closed).length;
    return { busy: this.#inUse.size, idle, queued: this.#queue.size };
  }

  /** Waits for a free connection. A quick read may be batched with others, and then gets its result instead. */
  acquire(token: CancelToken): Promise<Session>;
  acquire(token: CancelToken, statement?: Statement): Promise<Session | DriverResult>;
  acquire(token: CancelToken, statement?: Statement): Promise<Session | DriverResult> {
    token.check();
    if (this.#closing) throw poolClosed(this.driver);
    const { size, queueLimit } = this.limits;
    if (this.#queue.size >= queueLimit + size - this.#inUse.size) throw queueFull(this.driver, queueLimit);
    const holders = this.holders();
    const read = statement && this.driver.isQuickRead?.(statement.text) ? statement : undefined;
    const answer = this.#queue.join(token, holders, read);
    if (
      holders.length > 0 &&
      this.#inUse.size >= size &&
      [...this.#inUse].every((held) => held.blockedBy > 0)
    ) {
      this.#queue.shift()?.reject(deadlocked(this.driver, size));
    } else if (read) {
      this.#dispatchSoon();
    } else {
      this.#dispatch();
    }
    return answer;
  }

  release(session: Session): void {
    this.#inUse.delete(session);
    const { closed, inTransaction } = session.connection;
    if (closed || inTransaction || session.inTransaction) this.#destroy(session);
    else this.#addIdle(session);
    if (this.#queue.first?.read) this.#dispatchSoon();
    else this.#dispatch();
  }

  /** The connections of this pool that the running code holds through its transactions. */
  holders(): Session[] {
    return enclosing()
      .map((scope) => scope.session as Session)
      .filter((session) => this.#inUse.has(session));
  }

  /** A connection beyond the pool's size, which the caller closes. */
  async connect(): Promise<Session> {
    this.closed.check();
    try {
      const connection = await this.#keepAlive.during(() => this.driver.connect(this.#connecting.signal));
      return new Session(connection, this.driver, this.#keepAlive);
    } catch (error) {
      this.closed.check();
      if (error instanceof SqlError) throw error;
      if (String(Object(error).sqlState).startsWith('28')) throw connectError(this.driver.name, error, true);
      throw databaseError('SQL_CONNECT_FAILED', `Could not connect to ${this.driver.name}`, error);
    }
  }

  /** For a pool that another has replaced. It still works, but closes connections as soon as they are idle. */
  stopKeepingIdle(): void {
    this.limits.idleTimeout = 1;
    for (const session of this.#idle.splice(0)) this.#destroy(session);
  }

  close(waitMs: number): Promise<void> {
    this.#closing ??= this.#keepAlive.during(() => this.#close(waitMs)).then(() => this.#keepAlive.rest());
    return this.#closing;
  }

  async #close(waitMs: number): Promise<void> {
    this.#drained = deferred();
    this.#dispatch();
    if (waitMs > 0) await settlesWithin(this.#drained.promise, waitMs);
    const reason = poolClosed(this.driver);
    this.#queue.rejectAll(reason);
    this.#connecting.abort();
    this.closed.trigger(reason);
    for (const session of this.#inUse) session.token.trigger(reason);
    this.#dispatch();
    await settlesWithin(this.#drained.promise, CANCEL_TIMEOUT_MS);
    for (const session of [...this.#inUse, ...this.#idle.splice(0)]) this.#destroy(session);
    await Promise.all(this.#destroying);
    await this.driver.close?.();
  }

  #addIdle(session: Session): void {
    session.idleMs = 0;
    if (this.closed.reason) this.#destroy(session);
    else this.#idle.push(session);
  }

  #destroy(session: Session): void {
    const done: Promise<void> = session.close().then(() => void this.#destroying.delete(done));
    this.#destroying.add(done);
  }

  /** Dispatches on the next tick, so that reads which are requested together form one batch. */
  #dispatchSoon(): void {
    if (this.#scheduled) return;
    this.#scheduled = true;
    nextTick(() => {
      this.#scheduled = false;
      this.#dispatch();
    });
  }

  #dispatch(): void {
    const queue = this.#queue;
    while (queue.size > 0) {
      const session = this.#idle.pop();
      if (!session) break;
      if (session.connection.closed) this.#destroy(session);
      else this.#assign(session);
    }
    while (this.#opening < queue.size && this.#opening + this.#inUse.size < this.limits.size) this.#open();
    if (this.#drained && queue.size + this.#inUse.size + this.#opening === 0) this.#drained.resolve();
  }

  #assign(session: Session): void {
    const queue = this.#queue;
    this.#inUse.add(session);
    const share = Math.min(Math.ceil(queue.size / (this.#idle.length + 1)), MAX_BATCH);
    const first = queue.shift() as Waiter;
    if (first.read && queue.first?.read && share > 1 && session.connection.readMany) {
      const batch = [first];
      while (batch.length < share && queue.first?.read) batch.push(queue.shift() as Waiter);
      this.#readTogether(session, batch);
    } else {
      session.token = first.token;
      first.resolve(session);
    }
  }

  async #readTogether(session: Session, batch: Waiter[]): Promise<void> {
    session.token = new CancelToken();
    const reads = batch.map((waiter) => waiter.read as Statement);
    const answers = await this.#keepAlive
      .during(async () => session.connection.readMany?.(reads))
      .catch(() => {});
    const unanswered = batch.filter((waiter, index) => {
      const answer = answers?.[index];
      const reason = waiter.token.reason ?? (answer ? undefined : session.token.reason);
      if (reason) waiter.reject(reason);
      else if (answer instanceof Error) waiter.reject(session.explain(answer));
      else if (answer) waiter.resolve(answer);
      return !reason && !answer;
    });
    for (const waiter of unanswered.reverse()) {
      if (!answers || !this.driver.isQuickRead?.(waiter.read?.text ?? '')) waiter.read = undefined;
      this.#queue.putBack(waiter);
    }
    this.release(session);
  }

  async #open(): Promise<void> {
    this.#opening++;
    try {
      this.#addIdle(await this.connect());
    } catch (error) {
      // With no connection alive, the rest of the queue would only fail the same way, one by one.
      if (this.#inUse.size + this.#idle.length === 0) this.#queue.rejectAll(error);
      else this.#queue.shift()?.reject(error);
    }
    this.#opening--;
    this.#dispatch();
  }

  #tick(quietMs: number): void {
    const { stallTimeout, idleTimeout } = this.limits;
    if (quietMs >= stallTimeout) this.#queue.rejectAll(stalled(this.driver, stallTimeout));
    for (const session of this.#idle.splice(0)) {
      session.idleMs += TICK_MS;
      if (session.idleMs > idleTimeout || session.connection.closed) this.#destroy(session);
      else this.#idle.push(session);
    }
    if (this.#idle.length + this.#inUse.size === 0) this.#keepAlive.rest();
  }
}
