import type { Check } from '@tapstack/contracts';
import { exactDuration } from '@tapstack/inlined/duration';
import { currentOwner } from '../engine/ownership.js';
import type { Outcome, RunningTest } from '../engine/policy.js';
import { groupsOf } from '../engine/tree.js';
import type { Limit } from '../platform/limit.js';
import { now } from '../platform/originals.js';
import { problem, RunnerError } from '../problems/errors.js';
import { captureSite, userPlace } from '../problems/sites.js';
import { stopSignal, thrownProblem } from '../problems/thrown.js';
import { addPlugin } from './add-plugin.js';
import { contextFor, scopeFor, type TestControls, type TestFile } from './context.js';
import type { GroupData, TestData } from './declarations.js';
import { refuseCleanUp } from './returned.js';

type Callback = () => unknown;

/**
 * A test is `running` through beforeEach and its body, `cleaning` through afterEach and its teardowns, and then
 * `verifying`, when plugins judge it. A stop puts it into `unwinding` until the clean-up.
 */
type Stage = 'running' | 'unwinding' | 'cleaning' | 'verifying';

/** Why a test did not run to its end. A later reason replaces an earlier one, unless it comes first here. */
const ENDINGS = ['threw', 'stopped', 'skipped', 'timedOut'] as const;
type Ending = (typeof ENDINGS)[number];

const PARTS = {
  body: { subject: 'The test', code: 'TEST_THREW' },
  beforeEach: { subject: 'beforeEach', code: 'HOOK_THREW' },
  afterEach: { subject: 'afterEach', code: 'HOOK_THREW' },
  teardown: { subject: 'A teardown', code: 'HOOK_THREW' },
  plugin: { subject: 'A plugin', code: 'HOOK_THREW' },
} as const;
type Part = keyof typeof PARTS;

const CLEAN_UP_MS = 5_000;

/** One attempt at one of tapstack's own tests, from its plugins and `beforeEach` to the count of its checks. */
export class TestRun implements TestControls {
  #stage: Stage = 'running';
  #ending: Ending | undefined;
  readonly #testLimit: Limit;
  #limit: Limit;
  #plan: number | undefined;
  readonly #teardowns: Callback[] = [];
  readonly #lastSteps: Callback[] = [];
  readonly #explainers: (() => string | undefined)[] = [];

  constructor(
    readonly running: RunningTest<TestData>,
    readonly file: TestFile,
  ) {
    this.#testLimit = running.limit(running.test.data.limit);
    this.#limit = this.#testLimit;
  }

  get endedEarly(): boolean {
    return this.#ending !== undefined || this.running.wasCutShort;
  }

  async run(): Promise<void> {
    const { test } = this.running;
    const { body, plugins } = test.data;
    const groups = groupsOf<GroupData>(test);
    const t = contextFor(this);
    const scope = scopeFor(this);
    // Only a step that is still pending is awaited, so a synchronous test costs one promise.
    let pending: Promise<void> | undefined;

    this.#step('plugin', () => {
      for (const plugin of plugins) addPlugin(t, plugin, scope);
    });
    const started = !this.endedEarly;
    for (const { step } of groups.flatMap((group) => group.data.beforeEach)) {
      pending = this.endedEarly ? undefined : this.#step('beforeEach', () => step(t as never));
      if (pending) await pending;
    }
    pending = this.endedEarly ? undefined : this.#step('body', () => body?.(t as never));
    if (pending) await pending;

    this.#stage = 'cleaning';
    this.#limit.restore();
    for (const { step } of started ? groups.toReversed().flatMap((group) => group.data.afterEach) : []) {
      pending = this.#step('afterEach', () => step(t as never));
      if (pending) await pending;
    }
    // A step may add another.
    while (this.#teardowns.length + this.#lastSteps.length > 0) {
      const teardown = this.#teardowns.pop();
      this.#stage = teardown ? 'cleaning' : 'verifying';
      pending = this.#step(
        teardown ? 'teardown' : 'plugin',
        teardown ?? (this.#lastSteps.shift() as Callback),
      );
      if (pending) await pending;
    }
    this.#judge();
  }

  defer(when: 'teardown' | 'last', step: Callback): void {
    if (this.running.ended) this.#usedAfterEnd('added a teardown');
    else (when === 'teardown' ? this.#teardowns : this.#lastSteps).push(step);
  }

  onTimeout(explain: () => string | undefined): void {
    this.#explainers.push(explain);
  }

  stop(): never {
    if (!this.running.ended) {
      this.#end('stopped');
      if (this.#stage === 'running') {
        this.#stage = 'unwinding';
        this.running.cutShort();
      }
    }
    throw stopSignal(`This ends ${this.running.title}.`);
  }

  check(check: Check): void {
    // What code that caught a stop goes on to do doesn't count, nor does a plugin's verdict on a skipped test.
    const muted = this.#stage === 'unwinding' || (this.#stage === 'verifying' && this.#ending === 'skipped');
    if (this.running.ended) this.#usedAfterEnd(`made the check "${check.message}"`, check);
    else if (!muted) this.running.log.check(check);
  }

  plan(checks: number): void {
    if (this.running.ended) this.#usedAfterEnd('made a plan');
    if (this.#plan !== undefined) {
      throw new RunnerError(
        'BAD_ARGUMENT',
        `The test has a plan of ${this.#plan} already. Call t.plan() once.`,
      );
    }
    this.#plan = checks;
  }

  skip(reason: string | undefined): never {
    if (this.running.ended) this.#usedAfterEnd('called t.skip()');
    else {
      this.#end('skipped');
      this.running.skip(reason);
    }
    return this.stop();
  }

  #end(ending: Ending): void {
    if (!this.#ending || ENDINGS.indexOf(ending) > ENDINGS.indexOf(this.#ending)) this.#ending = ending;
  }

  #step(part: Part, step: Callback): Promise<void> | undefined {
    const outcome = this.running.step(step);
    if (outcome instanceof Promise) return outcome.then((settled) => this.#settle(part, settled));
    this.#settle(part, outcome);
    return undefined;
  }

  #settle(part: Part, given: Outcome): void {
    const { running } = this;
    const outcome = this.#stage === 'running' ? refuseCleanUp(given) : given;
    if (outcome.status === 'returned') return;
    this.#end('threw');
    if (outcome.status === 'threw') this.#threw(part, outcome.thrown);
    if (outcome.status === 'timedOut') {
      this.#timeOut(`${PARTS[part].subject} did not finish within its limit of`, running.stillOpen());
    }
    // The steps that are left get one more stretch between them.
    if (running.abandoned && this.#limit === this.#testLimit)
      this.#limit = running.limit(Math.min(running.test.data.limit, CLEAN_UP_MS), 'The clean-up');
  }

  #threw(part: Part, thrown: unknown): void {
    if (this.#stage === 'unwinding') return;
    const { log, place } = this.running;
    const failure = thrownProblem(PARTS[part].code, `${PARTS[part].subject} threw`, thrown);
    log.fail({ ...failure, detail: { ...failure.detail, place: failure.detail?.place ?? place } });
  }

  #timeOut(lead: string, open: string[]): void {
    const { log, place } = this.running;
    this.#end('timedOut');
    const explanations = this.#explainers.splice(0).flatMap((explain) => {
      try {
        return explain() ?? [];
      } catch (thrown) {
        this.#threw('plugin', thrown);
        return [];
      }
    });
    if (open.length > 0) explanations.push(`It still had ${open.slice(0, 3).join(', ')}.`);
    explanations.push('If it needs longer, give it a limit: test(name, { timeout: ms }, fn).');
    const message = `${lead} ${exactDuration(this.#limit.ms)}`;
    log.fail(problem('TEST_TIMEOUT', message, { place, hint: explanations.join(' ') }));
  }

  #judge(): void {
    const { log, place, test } = this.running;
    if (this.#ending !== 'timedOut' && this.#limit.passed)
      this.#timeOut(`The test took ${exactDuration(now() - this.#limit.since)}, past its limit of`, []);
    if (this.#ending === 'threw' && log.failures === 0) {
      const hint = "It used the t of another test, or ran that test's code.";
      log.fail(problem('TEST_THREW', 'The test was ended by a stop that was not its own', { place, hint }));
    }
    if (this.endedEarly) return;
    if (this.#plan !== undefined) {
      if (log.checks === this.#plan) return;
      const planned = `${this.#plan} ${this.#plan === 1 ? 'check' : 'checks'}`;
      log.fail(problem('PLAN_MISSED', `The test planned ${planned} but made ${log.checks}`, { place }));
    } else if (log.checks === 0 && log.failures === 0 && test.data.options.checks !== 'optional') {
      const hint =
        'A test that relies on node:assert or supertest can say so: test(name, { checks: "optional" }, fn).';
      log.fail(problem('NO_CHECKS', 'The test made no check', { place, hint }));
    }
  }

  #usedAfterEnd(what: string, check?: Check): void {
    const { running } = this;
    if ((running.abandoned || this.#ending === 'skipped') && currentOwner() === running) return;
    const detail = {
      ...check?.detail,
      place: check?.detail?.place ?? userPlace(captureSite(16).stack) ?? running.place,
      hint: 'Await the work that does this, or return its promise.',
    };
    running.log.fail(problem('USED_AFTER_END', `The test ${what} after it had ended`, detail));
  }
}
