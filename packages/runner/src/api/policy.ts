import type { FileScope, Problem } from '@tapstack/contracts';
import { exactDuration } from '@tapstack/inlined/duration';
import type { Log } from '../engine/log.js';
import type {
  EndingFile,
  RunningGroup,
  RunningTest,
  ScheduledPolicy,
  Steps,
  Stray,
} from '../engine/policy.js';
import type { Skip, Test } from '../engine/tree.js';
import type { Limit } from '../platform/limit.js';
import { problem } from '../problems/errors.js';
import { thrownProblem } from '../problems/thrown.js';
import type { Rules } from '../protocol/messages.js';
import type { TestFile } from './context.js';
import type { GroupData, TestData } from './declarations.js';
import { watchForHandling } from './late-handling.js';
import { refuseCleanUp } from './returned.js';
import { TestRun } from './test-run.js';

const PLUGIN_LIMIT = 30_000;

/** Runs a step outside any test. Resolves to its failure, if it has one. */
export async function runHook(
  steps: Steps,
  limit: Limit,
  subject: string,
  step: () => unknown,
): Promise<Problem | undefined> {
  const outcome = refuseCleanUp(await steps.step(step));
  if (outcome.status === 'threw') return thrownProblem('HOOK_THREW', `${subject} threw`, outcome.thrown);
  if (limit.passed) {
    return problem(
      'TEST_TIMEOUT',
      `${subject} did not finish within its limit of ${exactDuration(limit.ms)}`,
      {
        hint: 'If a hook needs longer, give it a limit: beforeAll(fn, { timeout: ms }).',
      },
    );
  }
  return outcome.status === 'returned' ? undefined : problem('HOOK_THREW', `${subject} was cut short`);
}

function skipOf({ options: { todo, skip, only } }: TestData, focused: boolean): Skip | undefined {
  if (todo) return { status: 'todo' };
  if (skip) return { status: 'skipped', reason: skip === true ? undefined : skip };
  return focused && !only ? { status: 'skipped', reason: 'another test is marked only' } : undefined;
}

/** The rules of tapstack's own tests. */
export class OwnPolicy implements ScheduledPolicy {
  readonly leaks = 'fail';
  readonly afterTimeout = 'replace';
  readonly #file: TestFile;

  constructor(
    private readonly rules: Rules,
    private readonly log: Log,
    path: string,
    importFresh: TestFile['importFresh'],
  ) {
    this.#file = { path, update: rules.update, atEnd: new Set(), importFresh };
  }

  prepare(chosen: readonly Test<TestData>[], all: readonly Test[]): void {
    if (all.length === 0) {
      const hint = 'Add a test(), or give the file a name that does not end in .test or .spec.';
      this.log.fail(problem('EMPTY_FILE', 'The file declares no test', { hint }));
    }
    const focused = !this.rules.ci && chosen.some(({ data }) => data.options.only && !skipOf(data, false));
    for (const test of chosen) test.skip = skipOf(test.data, focused);
  }

  async runGroup(running: RunningGroup<GroupData>): Promise<void> {
    const { names, data } = running.group;
    if (data.beforeAll.length + data.afterAll.length === 0) return running.runChildren();
    const longest = running.tests.reduce((most, test) => Math.max(most, (test.data as TestData).limit), 0);
    const run = (name: string, step: unknown, timeout = longest): Promise<Problem | undefined> => {
      const subject = names.length > 0 ? `${name} of "${names.join(' > ')}"` : name;
      return runHook(running, running.limit(timeout, subject), subject, step as () => unknown);
    };

    let failure: Problem | undefined;
    for (const { step, timeout } of data.beforeAll) failure ??= await run('beforeAll', step, timeout);
    if (failure) running.failTests([failure]);
    else await running.runChildren();
    for (const { step, timeout } of data.afterAll) {
      failure = await run('afterAll', step, timeout);
      if (failure) running.log.fail(failure);
    }
  }

  runTest(running: RunningTest<TestData>): Promise<void> {
    const run = new TestRun(running, this.#file);
    running.state = run;
    if (this.rules.ci && running.test.data.options.only) {
      const detail = {
        place: running.place,
        hint: 'It would hide the other tests of the file. Remove .only.',
      };
      running.log.fail(problem('ONLY_IN_CI', 'The test is marked only, and CI is set', detail));
    }
    return run.run();
  }

  async afterTests(ending: EndingFile): Promise<void> {
    const { log } = ending;
    const scope: FileScope = {
      file: this.#file.path,
      whole: ending.whole,
      get passed() {
        return ending.passed;
      },
      check: (check) => log.check(check),
      note: (text) => log.note(text),
    };
    const plugins = new Set([...new Set(ending.tests.map((test) => (test.data as TestData).plugins))].flat());
    const steps = [...this.#file.atEnd].map((step) => () => step(scope));
    for (const plugin of plugins) if (plugin.afterFile) steps.push(() => plugin.afterFile?.(scope));
    if (steps.length === 0) return;
    const limit = ending.limit(PLUGIN_LIMIT, 'A plugin');
    for (const step of steps) {
      const failure = await runHook(ending, limit, 'A plugin', step);
      if (failure) log.fail(failure);
    }
  }

  onStray(stray: Stray): void {
    const { test, promise } = stray;
    // The test that was given up on has failed, and its work may do anything.
    if (test?.abandoned) return;
    if (promise && test && !test.ended) {
      const wasHandled = watchForHandling(promise, this.#file.path);
      (test.state as TestRun).defer('last', () => wasHandled() || stray.fail());
    } else stray.fail();
  }
}
