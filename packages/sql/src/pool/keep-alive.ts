import { clearInterval, setInterval } from '../timers.js';

export const TICK_MS = 250;

/**
 * Keeps Node alive while the pool waits for the database, and only then: no connection does so itself.
 * Its timer also drives the pool's housekeeping.
 */
export class KeepAlive {
  #pending = 0;
  #waiters = false;
  #quietTicks = 0;
  #timer?: NodeJS.Timeout;
  readonly #onTick: (quietMs: number) => void;

  /** `onTick` is told how long nothing has been asked of the database while someone waited. */
  constructor(onTick: (quietMs: number) => void) {
    this.#onTick = onTick;
  }

  begin(): void {
    this.#quietTicks = 0;
    if (this.#pending++ === 0) this.#update();
  }

  end(): void {
    if (--this.#pending === 0) this.#update();
  }

  async during<Value>(work: () => Promise<Value>): Promise<Value> {
    this.begin();
    try {
      return await work();
    } finally {
      this.end();
    }
  }

  set waiters(any: boolean) {
    if (any === this.#waiters) return;
    this.#waiters = any;
    this.#update();
  }

  /** Drops the timer until there is work again. */
  rest(): void {
    if (this.#pending > 0 || this.#waiters) return;
    clearInterval(this.#timer);
    this.#timer = undefined;
  }

  #update(): void {
    if (this.#pending === 0 && !this.#waiters) {
      this.#timer?.unref();
      return;
    }
    this.#timer ??= setInterval(() => {
      this.#quietTicks = this.#pending === 0 && this.#waiters ? this.#quietTicks + 1 : 0;
      this.#onTick(this.#quietTicks * TICK_MS);
    }, TICK_MS);
    this.#timer.ref();
  }
}
