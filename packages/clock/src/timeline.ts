import { createEngine, type Engine } from './engine.js';
import { ClockError } from './errors.js';
import { isFromPackage, type Origin, placeOf } from './origin.js';

// Taken now, because the clock replaces them.
const {
  setImmediate: realSetImmediate,
  setTimeout: realSetTimeout,
  clearTimeout: realClearTimeout,
} = globalThis;
const LONGEST_DELAY = 2 ** 31 - 1;
const MOST_NEW_TIMERS = 100_000;
const MOST_TURNS = 100;
const TIMERS_IN_A_RUN = 100;

/** Fake time and the timers that wait on it. */
export class Timeline {
  readonly engine: Engine;
  /** Once false, a fake that someone still holds calls the real function. */
  active = true;
  /** Counts the calls of `setImmediate`, which take no time and so run for real. */
  immediates = 0;
  /** Is called for each new timer. */
  onSchedule: (() => void) | undefined;
  readonly #origins = new WeakMap<object, Origin>();
  /** What `#runIfYield` has put off until `#yieldTimer` fires. */
  readonly #yields: (() => void)[] = [];
  #yieldTimer: NodeJS.Timeout | undefined;
  #moving = false;
  #lastMove: Promise<unknown> = Promise.resolve();

  constructor(now: number) {
    this.engine = createEngine(now);
  }

  get pending(): number {
    return this.active ? this.engine.countTimers() : 0;
  }

  schedule(callback: () => void, delay: unknown, repeats: boolean, origin: Origin): NodeJS.Timeout {
    // Node waits at least 1 ms. A 0 is kept only where it can't make an endless loop, for `advance(0)`.
    const shortest = repeats || this.#moving ? 1 : 0;
    const asked = Math.trunc(Number(delay));
    const ms = asked > LONGEST_DELAY ? 1 : Math.max(asked || 0, shortest);
    // A real timer runs in the async context of the code that set it.
    const context = new (process.getBuiltinModule('node:async_hooks').AsyncResource)('FakeTimer');
    const fire = (): void => context.runInAsyncScope(callback);
    this.#origins.set(fire, origin);
    const handle = repeats ? this.engine.setInterval(fire, ms) : this.engine.setTimeout(fire, ms);
    if (!repeats && !(asked > 0)) this.#runIfYield(handle, fire, origin);
    this.onSchedule?.();
    const close = (): unknown => {
      this.cancel(handle);
      return handle;
    };
    return Object.assign(handle, { close, [Symbol.dispose]: close }) as unknown as NodeJS.Timeout;
  }

  /**
   * Packages use `setTimeout(…, 0)` to yield, as Testing Library does at the end of each action, where a test has no
   * way to move the clock. So a package's timer with no delay runs by itself, and time stays where it is.
   */
  #runIfYield(handle: unknown, fire: () => void, origin: Origin): void {
    const isPending = (): boolean => this.active && this.engine.timers?.has(Number(handle)) === true;
    const run = (): void => {
      if (!isPending() || !isFromPackage(origin)) return;
      if (this.#moving) this.#runIfYield(handle, fire, origin);
      else if (this.cancel(handle)) fire();
    };
    this.#yields.push(run);
    this.#yieldTimer ??= realSetTimeout(() => this.#runYields(), 0);
  }

  #runYields(): void {
    this.#yieldTimer = undefined;
    for (const run of this.#yields.splice(0)) realSetImmediate(run);
  }

  /** Ends fake time. */
  stop(): void {
    this.active = false;
    realClearTimeout(this.#yieldTimer);
  }

  /** False if the handle is not one of this clock's pending timers. */
  cancel(handle: unknown): boolean {
    const id = Number(handle);
    if (!this.engine.timers?.has(id)) return false;
    this.engine.clearTimeout(id);
    return true;
  }

  /** Such as `due in 500 ms, set at src/retry.ts:4:9`. */
  describeNext(): string {
    const timer = this.engine.timerHeap?.peek();
    const place = timer?.func && placeOf(this.#origins.get(timer.func) ?? {});
    return `due in ${this.#untilNext()} ms${place ? `, set at ${place}` : ''}`;
  }

  advance(ms: number): Promise<void> {
    return this.#move(async () => {
      let left = Math.floor(ms);
      for (let wait = this.#untilNext(); wait <= left; wait = this.#untilNext()) {
        left -= wait;
        this.engine.next();
        await this.#settle();
      }
      if (!this.active) return;
      // Fractions that add up to a whole millisecond can bring one more timer due.
      this.engine.tick(left + (ms % 1));
      await this.#settle();
    });
  }

  runAll(): Promise<void> {
    return this.#move(async () => {
      const most = this.pending + MOST_NEW_TIMERS;
      for (let ran = 0; this.pending > 0; ran++) {
        if (ran === most) {
          throw new ClockError(
            'CLOCK_ENDLESS',
            `clock.runAll() ran ${ran} timers and there is still another, ${this.describeNext()}. ` +
              'An interval never ends: clear it, or use clock.advance(ms).',
          );
        }
        this.engine.next();
        await this.#settle();
      }
    });
  }

  /** Runs the next timers, but few enough that an interval can't keep other moves waiting. */
  runSome(): Promise<void> {
    return this.#move(async () => {
      for (let ran = 0; this.pending > 0 && ran < TIMERS_IN_A_RUN; ran++) {
        this.engine.next();
        await this.#settle();
      }
    });
  }

  #untilNext(): number {
    const due = this.active ? this.engine.timerHeap?.peek()?.callAt : undefined;
    return due === undefined ? Number.POSITIVE_INFINITY : due - this.engine.now;
  }

  /** Queues a move of time, so that two at once add up. */
  #move(run: () => Promise<void>): Promise<void> {
    const move = this.#lastMove.then(async () => {
      await this.#settle();
      this.#moving = true;
      try {
        await run();
      } finally {
        this.#moving = false;
      }
    });
    this.#lastMove = move.catch(() => {});
    // A promise of its own, so that a failure nobody awaits is still an unhandled rejection.
    return move.then();
  }

  /** Lets promises and chains of immediates finish. */
  async #settle(): Promise<void> {
    for (let turn = 0, seen = -1; seen !== this.immediates && turn < MOST_TURNS; turn++) {
      seen = this.immediates;
      await new Promise((resolve) => realSetImmediate(resolve));
    }
  }
}
