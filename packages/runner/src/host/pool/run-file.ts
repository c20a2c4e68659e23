import type { RunEvent } from '@tapstack/contracts';
import { now } from '../../platform/originals.js';
import { problem } from '../../problems/errors.js';
import { FileRecord } from '../../protocol/file-record.js';
import {
  FILE,
  type FileEnd,
  type Job,
  type Message,
  type Resume,
  type Selection,
  type Settings,
  type TestId,
  type Unsettled,
} from '../../protocol/messages.js';
import { exitProblem, ranOutOfMemory } from './exit-problem.js';
import type { Pool } from './pool.js';
import type { WorkerExit } from './worker.js';

/** A file to run. */
export interface FileOrder {
  /** Relative to the root. */
  file: string;
  path: string;
  selection: Selection;
  ownProcess: boolean;
  /** Its project's. The default is the run's. */
  settings?: Settings | undefined;
  /** For the worker's extensions. */
  data?: unknown;
}

export interface Supervision {
  pool: Pool;
  settings: Settings;
  signal: AbortSignal | undefined;
  send(event: RunEvent): void;
  /** Is called for each process that ran a part of the file to its end. */
  onEnd(file: string, end: FileEnd, order: FileOrder): void;
}

function jobFor({ path, selection, ownProcess, data }: FileOrder, resume?: Resume): Job {
  return { file: path, selection, resume, alone: ownProcess, data };
}

/** One file on its way through as many processes as it takes. */
class FileJob {
  record: FileRecord;
  readonly #settings: Settings;
  #resume: Resume | undefined;
  #needsUnusedWorker: boolean;
  #serial = false;
  #started: number | undefined;
  #variant: string | undefined;
  #unsettled: Unsettled | undefined;
  readonly #announced = new Set<TestId>();

  constructor(
    private readonly order: FileOrder,
    private readonly supervision: Supervision,
  ) {
    this.#settings = order.settings ?? supervision.settings;
    this.#needsUnusedWorker = order.ownProcess;
    this.record = new FileRecord(order.file, this.#settings.project);
  }

  async run(linedUp: FileOrder[]): Promise<void> {
    while (await this.#runInWorker(linedUp));
    this.record.finish(this.#started === undefined ? 0 : now() - this.#started);
  }

  /** Resolves to whether the file needs another process. */
  async #runInWorker(linedUp: FileOrder[]): Promise<boolean> {
    const { order, supervision } = this;
    const { pool, signal } = supervision;
    const settings = this.#settings;
    const worker = pool.take(order, settings, this.#needsUnusedWorker);
    const wasUsed = worker.jobsDone > 0;
    const isForeign = (next: FileOrder): boolean =>
      next.ownProcess || (next.settings ?? supervision.settings) !== settings;
    const firstForeign = linedUp.findIndex(isForeign);
    const ahead = firstForeign < 0 ? linedUp : linedUp.slice(0, firstForeign);
    this.#unsettled = undefined;
    const outcome = await worker.run(
      jobFor(order, this.#resume),
      ahead.map((next) => [next, jobFor(next)]),
      settings,
      (message) => this.#take(message),
    );
    if (outcome.type === 'end' && outcome.reusable && !order.ownProcess) pool.giveBack(worker);
    else {
      pool.retire(worker);
      await pool.settled();
    }

    // An earlier file may be to blame, so this one starts again where none has been.
    const suspect =
      outcome.type === 'end' ? outcome.disturbed : ranOutOfMemory(outcome) || outcome.signal === 'SIGKILL';
    if (suspect && wasUsed && !signal?.aborted && !(outcome.type === 'exit' && outcome.trace !== undefined)) {
      this.record = new FileRecord(order.file, settings.project);
      this.#resume = undefined;
      this.#needsUnusedWorker = true;
      return true;
    }
    if (outcome.type === 'end') supervision.onEnd(order.file, outcome, order);
    return this.#planNext(outcome.type === 'exit' && this.#blame(outcome));
  }

  #take(message: Message): void {
    const { record } = this;
    if (message.type === 'phase') this.#started ??= message.since;
    if (message.type === 'loader') this.#variant = message.variant;
    if (message.type === 'unsettled') this.#unsettled = message;
    if (message.type === 'tests' && record.ids && record.ids.length !== message.tests.length) {
      const changed = problem(
        'NOT_RUN',
        'The file declared another number of tests when it was loaded again',
      );
      record.failTests(record.unfinished, changed);
    }
    record.take(message);
    if (message.type !== 'done' || this.#announced.has(message.test)) return;
    this.#announced.add(message.test);
    const { file, project, tests } = record.result;
    const test = tests[message.test];
    if (test)
      this.supervision.send({
        type: 'test:end',
        file,
        ...(project && { project }),
        name: test.name,
        status: test.status,
      });
  }

  /** Fails what the worker was busy with. Gives whether that brought the file nearer to its end. */
  #blame(exit: WorkerExit): boolean {
    const { record } = this;
    const interrupted = this.supervision.signal?.aborted;
    if (exit.phases.length > 1 && !interrupted && !this.#serial) {
      this.#serial = true;
      for (const test of record.unfinished) record.reopen(test);
      return true;
    }
    const { what, since = now() } = exit.phases[0] ?? {};
    const tests = exit.phases.flatMap((phase) => phase.tests);
    const failure = interrupted
      ? problem('INTERRUPTED', `${what ?? 'The test'} was in progress when the run was interrupted`)
      : exitProblem(exit, this.#settings, this.#variant);
    const open = record.unfinished;
    const culprit = tests.find((test) => open.includes(test)) ?? FILE;
    record.addOutput(culprit, exit.output);
    const retried = !interrupted && tests.length === 1 && record.failAttempt(culprit, failure, now() - since);
    if (!retried && !record.failTests(tests, failure, now() - since)) record.add(FILE, failure);
    if (interrupted) return false;
    for (const [test, leak] of this.#unsettled?.leaks ?? []) record.add(test, leak);
    // Their work died with the process, and may have been about to fail them.
    if (culprit !== FILE) for (const test of this.#unsettled?.tests ?? []) record.reopen(test);
    return culprit !== FILE;
  }

  #planNext(progressed: boolean): boolean {
    const { record } = this;
    const { list, bail } = this.#settings;
    const before = this.#resume ?? { finished: [], attempts: {} };
    const resume = record.resume(this.#serial);
    const stands =
      resume.finished.length <= before.finished.length &&
      JSON.stringify(resume.attempts) === JSON.stringify(before.attempts);
    if (list) record.skipRest('only listed');
    else if (this.supervision.signal?.aborted) record.skipRest('the run was interrupted');
    else if (bail && record.failed) record.skipRest('the run bailed out');
    else if (stands && !progressed) {
      const lost = problem('NOT_RUN', 'The test did not run, because the file could not be taken up again');
      record.failTests(record.unfinished, lost);
    }
    this.#resume = resume;
    return record.unfinished.length > 0;
  }
}

/**
 * Runs a file to its last test.
 *
 * @param linedUp Files that may be started at once after it, in the same process.
 */
export async function runFile(
  order: FileOrder,
  linedUp: FileOrder[],
  supervision: Supervision,
): Promise<FileRecord> {
  const job = new FileJob(order, supervision);
  await job.run(linedUp);
  return job.record;
}
