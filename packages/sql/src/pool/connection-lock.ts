import { deferred } from '../deferred.js';
import type { SqlError } from '../errors.js';
import type { CancelToken } from './cancel-token.js';
import { Queue } from './queue.js';
import type { Reader } from './runner.js';

/** A mutex on a transaction's connection, which its statements and nested transactions take one at a time. */
export class ConnectionLock {
  #taken = false;
  #reader?: Reader;
  #ended?: SqlError;
  readonly #waiting = new Queue<() => void>();

  async take<Value>(
    token: CancelToken | undefined,
    work: () => Promise<Value>,
    reader?: Reader,
  ): Promise<Value> {
    if (this.#taken) await this.#wait(token);
    this.#taken = true;
    this.#reader = reader;
    if (this.#waiting.size > 0) this.#unblockStream();
    try {
      return await work();
    } finally {
      this.#reader = undefined;
      const next = this.#waiting.shift();
      if (next) next();
      else this.#taken = false;
    }
  }

  /** Resolves when all queued work is done. Streams end with `reason`. */
  finish(reason: () => SqlError): Promise<void> | undefined {
    if (!this.#taken) return undefined;
    this.#ended ??= reason();
    return this.take(undefined, async () => {});
  }

  async #wait(token?: CancelToken): Promise<void> {
    const { promise, resolve, reject } = deferred();
    const link = this.#waiting.add(resolve);
    const leave = (reason: SqlError): void => {
      if (this.#waiting.remove(link)) reject(reason);
    };
    token?.on(leave);
    this.#unblockStream();
    await promise;
    token?.off(leave);
  }

  /** A stream holds the lock, and its own loop may be what waits for it. That would deadlock, so finish the stream. */
  #unblockStream(): void {
    if (this.#ended) this.#reader?.abandon(this.#ended);
    else this.#reader?.bufferRest();
  }
}
