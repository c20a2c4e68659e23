import type { Driver, DriverResult } from '../drivers/driver.js';
import { SqlError } from '../errors.js';
import type { Statement } from '../statement/statement.js';
import type { CancelToken } from './cancel-token.js';
import type { KeepAlive } from './keep-alive.js';
import { type Link, Queue } from './queue.js';
import type { Session } from './session.js';

export interface Waiter {
  readonly token: CancelToken;
  /** The connections that the asking code holds already. */
  readonly holders: Session[];
  /** Set if it may be batched with other reads. */
  read: Statement | undefined;
  link: Link<Waiter> | undefined;
  resolve(answer: Session | DriverResult): void;
  reject(error: unknown): void;
}

/** The requests that wait for a connection. A cancelled one is removed at once. */
export class AcquireQueue {
  readonly #queue = new Queue<Waiter>();
  readonly #keepAlive: KeepAlive;

  constructor(keepAlive: KeepAlive) {
    this.#keepAlive = keepAlive;
  }

  get size(): number {
    return this.#queue.size;
  }

  get first(): Waiter | undefined {
    return this.#queue.first;
  }

  join(token: CancelToken, holders: Session[], read?: Statement): Promise<Session | DriverResult> {
    return new Promise((resolve, reject) => {
      const waiter: Waiter = { token, holders, read, link: undefined, resolve, reject };
      // A request from inside a transaction goes first: when it finishes, two connections come free.
      this.#enter(waiter, holders.length > 0);
      token.on((reason) => {
        if (this.#leave(waiter)) reject(reason);
      });
    });
  }

  putBack(waiter: Waiter): void {
    this.#enter(waiter, true);
  }

  shift(): Waiter | undefined {
    const { first } = this.#queue;
    if (first) this.#leave(first);
    return first;
  }

  rejectAll(error: unknown): void {
    while (this.size > 0) this.shift()?.reject(error);
  }

  #enter(waiter: Waiter, atFront: boolean): void {
    waiter.link = this.#queue.add(waiter, atFront);
    for (const session of waiter.holders) session.blockedBy++;
    this.#keepAlive.waiters = true;
  }

  #leave(waiter: Waiter): boolean {
    if (!waiter.link || !this.#queue.remove(waiter.link)) return false;
    for (const session of waiter.holders) session.blockedBy--;
    this.#keepAlive.waiters = this.size > 0;
    return true;
  }
}

export function poolClosed({ name }: Driver): SqlError {
  return new SqlError(
    'SQL_POOL_CLOSED',
    `The pool for ${name} was closed. Await its work before closing it.`,
  );
}

export function queueFull({ name }: Driver, limit: number): SqlError {
  return new SqlError(
    'SQL_QUEUE_FULL',
    `${limit} requests are waiting for a connection to ${name} already. Start fewer at a time, or raise queueLimit.`,
  );
}

export function deadlocked({ name }: Driver, size: number): SqlError {
  return new SqlError(
    'SQL_POOL_DEADLOCK',
    `Code inside a transaction asked for a second connection to ${name}, and every one (size: ${size}) is held by a transaction that waits likewise. Use tx there in place of the pool, or raise size.`,
  );
}

export function stalled({ name }: Driver, ms: number): SqlError {
  return new SqlError(
    'SQL_POOL_DEADLOCK',
    `For ${ms} ms every connection to ${name} was held by a transaction or a stream that ran nothing, and may be waiting for this request. Use tx inside a transaction, finish streams, or raise size or stallTimeout.`,
  );
}
