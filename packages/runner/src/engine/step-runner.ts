import { isThenable } from '@tapstack/inlined/is-thenable';
import { Limit } from '../platform/limit.js';
import { isStopSignal } from '../problems/thrown.js';
import type { TestId } from '../protocol/messages.js';
import type { FileState } from './file-state.js';
import type { Log } from './log.js';
import { actFor, continueFor, type Owner } from './ownership.js';
import type { Outcome, Steps } from './policy.js';

/** How long a step that has been cut short may take to finish. */
const WIND_UP_MS = 1_000;

const ofThrown = (thrown: unknown): Outcome =>
  isStopSignal(thrown) ? { status: 'stopped' } : { status: 'threw', thrown };

/** Runs steps for the file: its loading, its groups' hooks and its end. `Attempt` does so for a test. */
export class StepRunner implements Steps, Owner {
  wasCutShort = false;
  abandoned = false;
  hasRunSteps = false;
  readonly act = actFor(this);
  #limit = new Limit(0);

  constructor(
    protected readonly file: FileState,
    readonly log: Log,
    readonly lane: number,
    /** The tests that fail if the process dies in a step. */
    protected dependents: TestId[],
  ) {}

  get title(): string {
    return 'the file';
  }

  get place(): string | undefined {
    return undefined;
  }

  limit(ms: number, what?: string): Limit {
    this.#limit = this.file.startPhase(this.lane, ms, this.dependents, what);
    return this.#limit;
  }

  step(step: () => unknown): Outcome | Promise<Outcome> {
    this.hasRunSteps = true;
    try {
      const value = this.act(step);
      if (!isThenable(value)) return { status: 'returned', value };
      return this.#wait(value instanceof Promise ? value : this.act(() => Promise.resolve(value)));
    } catch (thrown) {
      return ofThrown(thrown);
    }
  }

  enter(): void {
    continueFor(this);
  }

  cutShort(ms = WIND_UP_MS * Math.max(1, this.file.rules.timeoutScale)): void {
    this.wasCutShort = true;
    this.#limit.shorten(ms);
  }

  protected abandon(): void {
    this.abandoned = true;
    this.file.reusable = false;
  }

  async #wait(work: Promise<unknown>): Promise<Outcome> {
    const limit = this.#limit;
    let outcome: Outcome | undefined;
    await limit.wait(
      work,
      (thrown) => (outcome = ofThrown(thrown)),
      (value) => (outcome = { status: 'returned', value }),
    );
    if (outcome) return outcome;
    this.abandon();
    return { status: limit.passed ? 'timedOut' : 'stopped' };
  }
}
