import type { Check, Problem, TestStatus } from '@tapstack/contracts';
import { duration, isThenable, type Limit } from '../platform/limit.js';
import { now } from '../platform/originals.js';
import { type ProblemCode, problem, RunnerError } from '../problems/errors.js';
import { captureSite, userPlace } from '../problems/sites.js';
import { isStopSignal, stopSignal, thrownProblem } from '../problems/thrown.js';
import { addPlugin } from './add-plugin.js';
import type { DeclaredTest } from './declarations.js';
import { contextFor, scopeFor } from './handles.js';
import type { Log } from './log.js';
import { actFor, currentOwner, type Owner } from './ownership.js';
import { refuseCleanUp } from './returned.js';
import type { Stage } from './stage.js';

type Step = () => unknown;

/** How long a test that has been stopped, or has lost a callback to an error, may take to wind up. */
const WIND_UP_MS = 1_000;
const CLEAN_UP_MS = 5_000;

/** One test, from `beforeEach` to its verdict. */
export class TestRun implements Owner {
  /** Some of its work was given up on and may still be running, so the process can't be trusted. */
  abandoned = false;
  ended = false;
  #limit!: Limit;
  #timedOut = false;
  /** It threw, was stopped or timed out, so what it has left undone is no further failure. */
  cutShort = false;
  /** From a stop until the clean-up: whatever code that caught the stop goes on to do doesn't count. */
  #muted = false;
  #cleaning = false;
  #stopped = false;
  #skipped: { reason: string | undefined } | undefined;
  #plan: number | undefined;
  #abort: AbortController | undefined;
  readonly #teardowns: Step[] = [];
  readonly #lastSteps: Step[] = [];
  readonly explainers: (() => string | undefined)[] = [];
  readonly #act = actFor(this);

  constructor(
    readonly test: DeclaredTest,
    readonly log: Log,
    readonly stage: Stage,
  ) {}

  get title(): string {
    return `the test "${this.test.info.id}"`;
  }

  get place(): string | undefined {
    return this.test.info.line > 0 ? `${this.stage.file}:${this.test.info.line}:1` : undefined;
  }

  async run(): Promise<{ status: TestStatus; reason?: string | undefined; ms: number }> {
    const { test, log } = this;
    const { body } = test;
    this.#limit = this.stage.begin(test.limit, log.index, log.index + 1);
    const { since } = this.#limit;
    const t = contextFor(this);
    const scope = scopeFor(this);
    // Only a step that is still pending is awaited, so a synchronous test costs one promise.
    let pending: Promise<void> | undefined;

    this.#step('A plugin', () => {
      for (const plugin of test.plugins) addPlugin(t, plugin, scope);
    });
    const started = !this.cutShort;
    for (const { step } of test.groups.flatMap((group) => group.beforeEach)) {
      pending = this.cutShort ? undefined : this.#step('beforeEach', () => step(t as never));
      if (pending) await pending;
    }
    pending = this.cutShort ? undefined : this.#step('The test', () => body?.(t as never));
    if (pending) await pending;

    this.#muted = false;
    this.#cleaning = true;
    for (const { step } of started ? test.groups.toReversed().flatMap((group) => group.afterEach) : []) {
      pending = this.#step('afterEach', () => step(t as never));
      if (pending) await pending;
    }
    // A step may add another.
    while (this.#teardowns.length + this.#lastSteps.length > 0) {
      const teardown = this.#teardowns.pop();
      if (!teardown && this.#skipped) this.#muted = true;
      pending = teardown
        ? this.#step('A teardown', teardown)
        : this.#step('A plugin', this.#lastSteps.shift() as Step);
      if (pending) await pending;
    }

    if (!this.#timedOut && this.#limit.passed) this.#timeOut('The test', 'finished');
    if (!this.cutShort) this.#judgeCount();
    else if (log.failures === 0 && !this.#stopped) {
      const hint = "It used the t of another test, or ran that test's code.";
      log.fail(
        problem('TEST_THREW', 'The test was ended by a stop that was not its own', {
          place: this.place,
          hint,
        }),
      );
    }
    this.ended = true;
    log.close();
    const status = log.failures > 0 ? 'failed' : this.#skipped ? 'skipped' : 'passed';
    return { status, reason: status === 'skipped' ? this.#skipped?.reason : undefined, ms: now() - since };
  }

  /** Something that the test may be waiting for will never happen. */
  interrupt(): void {
    this.cutShort = true;
    this.#limit.shorten(WIND_UP_MS * Math.max(1, this.stage.rules.timeoutScale));
  }

  #step(subject: string, step: Step): Promise<void> | undefined {
    try {
      const result = this.#act(step);
      const vet = this.#cleaning ? undefined : refuseCleanUp;
      vet?.(result);
      if (!isThenable(result)) return undefined;
      const work = result instanceof Promise ? result : this.#act(() => Promise.resolve(result));
      return this.#limit
        .wait(work, (thrown) => this.#threw(subject, thrown), vet)
        .then((inTime) => (inTime ? undefined : this.#giveUp(subject)));
    } catch (thrown) {
      this.#threw(subject, thrown);
      return undefined;
    }
  }

  #threw(subject: string, thrown: unknown): void {
    this.cutShort = true;
    if (isStopSignal(thrown) || (this.#muted && !this.#cleaning)) return;
    const code: ProblemCode = subject === 'The test' ? 'TEST_THREW' : 'HOOK_THREW';
    const failure = thrownProblem(code, `${subject} threw`, thrown);
    this.log.fail({ ...failure, detail: { ...failure.detail, place: failure.detail?.place ?? this.place } });
  }

  #giveUp(subject: string): void {
    const wasGivenUp = this.abandoned;
    const explained = this.cutShort && !this.#cleaning && !this.#limit.passed;
    this.abandoned = true;
    this.cutShort = true;
    if (!explained) this.#timeOut(subject, 'pending');
    this.#act(() => this.#abort?.abort(this.#abortReason()));
    // The steps that are left get one more stretch between them.
    const { log, test } = this;
    if (!wasGivenUp)
      this.#limit = this.stage.begin(
        Math.min(test.limit, CLEAN_UP_MS),
        log.index,
        log.index + 1,
        'The clean-up',
      );
  }

  #timeOut(subject: string, state: 'pending' | 'finished'): void {
    this.#timedOut = true;
    const { ms, since } = this.#limit;
    const message =
      state === 'finished'
        ? `${subject} took ${duration(now() - since)}, past its limit of ${duration(ms)}`
        : this.#limit.passed
          ? `${subject} did not finish within its limit of ${duration(ms)}`
          : `${subject} did not finish`;
    const explanations = this.explainers.splice(0).flatMap((explain) => {
      try {
        return explain() ?? [];
      } catch (thrown) {
        this.#threw('A plugin', thrown);
        return [];
      }
    });
    const open = state === 'pending' ? this.stage.stillOpen(this) : [];
    if (open.length > 0) explanations.push(`It still had ${open.slice(0, 3).join(', ')}.`);
    const hint = [
      ...explanations,
      'If it needs longer, give it a limit: test(name, { timeout: ms }, fn).',
    ].join(' ');
    this.log.fail(problem('TEST_TIMEOUT', message, { place: this.place, hint }));
  }

  #abortReason(): Error {
    return new DOMException(`The runner stopped waiting for ${this.title}.`, 'TimeoutError');
  }

  #judgeCount(): void {
    const { log, place } = this;
    if (this.#plan !== undefined) {
      if (log.checks === this.#plan) return;
      const planned = `${this.#plan} ${this.#plan === 1 ? 'check' : 'checks'}`;
      log.fail(problem('PLAN_MISSED', `The test planned ${planned} but made ${log.checks}`, { place }));
    } else if (log.checks === 0 && log.failures === 0 && !this.test.checksOptional) {
      const hint =
        'A test that relies on node:assert or supertest can say so: test(name, { checks: "optional" }, fn).';
      log.fail(problem('NO_CHECKS', 'The test made no check', { place, hint }));
    }
  }

  #usedAfterEnd(what: string, check?: Check): void {
    if ((this.abandoned || this.#skipped) && currentOwner() === this) return;
    const owner = this.stage.charge(this);
    const subject = owner === this ? 'The test' : `In an earlier file, ${this.title}`;
    const failure: Problem = problem('USED_AFTER_END', `${subject} ${what} after it had ended`, {
      ...check?.detail,
      place: check?.detail?.place ?? userPlace(captureSite(16).stack) ?? this.place,
      hint: 'Await the work that does this, or return its promise.',
    });
    owner.log.fail(failure);
  }

  defer(when: 'teardown' | 'last', step: Step): void {
    if (this.ended) this.#usedAfterEnd('added a teardown');
    else (when === 'teardown' ? this.#teardowns : this.#lastSteps).push(step);
  }

  stop(): never {
    if (!this.ended) {
      this.#stopped = true;
      this.#muted = !this.#cleaning;
      if (this.#cleaning) this.cutShort = true;
      else this.interrupt();
    }
    throw stopSignal(`This ends ${this.title}.`);
  }

  check(check: Check): void {
    if (this.ended) this.#usedAfterEnd(`made the check "${check.message}"`, check);
    else if (!this.#muted) this.log.check(check);
  }

  plan(checks: number): void {
    if (this.ended) this.#usedAfterEnd('made a plan');
    if (this.#plan !== undefined) {
      throw new RunnerError(
        'BAD_ARGUMENT',
        `The test has a plan of ${this.#plan} already. Call t.plan() once.`,
      );
    }
    this.#plan = checks;
  }

  skip(reason: string | undefined): never {
    if (this.ended) this.#usedAfterEnd('called t.skip()');
    else this.#skipped ??= { reason };
    return this.stop();
  }

  signal(): AbortSignal {
    this.#abort ??= new AbortController();
    if (this.abandoned) this.#abort.abort(this.#abortReason());
    return this.#abort.signal;
  }
}
