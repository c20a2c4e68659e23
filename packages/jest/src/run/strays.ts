import type { Log, RunningTest, Stray } from '@tapstack/runner/extension';
import type { Case } from '../api/tree.js';
import { takesDone } from './call.js';
import type { Failure } from './failures.js';

const realProcess = process.getBuiltinModule('node:process');

/** Charges uncaught exceptions and unhandled rejections as Jest does. */
export class Strays {
  /** The test that started last, while it runs. */
  running: RunningTest<Case> | undefined;
  /** Jest 30 forgives a rejection that is handled before the step in which it happened is over. */
  readonly #held = new Map<unknown, () => void>();
  readonly #forgive = (promise: unknown): boolean => this.#held.delete(promise);

  constructor(
    private readonly major: number,
    private readonly fileLog: Log,
    private readonly describe: (stray: Stray) => Failure,
  ) {}

  charge(stray: Stray): void {
    // Jest 29 knows only which test is running, and Jest 30 whose work it was.
    const test =
      this.major >= 30 ? ((stray.test as RunningTest<Case> | undefined) ?? this.running) : this.running;
    const failure = this.describe(stray);
    function fail(log: Log): void {
      test?.test.data.errors.push(stray.thrown);
      (test?.log ?? log).fail(failure);
    }
    if (this.major >= 30 && stray.promise) {
      if (this.#held.size === 0) realProcess.on('rejectionHandled', this.#forgive);
      this.#held.set(stray.promise, () => fail(this.fileLog));
    } else fail(this.fileLog);
    // The call of `done` most likely came after what threw. Jest would wait out the whole limit.
    const waitsInVain = test && test === stray.test && !test.ended && takesDone(test.test.data.fn);
    if (waitsInVain && stray.kind === 'exception') test.cutShort();
  }

  /** Fails for the rejections that are still unhandled. */
  settle(): void {
    if (this.#held.size === 0) return;
    for (const fail of this.#held.values()) fail();
    this.#held.clear();
    realProcess.off('rejectionHandled', this.#forgive);
  }
}
