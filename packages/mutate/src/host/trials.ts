// Takes each mutant from one test file to the next, until one notices it.
import type { FileRunner } from './file-runner.js';
import { Judge } from './judge.js';
import { Likelihood } from './likelihood.js';
import type { Outcome } from './outcome.js';
import type { Subject } from './sources.js';
import type { StoredOutcomes } from './stored-outcomes.js';
import type { TestFile } from './test-file.js';

/** A mutant on its way through the files that reach it. */
export interface Case {
  subject: Subject;
  untried: Set<TestFile>;
  /** The outcomes of the files whose tests did not pass. */
  noticed: [TestFile, Outcome][];
  /** How many tests have run on it. */
  completed: number;
  /** Some test had to run, for want of a stored outcome. */
  ran: boolean;
}

export interface TrialSetup {
  files: TestFile[];
  runner: FileRunner;
  stored: StoredOutcomes | undefined;
  allTests: boolean;
  onVerdict(judged: Case): void;
}

/** How many mutants may wait for a busy test file while a lane looks for other work. */
const MOST_WAITING = 500;

/**
 * As in an ordinary run, a test file never runs beside itself: it may need a port or a folder of its own. So each
 * has a queue, and a lane serves a file that no other lane is on.
 */
export class Trials {
  readonly #queues = new Map<TestFile, Case[]>();
  readonly #busy = new Set<TestFile>();
  readonly #judges: Map<TestFile, Judge>;
  readonly #likelihood = new Likelihood();
  readonly #unopened: Iterator<Subject>;
  readonly #idleLanes: (() => void)[] = [];
  #waiting = 0;
  #failed = false;

  constructor(
    subjects: Subject[],
    private readonly setup: TrialSetup,
  ) {
    this.#unopened = subjects.values();
    this.#judges = new Map(setup.files.map((file) => [file, new Judge(file, setup.runner)]));
  }

  async run(jobs: number): Promise<void> {
    const lanes = await Promise.allSettled(Array.from({ length: jobs }, () => this.#lane()));
    for (const lane of lanes) if (lane.status === 'rejected') throw lane.reason;
  }

  async #lane(): Promise<void> {
    while (!this.#failed) {
      const file = this.#freeFile();
      if (file) await this.#serve(file);
      else if (this.#busy.size === 0) return;
      else await new Promise<void>((wake) => this.#idleLanes.push(wake));
    }
  }

  #freeFile(): TestFile | undefined {
    for (;;) {
      for (const file of this.#queues.keys()) if (!this.#busy.has(file)) return file;
      const next = this.#waiting < MOST_WAITING ? this.#unopened.next() : undefined;
      if (!next || next.done) return undefined;
      this.#open(next.value);
    }
  }

  #open(subject: Subject): void {
    const { files, stored } = this.setup;
    const reaching = subject.mutant.ignored ? [] : files.filter((file) => file.testsFor(subject).length > 0);
    const opened: Case = { subject, untried: new Set(reaching), noticed: [], completed: 0, ran: false };
    for (const file of reaching) {
      const outcome = stored?.get(file.target, subject);
      if (outcome && !this.#isDecided(opened)) this.#record(opened, file, outcome);
    }
    this.#passOn(opened);
  }

  #isDecided({ noticed }: Case): boolean {
    return !this.setup.allTests && noticed.some(([, { status }]) => status !== 'unknown');
  }

  #record(open: Case, file: TestFile, outcome: Outcome): void {
    open.untried.delete(file);
    open.completed += outcome.completed;
    if (outcome.status === 'passed') return;
    open.noticed.push([file, outcome]);
    this.#likelihood.noteKill(open.subject, file, outcome.by[0]);
  }

  #passOn(open: Case): void {
    const file = this.#isDecided(open) ? undefined : this.#likelihood.bestFile(open.subject, open.untried);
    if (!file) {
      this.setup.onVerdict(open);
      return;
    }
    const queue = this.#queues.get(file) ?? [];
    queue.push(open);
    this.#queues.set(file, queue);
    this.#waiting++;
  }

  async #serve(file: TestFile): Promise<void> {
    const queue = this.#queues.get(file) as Case[];
    const open = queue.shift() as Case;
    if (queue.length === 0) this.#queues.delete(file);
    this.#waiting--;
    this.#busy.add(file);
    try {
      const outcome = await this.#try(open.subject, file);
      this.setup.stored?.set(file.target, open.subject, outcome);
      open.ran = true;
      this.#record(open, file, outcome);
      this.#passOn(open);
    } catch (error) {
      this.#failed = true;
      throw error;
    } finally {
      this.#busy.delete(file);
      for (const wake of this.#idleLanes.splice(0)) wake();
    }
  }

  async #try(subject: Subject, file: TestFile): Promise<Outcome> {
    const judge = this.#judges.get(file) as Judge;
    const tests = file.testsFor(subject);
    const favourite = this.setup.allTests ? undefined : this.#likelihood.favourite(subject, file, tests);
    const first = favourite === undefined ? undefined : await judge.try(subject, [favourite]);
    return first && first.status !== 'passed' ? first : judge.try(subject, tests);
  }
}
