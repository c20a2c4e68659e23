import { exactDuration } from '@tapstack/inlined/duration';
import { debuggerWasAskedFor } from '../platform/limit.js';
import { problem } from '../problems/errors.js';
import { isStopSignal, thrownProblem } from '../problems/thrown.js';
import type { ListedTest, Selection, TestId } from '../protocol/messages.js';
import { Attempt } from './attempt.js';
import { type AttemptOptions, Attempts } from './attempts.js';
import type { Collector } from './collector.js';
import { DrivenFile } from './driven-file.js';
import { type FileSetup, FileState } from './file-state.js';
import { idleWithin, nextTurn, whenIdle } from './idle.js';
import { judgeLeaks } from './leaks.js';
import { currentOwner, type Owner } from './ownership.js';
import type { EndingFile, Policy, RunningTest, Stray } from './policy.js';
import { activeResources } from './resources.js';
import { Schedule } from './schedule.js';
import { select } from './select.js';
import { StepRunner } from './step-runner.js';
import { exitProblem, strayProblem } from './strays.js';
import { type Group, groupsOf, type Test } from './tree.js';

const LOAD_LIMIT = 30_000;
const LEFTOVER_LIMIT = 5_000;
const SETTLE_MS = 20;

export interface FilePlan extends AttemptOptions {
  policy: Policy;
  collector: Collector;
  selection: Selection;
  load(): Promise<unknown>;
  /** Runs after the policy's own end, also if the file did not load. */
  afterTests?(file: EndingFile): unknown;
  /** Runs once leaks have been judged, before what is left of the file's work is ended. */
  afterLeaks?(file: EndingFile): unknown;
}

/** On a busy machine the time may be up while only the last turn of the event loop is left, so that gets more. */
async function settles(): Promise<boolean> {
  for (let tries = 0; tries < 5; tries++) {
    if (await idleWithin(SETTLE_MS)) return true;
    if (activeResources().some((kind) => kind !== 'Immediate')) break;
  }
  return false;
}

/** One test file, from loading to the search for leaks. */
export class FileRun {
  readonly state: FileState;
  /** Owns what runs outside the file's tests and hooks. */
  readonly owner: StepRunner;
  /** Work of an earlier file acted during this one. */
  disturbed = false;
  #policy: Policy | undefined;
  #attempts: Attempts | undefined;
  /** The tests are over, and what they left is being waited for. */
  #draining = false;

  constructor(setup: FileSetup) {
    this.state = new FileState(setup);
    this.owner = new StepRunner(this.state, this.state.log, 0, []);
  }

  /** The test whose work is running now, even if it has ended. Other work counts as the only running test's. */
  currentTest(): RunningTest | undefined {
    const owner = currentOwner();
    if (owner instanceof Attempt && this.state.has(owner.log)) return owner;
    return this.#attempts?.running.size === 1 ? this.#running : undefined;
  }

  /** The concurrent test whose work is running now. */
  concurrentTest(): TestId | undefined {
    const owner = currentOwner();
    const isLive = owner instanceof Attempt && !owner.ended;
    return isLive && owner.test.concurrent && !this.#attempts?.serial ? owner.log.test : undefined;
  }

  async run(plan: FilePlan): Promise<void> {
    const { state } = this;
    const { policy, collector } = plan;
    this.#policy = policy;
    state.allowance = policy.blockingAllowanceMs;
    const startedBefore = state.resources.started;
    const loaded = await this.#load(plan);
    const tests = collector.close();
    state.sendOutput(state.log);
    if (loaded) {
      const chosen = select(tests, plan.selection, policy);
      policy.prepare(chosen, tests);
      state.journal.add({ type: 'tests', tests: chosen.map((test) => this.#listed(test)) });
      if (!state.rules.list) this.#attempts = new Attempts(state, policy, chosen, plan);
    }
    const entered = this.#attempts && (await this.#runTests(this.#attempts, plan));
    const ending = this.#ending(tests);
    if (this.#attempts) await policy.afterTests?.(ending);
    await plan.afterTests?.(ending);

    this.owner.limit(
      LEFTOVER_LIMIT / Math.min(1, state.rules.timeoutScale),
      'Work that the file left running',
    );
    this.#draining = true;
    await nextTurn();
    const startedWork = state.resources.started > startedBefore || activeResources().length > 0;
    if (startedWork && !state.interrupted) await this.#judgeLeaks(tests, entered, policy);
    await plan.afterLeaks?.(ending);
    if (!state.resources.release()) state.reusable = false;
    if (startedWork && state.reusable && !(await settles())) state.reusable = false;
  }

  /** Ends the running tests, which still clean up, and starts no more. */
  interrupt(): void {
    const { state } = this;
    if (state.interrupted) return;
    state.interrupted = true;
    state.journal.add({ type: 'interrupted' });
    state.journal.flush();
    for (const attempt of this.#attempts?.running.keys() ?? []) attempt.interrupt();
  }

  onStray(
    kind: Stray['kind'],
    thrown: unknown,
    promise: Promise<unknown> | undefined,
    owner: Owner | undefined,
  ): void {
    if (isStopSignal(thrown) || this.#isEarlier(owner)) return;
    const test = owner instanceof Attempt ? owner : undefined;
    const blamed = owner instanceof StepRunner ? owner : this.owner;
    const stray: Stray = {
      kind,
      thrown,
      promise,
      test,
      problem: () => strayProblem(kind, thrown, owner, this.#running),
      fail() {
        blamed.log.fail(stray.problem());
        blamed.cutShort();
      },
    };
    // Another runner would have ended the file by now, and never have seen this.
    if (this.#draining && this.#policy?.leaks === 'list') blamed.log.finding(stray.problem());
    else if (this.#policy?.onStray) this.#policy.onStray(stray);
    else stray.fail();
  }

  onExit(code: unknown, stack: string, owner: Owner | undefined): void {
    if (this.#isEarlier(owner)) return;
    this.#policy?.onExit?.(code);
    const blamed = owner instanceof StepRunner ? owner : this.owner;
    blamed.log.fail(exitProblem(code, stack, owner, this.#running));
    blamed.cutShort();
  }

  get #running(): Attempt | undefined {
    return this.#attempts?.running.keys().next().value;
  }

  #isEarlier(owner: Owner | undefined): boolean {
    const earlier = owner !== undefined && !this.state.has(owner.log);
    this.disturbed ||= earlier;
    return earlier;
  }

  #listed({ id, name, parent, kind = 'unit', tags = [], line, retry }: Test): ListedTest {
    return { id, name, groups: parent.names, kind, tags, line, retry: retry ?? this.state.rules.retry };
  }

  #ending(tests: Test[]): EndingFile {
    const { state, owner } = this;
    return {
      tests,
      whole: this.#attempts?.completed === tests.length,
      get passed() {
        return !state.failed;
      },
      log: state.log,
      limit: (ms, what) => owner.limit(ms, what),
      step: (step) => owner.step(step),
      act: owner.act,
      enter: () => owner.enter(),
    };
  }

  async #load({ load, policy }: FilePlan): Promise<boolean> {
    const { state, owner } = this;
    state.unlimited = debuggerWasAskedFor();
    const { ms } = owner.limit(policy.loadLimitMs ?? LOAD_LIMIT, 'Loading the file');
    let stopWaiting = (): void => {};
    const stuck = new Promise<string>((resolve) => {
      stopWaiting = whenIdle(ms || Number.POSITIVE_INFINITY, (idle) =>
        resolve(
          idle ? 'it awaits something that can never settle' : `it passed the limit of ${exactDuration(ms)}`,
        ),
      );
    });
    async function loadAndCollect(): Promise<undefined> {
      await load();
      await policy.collect?.();
    }
    try {
      const why = await Promise.race([owner.act(loadAndCollect), stuck]);
      state.unlimited ||= debuggerWasAskedFor();
      if (why === undefined) return true;
      state.reusable = false;
      state.log.fail(problem('LOAD_FAILED', `The file did not finish loading: ${why}`));
    } catch (thrown) {
      if (!isStopSignal(thrown))
        state.log.fail(thrownProblem('LOAD_FAILED', 'The file did not load:', thrown));
    } finally {
      stopWaiting();
    }
    return false;
  }

  /** Resolves to the groups whose hooks have had their turn. */
  async #runTests(attempts: Attempts, { policy, collector }: FilePlan): Promise<Set<Group>> {
    if ('runFile' in policy) {
      const file = new DrivenFile(this.state, attempts);
      file.limit(file.betweenTestsMs);
      await policy.runFile(file);
      return new Set(attempts.beneath.keys());
    }
    const schedule = new Schedule(this.state, policy, attempts);
    await schedule.runGroup(collector.root);
    return schedule.entered;
  }

  #judgeLeaks(tests: Test[], entered: Set<Group> | undefined, policy: Policy): Promise<void> {
    // What a file opens as it loads may be closed by a hook that a filter or a failure kept from running.
    const unclosed = tests.some((test) =>
      groupsOf(test).some((group) => group.cleansUp && !entered?.has(group)),
    );
    const fileExcused = !entered || !this.state.reusable || unclosed;
    const isExempt = (owner: Owner | undefined): boolean =>
      owner instanceof Attempt ? owner.abandoned : fileExcused;
    return judgeLeaks(this.state, this.owner, policy.leaks === 'list', isExempt);
  }
}
