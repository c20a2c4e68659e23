import { deferred } from '../deferred.js';
import type { SqlError } from '../errors.js';
import { Queue } from './queue.js';
import type { Reader } from './runner.js';
import type { Stop } from './stop.js';

/** Lets the statements and nested transactions of one transaction use its connection one by one. */
export class Turns {
  #taken = false;
  #reader?: Reader;
  #ended?: SqlError;
  readonly #waiting = new Queue<() => void>();

  async take<Value>(stop: Stop | undefined, work: () => Promise<Value>, reader?: Reader): Promise<Value> {
    if (this.#taken) await this.#wait(stop);
    this.#taken = true;
    this.#reader = reader;
    if (this.#waiting.size > 0) this.#nudge();
    try {
      return await work();
    } finally {
      this.#reader = undefined;
      const next = this.#waiting.shift();
      if (next) next();
      else this.#taken = false;
    }
  }

  /** Resolves when all that has asked for a turn is done. Streams end with `reason`. */
  finish(reason: () => SqlError): Promise<void> | undefined {
    if (!this.#taken) return undefined;
    this.#ended ??= reason();
    return this.take(undefined, async () => {});
  }

  async #wait(stop?: Stop): Promise<void> {
    const { promise, resolve, reject } = deferred();
    const place = this.#waiting.add(resolve);
    const leave = (reason: SqlError): void => {
      if (this.#waiting.remove(place)) reject(reason);
    };
    stop?.on(leave);
    this.#nudge();
    await promise;
    stop?.off(leave);
  }

  /** The loop that reads a stream may be the very code that waits for a turn. */
  #nudge(): void {
    if (this.#ended) this.#reader?.abandon(this.#ended);
    else this.#reader?.hurry();
  }
}
