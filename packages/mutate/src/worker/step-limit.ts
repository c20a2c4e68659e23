const { rss } = process.memoryUsage;

const LEAST_STEPS = 2_000_000;
const TIMES_THE_USUAL = 50;
const MOST_GROWTH_BYTES = 2 ** 30;

/** Ends endless work by counting it, which gives the same answer on a slow machine as on a quick one. */
export class StepLimit {
  steps = 0;
  #most = Number.POSITIVE_INFINITY;
  #nextCheck = Number.POSITIVE_INFINITY;
  #bytesBefore: number | undefined;
  #reason: string | undefined;

  constructor(private readonly onStop: (reason: string) => void) {}

  /** Starts a new count. Without `usual`, what a whole test file takes with no mutant, there is no limit. */
  restart(usual = Number.POSITIVE_INFINITY): void {
    this.steps = 0;
    this.#most = LEAST_STEPS + TIMES_THE_USUAL * usual;
    this.#nextCheck = usual + 32;
    this.#bytesBefore = undefined;
    this.#reason = undefined;
  }

  readonly step = (): true => {
    if (++this.steps > this.#nextCheck) this.#check();
    return true;
  };

  #check(): void {
    this.#reason ??= this.#excess();
    if (this.#reason === undefined) {
      // Reading the memory is slow, so it is done ever more rarely.
      this.#nextCheck = Math.min(this.#most, this.steps * 1.25);
      return;
    }
    this.onStop(this.#reason);
    throw new Error(this.#reason);
  }

  #excess(): string | undefined {
    if (this.steps > this.#most) return `It was stopped in an endless loop, after ${this.#most} steps.`;
    const bytes = rss();
    this.#bytesBefore ??= bytes;
    return bytes - this.#bytesBefore > MOST_GROWTH_BYTES
      ? 'It was stopped in a loop that had taken a gigabyte of memory.'
      : undefined;
  }
}
