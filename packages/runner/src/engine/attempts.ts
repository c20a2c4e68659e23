import { now } from '../platform/originals.js';
import { shuffled } from '../platform/shuffle.js';
import { fromRoot } from '../problems/places.js';
import type { Resume, TestId } from '../protocol/messages.js';
import { Attempt } from './attempt.js';
import type { FileState } from './file-state.js';
import { nextTurn } from './idle.js';
import { promisesMade } from './ownership.js';
import type { Policy, RunningTest } from './policy.js';
import { type Group, groupsOf, type Skip, type Test } from './tree.js';
import { UnsettledWork } from './unsettled.js';

export interface AttemptOptions {
  resume?: Resume | undefined;
  /** A new process will take over once this one can't be trusted. */
  replaceable: boolean;
  beforeTest?(test: RunningTest): void;
  afterTest?(test: RunningTest): void;
}

/** Knows which of a file's tests are still to run, and starts and ends the attempts at them. */
export class Attempts {
  /** How many tests ran to their end. A to-do counts, since it has nothing to run. */
  completed = 0;
  /** Each with the time and the counts of work at its start. */
  readonly running = new Map<Attempt, { since: number; resources: number; promises: number }>();
  /** The tests to run in this process. */
  readonly ids = new Map<Test, TestId>();
  /** Those tests by each group around them. */
  readonly beneath = new Map<Group, Test[]>();
  readonly #failures: Record<TestId, number>;
  readonly #unsettled: UnsettledWork;

  constructor(
    private readonly file: FileState,
    private readonly policy: Policy,
    chosen: Test[],
    private readonly options: AttemptOptions,
  ) {
    const finished = new Set(options.resume?.finished);
    this.#failures = { ...options.resume?.attempts };
    for (const [id, test] of chosen.entries()) {
      if (finished.has(id)) continue;
      if (test.skip?.status === 'todo') this.completed++;
      // Told first, so that a crash in a hook doesn't fail tests that would not have run.
      if (test.skip) file.journal.add({ type: 'done', test: id, ...test.skip, ms: 0 });
      else this.#enlist(test, id);
    }
    // What a group's last hook may yet close is no leak.
    const leaksAreFinal =
      policy.leaks === 'fail' && ![...this.beneath.keys()].some((group) => group.cleansUp);
    this.#unsettled = new UnsettledWork(file, leaksAreFinal);
  }

  get serial(): boolean {
    return this.options.resume?.serial === true;
  }

  get mustStop(): boolean {
    const { file, policy, options } = this;
    if (file.interrupted || (file.rules.bail && file.failed)) return true;
    return !file.reusable && options.replaceable && policy.afterTimeout === 'replace';
  }

  idsOf(tests: readonly Test[]): TestId[] {
    return tests.flatMap((test) => this.ids.get(test) ?? []);
  }

  /** The group's children that have something to run, shuffled if they should be. */
  childrenOf(group: Group): (Group | Test)[] {
    const { rules, root, path } = this.file;
    const shuffles = group.shuffle ?? rules.seed !== undefined;
    const label = shuffles ? [fromRoot(root, path), ...group.names].join('\n') : '';
    const all = shuffles ? shuffled(group.children, rules.seed ?? now(), label) : group.children;
    return all.filter((child) => (child.type === 'test' ? this.ids.has(child) : this.beneath.has(child)));
  }

  begin(test: Test, lane: number): Attempt {
    const id = this.ids.get(test) as TestId;
    const attempt = new Attempt(this.file, test, id, this.#failures[id] ?? 0, lane);
    this.running.set(attempt, {
      since: now(),
      resources: this.file.resources.started,
      promises: promisesMade(),
    });
    this.options.beforeTest?.(attempt);
    return attempt;
  }

  /**
   * Resolves to whether another attempt is due.
   *
   * @param retry Whether a failure is retried. The default follows the test's `retry`.
   */
  async end(attempt: Attempt, retry?: boolean): Promise<boolean> {
    const { file } = this;
    const { log, test } = attempt;
    const start = this.running.get(attempt);
    if (!start) return false;
    this.options.afterTest?.(attempt);
    const verdict = attempt.end();
    const ms = now() - start.since;
    this.running.delete(attempt);

    const startedWork = file.resources.started > start.resources;
    // What it queued for the next turn must not run in the next test, nor be lost if that one crashes.
    if (this.policy.leaks === 'fail' && (startedWork || promisesMade() > start.promises)) await nextTurn();
    this.#unsettled.update(attempt, startedWork);
    file.sendOutput(log);
    const mayRetry = retry ?? attempt.attempt < (test.retry ?? file.rules.retry ?? 0);
    if (log.failures > 0 && mayRetry && !file.interrupted) {
      this.#failures[log.test] = attempt.attempt + 1;
      file.markRetried(log);
      file.journal.add({ type: 'retry', test: log.test, ms });
      return true;
    }
    file.journal.add({ type: 'done', test: log.test, ...verdict, ms });
    if (verdict.status !== 'skipped' && !attempt.abandoned) this.completed++;
    return false;
  }

  skip(tests: readonly Test[], skip: Skip): void {
    for (const test of this.idsOf(tests)) this.file.journal.add({ type: 'done', test, ...skip, ms: 0 });
  }

  #enlist(test: Test, id: TestId): void {
    this.ids.set(test, id);
    for (const group of groupsOf(test)) {
      const tests = this.beneath.get(group);
      if (tests) tests.push(test);
      else this.beneath.set(group, [test]);
    }
  }
}
