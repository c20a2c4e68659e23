import {
  type Group,
  type RunningFile,
  type RunningTest,
  type Test,
  testsIn,
} from '@tapstack/runner/extension';
import type { FileRules } from '../api/jest-object.js';
import { type Block, type Case, fullName, type HookType } from '../api/tree.js';
import type { Expect, SnapshotState } from '../libraries/types.js';
import type { TestRunner, TestSurroundings, Thrown } from './test-runner.js';

const { setTimeout } = process.getBuiltinModule('node:timers');
const { AsyncLocalStorage } = process.getBuiltinModule('node:async_hooks');

export interface WalkSurroundings extends Pick<TestSurroundings, 'major' | 'emit'> {
  runner: TestRunner;
  rules: FileRules;
  expect: Expect;
  snapshots: SnapshotState;
  maxConcurrency: number;
}

/** Gives a function that runs at most `most` jobs at a time, in the order in which they come. */
function limiter(most: number): <Result>(job: () => Result) => Promise<Awaited<Result>> {
  const waiting: (() => void)[] = [];
  let free = most;
  return async <Result>(job: () => Result): Promise<Awaited<Result>> => {
    if (--free < 0) await new Promise<void>((resolve) => waiting.push(resolve));
    try {
      return await job();
    } finally {
      free++;
      waiting.shift()?.();
    }
  };
}

/** Orders one file's hooks, tests and retries as jest-circus does. */
export class TreeWalk {
  /** The tests that ran, and checked every snapshot that they have. */
  readonly passed = new Set<Test>();

  constructor(
    private readonly file: RunningFile,
    private readonly around: WalkSurroundings,
  ) {}

  async runGroup(group: Group<Block>, inherited: Thrown[] = []): Promise<void> {
    const { file } = this;
    const { emit, major, rules, maxConcurrency } = this.around;
    const tests = testsIn<Case>(group).filter((test) => file.tests.has(test));
    if (tests.length === 0 || file.mustStop) return;
    await emit('run_describe_start', { describeBlock: group.data });
    const failures = [...inherited, ...(await this.#runHooks(group, 'beforeAll', tests))];
    if (major < 30 && !group.parent && !file.serial) this.#startConcurrent(tests);
    const deferred: Test<Case>[] = [];
    const run = async (test: Test<Case>): Promise<void> => {
      if (!(await this.#attempt(test, failures))) return;
      if (rules.retryImmediately) await this.#retry(test);
      else deferred.push(test);
    };
    const children = file.childrenOf(group) as (Group<Block> | Test<Case>)[];
    // Jest 30 runs a group's concurrent tests together, where the first of them stands.
    const gathers = major >= 30 && !file.serial;
    const together = new Set(
      children.filter((child) => gathers && child.type === 'test' && child.concurrent),
    );
    const [first] = together;
    for (const child of children) {
      if (child.type === 'group') await this.runGroup(child, failures);
      else if (child === first) {
        const limit = limiter(maxConcurrency);
        await Promise.all([...together].map((test) => limit(() => run(test as Test<Case>))));
      } else if (!together.has(child)) await run(child);
    }
    for (const test of deferred) await this.#retry(test);
    for (const { failure } of await this.#runHooks(group, 'afterAll', [])) file.log.fail(failure);
    await emit('run_describe_finish', { describeBlock: group.data });
  }

  /** @param tests Those that fail if the process dies in a hook. */
  async #runHooks(group: Group<Block>, type: HookType, tests: Test[]): Promise<Thrown[]> {
    const { file } = this;
    const failures: Thrown[] = [];
    for (const hook of group.data.hooks) {
      if (hook.type !== type || group.data.mode === 'skip') continue;
      const failed = await this.around.runner.runHook(hook, file, {}, (ms, what) =>
        file.limit(ms, what, tests),
      );
      if (failed) failures.push(failed);
    }
    return failures;
  }

  /** Resolves to whether the test is to be tried again. */
  async #attempt(test: Test<Case>, inherited: Thrown[]): Promise<boolean> {
    const { file } = this;
    if (file.mustStop) return false;
    const running = file.begin(test) as RunningTest<Case>;
    await this.around.runner.runTest(running, inherited);
    if (running.log.failures === 0 && !test.data.failing && test.data.mode !== 'skip') this.passed.add(test);
    return file.end(running, inherited.length === 0 && running.attempt < this.around.rules.retries);
  }

  async #retry(test: Test<Case>): Promise<void> {
    const { emit, snapshots, rules } = this.around;
    do {
      snapshots.clear(test.data);
      await emit('test_retry', { test: test.data });
      if (rules.waitBeforeRetry) {
        this.file.limit(rules.waitBeforeRetry + this.file.betweenTestsMs);
        await new Promise((resolve) => setTimeout(resolve, rules.waitBeforeRetry));
      }
    } while (await this.#attempt(test, []));
  }

  /** Jest 29 starts the functions of all concurrent tests at once, and awaits each when its turn comes. */
  #startConcurrent(tests: Test<Case>[]): void {
    const concurrent = tests.filter((test) => test.concurrent);
    if (concurrent.length === 0) return;
    const names = new AsyncLocalStorage<string>();
    const limit = limiter(this.around.maxConcurrency);
    this.around.expect.setState({ currentConcurrentTestName: () => names.getStore() });
    for (const { data } of concurrent) {
      const { fn } = data;
      const result = this.file.act(() => limit(() => names.run(fullName(data), fn)));
      result.catch(() => {});
      data.fn = () => result;
    }
  }
}
