import { exactDuration } from '@tapstack/inlined/duration';
import { problem, type RunningTest, type Steps } from '@tapstack/runner/extension';
import { blocksOf, type Case, fullName, type Hook } from '../api/tree.js';
import type { Callable, Expect } from '../libraries/types.js';
import type { AssertionWatch } from './assertion-watch.js';
import { call, pause, takesDone } from './call.js';
import type { Failure, failureOf } from './failures.js';
import type { Strays } from './strays.js';

/** About as many turns as jest-circus takes after a hook or a test's function, and between two tests. */
const TICKS_AFTER_STEP = 16;
const TICKS_BETWEEN_TESTS = 32;

export interface Thrown {
  thrown: unknown;
  failure: Failure;
}

export interface TestSurroundings {
  major: number;
  expect: Expect;
  watch: AssertionWatch;
  strays: Strays;
  /** The limit of a test or hook that names none. */
  timeout(): number;
  describe(thrown: unknown, as: Parameters<typeof failureOf>[1]): Failure;
  /** Does what the config asks for before each test, such as `clearMocks`. */
  resetMocks(): void;
  /** Tells the environment of an event of jest-circus. Gives a promise only if it listens. */
  emit(name: string, fields?: object): unknown;
}

/** Runs hooks and single attempts at tests, by the rules of jest-circus. */
export class TestRunner {
  constructor(private readonly around: TestSurroundings) {}

  /** @param limit Starts the step's time limit, and gives it. */
  async runHook(
    hook: Hook,
    steps: Steps,
    context: object,
    limit = (ms: number, what: string): { ms: number } => steps.limit(ms, what),
    test?: Case,
  ): Promise<Thrown | undefined> {
    const { emit, timeout } = this.around;
    const subject = `The ${hook.type} hook`;
    const { ms } = limit(hook.timeout || timeout(), subject);
    await emit('hook_start', { hook });
    const failed = await this.#step(steps, hook.fn, context, subject, ms);
    const fields = { hook, test, describeBlock: test ? undefined : hook.parent, error: failed?.thrown };
    await emit(failed ? 'hook_failure' : 'hook_success', fields);
    return failed;
  }

  /** @param inherited What failed in the `beforeAll` hooks above it. */
  async runTest(running: RunningTest<Case>, inherited: Thrown[]): Promise<void> {
    const { expect, watch, strays, emit, timeout, major } = this.around;
    const test = running.test.data;
    const fail = (failed: Thrown | undefined): void => {
      if (!failed) return;
      test.errors.push(failed.thrown);
      running.log.fail(failed.failure);
    };
    running.limit(test.timeout || timeout());
    test.errors = [];
    test.invocations++;
    strays.running = running;
    expect.setState({ currentTestName: fullName(test), ...(major >= 30 && { testFailing: test.failing }) });
    await emit('test_start', { test });
    if (test.mode === 'skip') {
      strays.running = undefined;
      running.skip();
      return void (await emit('test_skip', { test }));
    }
    await emit('test_started', { test });
    watch.begin(running);
    inherited.forEach(fail);
    const context = Object.create(null);
    // Jest gives a concurrent test no hooks of its own.
    const blocks = test.concurrent ? [] : blocksOf(test);
    if (!test.concurrent && test.errors.length === 0) fail(this.#resetMocks(running));
    for (const hook of blocks.flatMap(({ hooks }) => hooks)) {
      if (hook.type === 'beforeEach' && test.errors.length === 0)
        fail(await this.runHook(hook, running, context, undefined, test));
    }
    await emit('test_fn_start', { test });
    if (test.errors.length === 0) {
      const failed = await this.#runBody(running, context);
      fail(failed);
      await emit(failed ? 'test_fn_failure' : 'test_fn_success', { test, error: failed?.thrown });
    }
    for (const hook of blocks.reverse().flatMap(({ hooks }) => hooks)) {
      if (hook.type === 'afterEach') fail(await this.runHook(hook, running, context, undefined, test));
    }
    const { assertionCalls, expectedAssertionsNumber } = expect.getState();
    for (const thrown of this.#heldBack(test)) fail({ thrown, failure: this.#describe(thrown, 'The test') });
    // Concurrent tests share Jest's count. In Jest 29 their functions run before their turn, too.
    const counted = test.concurrent ? major < 30 : assertionCalls > 0;
    // A test that waits for `done` fails if nothing calls it.
    watch.end(running, counted || test.failing || expectedAssertionsNumber === 0 || takesDone(test.fn));
    await emit('test_done', { test });
    if (strays.running === running) strays.running = undefined;
    await pause(TICKS_BETWEEN_TESTS);
  }

  #resetMocks(running: RunningTest): Thrown | undefined {
    try {
      return void running.act(this.around.resetMocks);
    } catch (thrown) {
      return { thrown, failure: this.#describe(thrown, 'Resetting the mocks') };
    }
  }

  async #runBody(running: RunningTest<Case>, context: object): Promise<Thrown | undefined> {
    const { fn, timeout, failing } = running.test.data;
    const { ms } = running.limit(timeout || this.around.timeout());
    const failed = await this.#step(running, fn, context, 'The test', ms);
    if (!failing) return failed;
    if (failed) return undefined;
    const message = 'The test passed, although it is marked as failing. Remove .failing';
    const failure: Failure = {
      kind: 'check',
      ok: false,
      message,
      detail: running.place ? { place: running.place } : {},
    };
    return { thrown: new Error(message), failure };
  }

  /** The failures that `expect` keeps until a test ends: of snapshots, and of `expect.assertions`. */
  #heldBack(test: Case): unknown[] {
    const { expect, major } = this.around;
    const { suppressedErrors, isExpectingAssertions } = expect.getState();
    expect.setState({ suppressedErrors: [] });
    const miscounts = expect.extractExpectedAssertionsErrors().map(({ error }) => error);
    const hasFailed = test.errors.length + suppressedErrors.length > 0;
    return major >= 30 && isExpectingAssertions && hasFailed
      ? suppressedErrors
      : [...suppressedErrors, ...miscounts];
  }

  async #step(
    steps: Steps,
    fn: Callable,
    context: object,
    subject: string,
    ms: number,
  ): Promise<Thrown | undefined> {
    const outcome = await steps.step(() => call(fn, context, subject === 'The test' ? 'test' : 'hook'));
    // Worded at once, before the values that it shows can change.
    const failed = outcome.status === 'threw' && {
      thrown: outcome.thrown,
      failure: this.#describe(outcome.thrown, subject),
    };
    await pause(TICKS_AFTER_STEP);
    this.around.strays.settle();
    if (outcome.status !== 'timedOut') return failed || undefined;
    const { place } = steps as Partial<RunningTest>;
    const message = `${subject} passed its limit of ${exactDuration(ms)}${takesDone(fn) ? ' without calling done()' : ''}`;
    const hint = 'If it needs longer, give it a limit as its last argument, or call jest.setTimeout.';
    return {
      thrown: new Error(message),
      failure: problem('TEST_TIMEOUT', message, { hint, ...(place && { place }) }),
    };
  }

  #describe(thrown: unknown, subject: string): Failure {
    return this.around.describe(thrown, [
      subject === 'The test' ? 'TEST_THREW' : 'HOOK_THREW',
      `${subject} threw`,
    ]);
  }
}
