// Joins Vitest's runner library to the engine. Vitest orders hooks, fixtures and retries, and times them out.
// The engine chooses the tests, records them, and stops one that never yields.
import type { FileContext, RunningFile, RunningTest, Test } from '@tapstack/runner/extension';
import type { Assertions } from './assertions.js';
import { type Failures, revive } from './failures.js';
import type { Library, Runner, SuiteTask, Task, TestTask } from './library.js';
import { onStepLimit } from './step-limits.js';
import { retriesOf, TaskTree, testsOf } from './task-tree.js';

const { setInterval, clearInterval } = globalThis;

/** The limit for what Vitest doesn't time, such as the end of a fixture. */
const UNTIMED_MS = 600_000;

interface OpenTest {
  attempt: RunningTest;
  /** Vitest keeps the errors of all attempts in one list. This many belong to earlier ones. */
  errorsBefore: number;
  inBody: boolean;
}

export class Driver {
  readonly #tree: TaskTree;
  readonly #open = new Map<TestTask, OpenTest>();
  readonly #waiting = new Set<TestTask>();
  #root: SuiteTask | undefined;
  /** The suite whose `beforeAll` is running. */
  #starting: SuiteTask | undefined;
  #run: RunningFile | undefined;
  #proceed: (() => void) | undefined;
  #finished: Promise<unknown> | undefined;

  constructor(
    private readonly file: FileContext,
    private readonly library: Library,
    private readonly runner: Runner,
    private readonly failures: Failures,
    private readonly assertions: Assertions,
  ) {
    this.#tree = new TaskTree(file.collector);
    this.#listen();
  }

  /** Loads the set-up files and the test file, and declares its tests. Vitest then waits for `run`. */
  async collect(filepath: string, fileTags: string[], importFile: (path: string) => unknown): Promise<void> {
    const { runner } = this;
    let failure: { thrown: unknown } | undefined;
    runner.importFile = async (path) => {
      try {
        await importFile(path);
      } catch (thrown) {
        failure ??= { thrown };
        throw thrown;
      }
    };
    const root = await new Promise<SuiteTask>((resolve, reject) => {
      runner.onCollected = ([collected]) => {
        resolve(collected as SuiteTask);
        return new Promise<void>((proceed) => (this.#proceed = proceed));
      };
      this.#finished = this.library.startTests([{ filepath, fileTags }], runner);
      this.#finished.catch(reject);
    });
    const [error] = root.result?.errors ?? [];
    if (error) throw Object(failure?.thrown).name === 'LoadError' ? failure?.thrown : revive(error);
    this.#root = root;
    this.#tree.declare(root);
  }

  async run(run: RunningFile): Promise<void> {
    this.#run = run;
    run.betweenTestsMs = UNTIMED_MS;
    this.#choose(this.#root as SuiteTask, run);
    this.#proceed?.();
    // Vitest's workers stay alive, so a test may wait for a timer or a socket that doesn't hold Node.
    const alive = setInterval(() => {}, UNTIMED_MS);
    await this.#finished?.finally(() => clearInterval(alive));
    // Vitest has skipped these, after a failed `beforeAll`.
    if (!run.mustStop) run.skip(this.#engineTests([...this.#waiting]));
  }

  #engineTests(tasks: TestTask[]): Test[] {
    return tasks.map((task) => this.#tree.tests.get(task) as Test);
  }

  /** Has Vitest skip what the engine didn't choose, and take the rest in the engine's order. */
  #choose(task: Task, run: RunningFile): boolean {
    if (run.serial) task.concurrent = false;
    if (task.type === 'test') {
      const isChosen = run.tests.has(this.#tree.tests.get(task) as Test);
      if (isChosen) this.#waiting.add(task);
      else task.mode = 'skip';
      return isChosen;
    }
    const hasWork = task.tasks.filter((child) => this.#choose(child, run)).length > 0;
    const isEmpty = testsOf(task).length === 0;
    // Vitest fails these before they start, and tells no runner: a file without tests, and `describe.only` in CI.
    if (task.result?.errors) this.#logSuite(task);
    if (!hasWork && !isEmpty) task.mode = 'skip';
    if (hasWork && this.file.settings.seed !== undefined) {
      const order = new Set(
        run.childrenOf(this.#tree.groups.get(task) as never).map(({ data }) => data as Task),
      );
      task.tasks = [...order, ...task.tasks.filter((child) => !order.has(child))];
    }
    return hasWork;
  }

  #listen(): void {
    const { runner, file } = this;
    const base = Object.getPrototypeOf(runner) as Runner;
    const extendTaskContext: Runner['extendTaskContext'] = (context) => {
      this.#tree.lines.set(context.task, file.collector.lineOf(extendTaskContext, context.task.name));
      return base.extendTaskContext.call(runner, context);
    };
    runner.extendTaskContext = extendTaskContext;
    runner.onBeforeRunSuite = (suite) => {
      if (this.#run?.mustStop) for (const task of [suite, ...testsOf(suite)]) task.mode = 'skip';
      this.#starting = suite;
      return base.onBeforeRunSuite.call(runner, suite);
    };
    runner.onAfterRunSuite = async (suite) => {
      this.#starting = undefined;
      await base.onAfterRunSuite.call(runner, suite);
      this.#logSuite(suite);
    };
    runner.onBeforeRunTask = (task) => {
      this.#starting = undefined;
      if (this.#run?.mustStop) task.mode = 'skip';
      else if (this.#waiting.delete(task))
        return this.#begin(task).then(() => base.onBeforeRunTask.call(runner, task));
      return base.onBeforeRunTask.call(runner, task);
    };
    runner.onBeforeTryTask = (task, info) => {
      const next = () => base.onBeforeTryTask.call(runner, task, info);
      // To an expected failure, or one of several repeats, a failed try is no sign of flakiness.
      if (info.retry === 0 || task.fails || task.repeats) return next();
      return this.#retry(task).then(next);
    };
    runner.runTask = (task) => this.#runBody(task);
    runner.onAfterRunTask = async (task) => {
      await base.onAfterRunTask.call(runner, task);
      await this.#end(task, task.result?.state === 'fail', false);
    };
    runner.onTestAnnotate = (task, annotation) => {
      this.#open.get(task)?.attempt.log.note(annotation.message);
      return annotation;
    };
    runner.onTestArtifactRecord = (_, artifact) => artifact;
    onStepLimit(runner, (ms) => this.#limit(ms));
  }

  async #begin(task: TestTask): Promise<void> {
    const { attempt } = this.#openAttempt(task);
    // Attempts that took an earlier process down count too.
    if (attempt.attempt > 0) task.retry = Math.max(0, retriesOf(task) - attempt.attempt);
    // Vitest tells no runner of the end of a test that `allowOnly` refuses, nor of one that skips itself.
    if (task.result?.state === 'fail') {
      (this.#open.get(task) as OpenTest).errorsBefore = 0;
      return this.#end(task, true, false);
    }
    let { mode } = task;
    Object.defineProperty(task, 'mode', {
      get: () => mode,
      set: (value) => {
        mode = value;
        if (value !== 'skip') return;
        this.#open.get(task)?.attempt.skip(task.result?.note);
        void this.#end(task, false, false);
      },
    });
  }

  #openAttempt(task: TestTask): OpenTest {
    const attempt = (this.#run as RunningFile).begin(this.#tree.tests.get(task) as Test);
    const open = { attempt, errorsBefore: task.result?.errors?.length ?? 0, inBody: false };
    this.#open.set(task, open);
    this.assertions.begin(attempt);
    attempt.limit(task.timeout === 0 || task.timeout === Infinity ? 0 : UNTIMED_MS);
    return open;
  }

  async #retry(task: TestTask): Promise<void> {
    await this.#end(task, true, true);
    this.#openAttempt(task);
  }

  #runBody(task: TestTask): unknown {
    const open = this.#open.get(task) as OpenTest;
    open.inBody = true;
    try {
      return open.attempt.act(this.library.bodyOf(task));
    } finally {
      open.inBody = false;
    }
  }

  async #end(task: TestTask, failed: boolean, retry: boolean): Promise<void> {
    const open = this.#open.get(task);
    if (!open) return;
    this.#open.delete(task);
    const { attempt, errorsBefore } = open;
    if (failed) {
      const all = task.result?.errors ?? [];
      const own = all.length > errorsBefore ? all.slice(errorsBefore) : all;
      this.failures.log(
        attempt.log,
        own.length > 0 ? own : [{ message: 'Vitest failed it without an error' }],
        'The test',
        attempt.place,
      );
    }
    this.assertions.end(attempt, task.result?.state === 'pass' && task.mode !== 'skip' && !task.fails);
    await this.#run?.end(attempt, retry);
  }

  #logSuite(suite: SuiteTask): void {
    const errors = suite.result?.errors?.splice(0) ?? [];
    this.failures.log(this.file.log, errors, suite.filepath ? 'The file' : `The suite "${suite.name}"`);
  }

  /** Tells the host of the step that Vitest has begun to time, or with `undefined`, that it is over. */
  #limit(ms: number | undefined): void {
    const open = [...this.#open.values()];
    const [only] = open;
    if (!only) {
      const dependents = this.#starting
        ? testsOf(this.#starting).filter((task) => this.#waiting.has(task))
        : [];
      this.#run?.limit(ms ?? UNTIMED_MS, 'A hook', this.#engineTests(dependents));
    } else if (open.length === 1) only.attempt.limit(ms ?? UNTIMED_MS, only.inBody ? undefined : 'A hook');
    // Among concurrent tests it isn't known whose step this is, so each gets the longest limit of any.
    else if (ms !== undefined) {
      const longest = Math.max(ms, ...[...this.#open.keys()].map(({ timeout }) => timeout || UNTIMED_MS));
      for (const { attempt } of open) attempt.limit(longest);
    }
  }
}
