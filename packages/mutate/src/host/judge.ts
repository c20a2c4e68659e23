import type { FileRunner } from './file-runner.js';
import { type Outcome, type Reading, readRun } from './outcome.js';
import type { Subject } from './sources.js';
import type { TestFile } from './test-file.js';

/** What the time limits are multiplied by, each time that a time-out is tried again. */
const PATIENCE = [1, 4];
/** A time-out counts only if the same tests pass this many times sooner with no mutant. */
const MARGIN = 4;

/** Sequences of tests, by their first test, then their second, and so on. */
type Sequences = Map<number, Sequences>;

/** Tries mutants on the tests of one file, and makes sure that what fails does so because of the mutant. */
export class Judge {
  /** Some of its tests need others to have run first. */
  #needsAllTests = false;
  readonly #passing: Sequences = new Map();

  constructor(
    private readonly file: TestFile,
    private readonly runner: FileRunner,
  ) {
    this.#notePassing(file.all);
  }

  async try(subject: Subject, chosen: number[]): Promise<Outcome> {
    const { all } = this.file;
    const tests = this.#needsAllTests ? all : chosen;
    const reading = await this.#runPatiently(tests, subject);
    const isSound = tests.length === all.length || (await this.#isSound(tests, reading));
    const { status, by, reason, completed } = isSound ? reading : await this.#runPatiently(all, subject);
    return { status, by, reason, completed };
  }

  /** Whether a part of the file has done what the whole would have. */
  async #isSound(tests: number[], { status, by, mutantRan, loaded }: Reading): Promise<boolean> {
    const [culprit] = by;
    this.#notePassing(status === 'passed' ? tests : tests.filter((test) => test < (culprit ?? 0)));
    // Its code may have run in these tests only as the late work of others.
    if (status === 'passed') return mutantRan;
    if (!loaded) return true;
    const suspects = tests.filter((test) => test <= (by.at(-1) ?? test));
    if (culprit !== undefined && this.#hasPassed(suspects)) return true;
    const control = await this.#run(suspects, undefined, 1);
    if (control.status === 'passed') this.#notePassing(suspects);
    else this.#needsAllTests = true;
    return control.status === 'passed';
  }

  async #runPatiently(tests: number[], subject: Subject): Promise<Reading> {
    let reading = await this.#run(tests, subject, 1);
    for (const patience of PATIENCE) {
      if (!reading.byClock) return reading;
      reading = await this.#run(tests, subject, patience);
      if (!reading.byClock) return reading;
      const [late] = reading.by;
      const control = await this.#run(
        tests.filter((test) => test <= (late ?? test)),
        undefined,
        patience,
      );
      if (control.status === 'passed' && control.ms * MARGIN < reading.ms) return reading;
    }
    const reason = 'Its tests time out, but they are nearly as slow with no mutant. Raise their limit.';
    return { ...reading, status: 'unknown', reason };
  }

  async #run(tests: number[], subject: Subject | undefined, patience: number): Promise<Reading> {
    const { file } = this;
    const ids =
      tests.length === file.all.length ? undefined : tests.map((test) => file.tests[test]?.id ?? '');
    const mutant = subject && { file: subject.source.path, number: subject.number };
    return readRun(
      file,
      await this.runner.trial(file.target, ids, { mutant, usualSteps: file.steps }, patience),
    );
  }

  #notePassing(tests: number[]): void {
    let rest = this.#passing;
    for (const test of tests) {
      if (!rest.has(test)) rest.set(test, new Map());
      rest = rest.get(test) as Sequences;
    }
  }

  #hasPassed(tests: number[]): boolean {
    return tests.reduce<Sequences | undefined>((rest, test) => rest?.get(test), this.#passing) !== undefined;
  }
}
