import type { Timeline } from './timeline.js';

// Taken now, because the clock replaces them.
const { setTimeout: realSetTimeout, clearTimeout: realClearTimeout } = globalThis;
const realNanos = process.hrtime.bigint;
const realTime = (): number => Number(realNanos() / 1_000_000n);

/** Moves fake time by itself, in step with real time or by jumping to each next timer. */
export class Driver {
  readonly #timeline: Timeline;
  readonly #jumps: boolean;
  #timer: NodeJS.Timeout | undefined;
  #lastStep = realTime();

  constructor(timeline: Timeline, jumps: boolean) {
    this.#timeline = timeline;
    this.#jumps = jumps;
    timeline.onSchedule = () => this.#timer?.ref();
    this.#arm();
  }

  stop(): void {
    realClearTimeout(this.#timer);
  }

  /** As with real timers, the process stays alive only while one is pending. */
  #arm(): void {
    if (!this.#timeline.active) return;
    this.#timer = realSetTimeout(() => this.#step().finally(() => this.#arm()), 1);
    if (this.#timeline.pending === 0) this.#timer.unref();
  }

  #step(): Promise<void> {
    if (this.#jumps) return this.#timeline.runSome();
    const elapsed = realTime() - this.#lastStep;
    this.#lastStep += elapsed;
    return this.#timeline.advance(elapsed);
  }
}
