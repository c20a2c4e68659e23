import { setMaxListeners } from 'node:events';
import { type Deferred, deferred } from '../deferred.js';
import type { Driver, DriverResult } from '../drivers/driver.js';
import { PATIENCE_MS } from '../drivers/halt.js';
import { databaseError, SqlError } from '../errors.js';
import type { Statement } from '../statement/statement.js';
import { nextTick, settlesWithin } from '../timers.js';
import { Activity, TICK_MS } from './activity.js';
import { enclosing } from './enclosing.js';
import type { Limits } from './limits.js';
import { Session } from './session.js';
import { Stop } from './stop.js';
import { deadlocked, poolClosed, queueFull, stalled, type Waiter, WaitingLine } from './waiting-line.js';

const MAX_BATCH = 256;

/** Opens connections, and lends each to one piece of work at a time. */
export class Lender {
  /** Is triggered when the pool stops what is left of its work. */
  readonly closed = new Stop();
  readonly #idle: Session[] = [];
  readonly #lent = new Set<Session>();
  readonly #activity = new Activity((quietMs) => this.#tick(quietMs));
  readonly #line = new WaitingLine(this.#activity);
  readonly #connecting = new AbortController();
  readonly #hangingUp = new Set<Promise<void>>();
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
    return { busy: this.#lent.size, idle, queued: this.#line.size };
  }

  /** With a `statement`, the answer may be its result: quick reads travel together. */
  borrow(stop: Stop): Promise<Session>;
  borrow(stop: Stop, statement?: Statement): Promise<Session | DriverResult>;
  borrow(stop: Stop, statement?: Statement): Promise<Session | DriverResult> {
    stop.check();
    if (this.#closing) throw poolClosed(this.driver);
    const { size, queueLimit } = this.limits;
    if (this.#line.size >= queueLimit + size - this.#lent.size) throw queueFull(this.driver, queueLimit);
    const holders = this.holders();
    const read = statement && this.driver.isQuickRead?.(statement.text) ? statement : undefined;
    const answer = this.#line.join(stop, holders, read);
    if (
      holders.length > 0 &&
      this.#lent.size >= size &&
      [...this.#lent].every((held) => held.blockedBy > 0)
    ) {
      this.#line.shift()?.reject(deadlocked(this.driver, size));
    } else if (read) {
      this.#dispatchSoon();
    } else {
      this.#dispatch();
    }
    return answer;
  }

  giveBack(session: Session): void {
    this.#lent.delete(session);
    const { closed, inTransaction } = session.connection;
    if (closed || inTransaction || session.inTransaction) this.#hangUp(session);
    else this.#shelve(session);
    if (this.#line.first?.read) this.#dispatchSoon();
    else this.#dispatch();
  }

  /** The connections of this pool that the running code holds through its transactions. */
  holders(): Session[] {
    return enclosing()
      .map((scope) => scope.session as Session)
      .filter((session) => this.#lent.has(session));
  }

  /** A connection beyond the pool's size, which the caller closes. */
  async connect(): Promise<Session> {
    this.closed.check();
    try {
      const connection = await this.#activity.during(() => this.driver.connect(this.#connecting.signal));
      return new Session(connection, this.driver, this.#activity);
    } catch (error) {
      this.closed.check();
      if (error instanceof SqlError) throw error;
      throw databaseError('SQL_CONNECT_FAILED', `Could not connect to ${this.driver.name}`, error);
    }
  }

  /** For a pool that is probably forgotten. It still works, but keeps no connection for long. */
  retire(): void {
    this.limits.idleTimeout = 1;
    for (const session of this.#idle.splice(0)) this.#hangUp(session);
  }

  close(waitMs: number): Promise<void> {
    this.#closing ??= this.#activity.during(() => this.#close(waitMs)).then(() => this.#activity.rest());
    return this.#closing;
  }

  async #close(waitMs: number): Promise<void> {
    this.#drained = deferred();
    this.#dispatch();
    if (waitMs > 0) await settlesWithin(this.#drained.promise, waitMs);
    const reason = poolClosed(this.driver);
    this.#line.rejectAll(reason);
    this.#connecting.abort();
    this.closed.trigger(reason);
    for (const session of this.#lent) session.stop.trigger(reason);
    this.#dispatch();
    await settlesWithin(this.#drained.promise, PATIENCE_MS);
    for (const session of [...this.#lent, ...this.#idle.splice(0)]) this.#hangUp(session);
    await Promise.all(this.#hangingUp);
    await this.driver.close?.();
  }

  #shelve(session: Session): void {
    session.idleMs = 0;
    if (this.closed.reason) this.#hangUp(session);
    else this.#idle.push(session);
  }

  #hangUp(session: Session): void {
    const done: Promise<void> = session.close().then(() => void this.#hangingUp.delete(done));
    this.#hangingUp.add(done);
  }

  /** Waits until the code that is ready to run has asked for its reads too. */
  #dispatchSoon(): void {
    if (this.#scheduled) return;
    this.#scheduled = true;
    nextTick(() => {
      this.#scheduled = false;
      this.#dispatch();
    });
  }

  #dispatch(): void {
    const line = this.#line;
    while (line.size > 0) {
      const session = this.#idle.pop();
      if (!session) break;
      if (session.connection.closed) this.#hangUp(session);
      else this.#lend(session);
    }
    while (this.#opening < line.size && this.#opening + this.#lent.size < this.limits.size) this.#open();
    if (this.#drained && line.size + this.#lent.size + this.#opening === 0) this.#drained.resolve();
  }

  #lend(session: Session): void {
    const line = this.#line;
    this.#lent.add(session);
    const share = Math.min(Math.ceil(line.size / (this.#idle.length + 1)), MAX_BATCH);
    const first = line.shift() as Waiter;
    if (first.read && line.first?.read && share > 1 && session.connection.readMany) {
      const batch = [first];
      while (batch.length < share && line.first?.read) batch.push(line.shift() as Waiter);
      this.#readTogether(session, batch);
    } else {
      session.stop = first.stop;
      first.resolve(session);
    }
  }

  async #readTogether(session: Session, batch: Waiter[]): Promise<void> {
    session.stop = new Stop();
    const reads = batch.map((waiter) => waiter.read as Statement);
    const answers = await this.#activity
      .during(async () => session.connection.readMany?.(reads))
      .catch(() => {});
    const unanswered = batch.filter((waiter, index) => {
      const answer = answers?.[index];
      const reason = waiter.stop.reason ?? (answer ? undefined : session.stop.reason);
      if (reason) waiter.reject(reason);
      else if (answer instanceof Error) waiter.reject(session.explain(answer));
      else if (answer) waiter.resolve(answer);
      return !reason && !answer;
    });
    for (const waiter of unanswered.reverse()) {
      if (!answers || !this.driver.isQuickRead?.(waiter.read?.text ?? '')) waiter.read = undefined;
      this.#line.putBack(waiter);
    }
    this.giveBack(session);
  }

  async #open(): Promise<void> {
    this.#opening++;
    try {
      this.#shelve(await this.connect());
    } catch (error) {
      // With no connection alive, the rest of the line would only fail the same way, one by one.
      if (this.#lent.size + this.#idle.length === 0) this.#line.rejectAll(error);
      else this.#line.shift()?.reject(error);
    }
    this.#opening--;
    this.#dispatch();
  }

  #tick(quietMs: number): void {
    const { stallTimeout, idleTimeout } = this.limits;
    if (quietMs >= stallTimeout) this.#line.rejectAll(stalled(this.driver, stallTimeout));
    for (const session of this.#idle.splice(0)) {
      session.idleMs += TICK_MS;
      if (session.idleMs > idleTimeout || session.connection.closed) this.#hangUp(session);
      else this.#idle.push(session);
    }
    if (this.#idle.length + this.#lent.size === 0) this.#activity.rest();
  }
}
