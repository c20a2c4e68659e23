import { captureSite, failureError } from '@tapstack/assert/internal';
import type { Check, Sink } from '@tapstack/contracts';
import { appended } from './appended.js';
import type { GapReporter } from './hollow/gap-reporter.js';
import type { Method } from './method/method.js';
import { failure } from './places.js';
import { enterInternal, internally, shared } from './process-state.js';
import type { EntryPoint } from './reflection.js';

/** All that one mock will report at its next assert. */
export class Ledger implements GapReporter {
  readonly sink: Sink | undefined;
  /** In the order in which they were first mocked. */
  methods: Method[] = [];
  closed = false;
  lastGap: { hint: string } | undefined;
  /** By their sentence and line, so that a loop leaves one failure and not a million. */
  #failures: Map<string, Check> | undefined;
  /** The mock that made this one, for a step of a path or for `new`, and that asserts it. */
  parent: Ledger | undefined;
  #children: Set<Ledger> | undefined;
  #stopListening: (() => void) | undefined;

  constructor(sink: Sink | undefined) {
    this.sink = sink;
  }

  protected addMethod(method: Method): void {
    this.methods = appended(this.methods, method);
    this.#join();
  }

  #join(): void {
    if (!this.parent) return;
    this.parent.#join();
    this.parent.#children ??= new Set();
    this.parent.#children.add(this);
    this.closed = this.parent.closed;
  }

  fail(check: Check): void {
    this.#keep(`${check.message}\n${check.detail?.place}\n${check.detail?.found}`, check);
  }

  reportGap(message: string, hint: string, entry: EntryPoint): void {
    this.lastGap = { hint };
    internally(() => {
      if (!this.#failures?.has(message)) this.#keep(message, failure(message, captureSite(entry), { hint }));
    });
  }

  keepListening(listen: () => (() => void) | undefined): boolean {
    this.#join();
    if (!this.closed) this.#stopListening ??= listen();
    return this.#stopListening !== undefined;
  }

  #keep(key: string, check: Check): void {
    this.#join();
    this.#failures ??= new Map();
    if (this.#failures.has(key)) return;
    this.#failures.set(key, check);
    if (this.closed) this.sink?.check(check);
  }

  assert(entry: EntryPoint): void {
    this.#report(false, entry);
  }

  /** Judges what no assert has, at the end of a test. From now on a failure is reported at once. */
  close(): void {
    this.#report(true, this.close);
  }

  #collect(closing: boolean, checks: Check[]): void {
    if (this.#failures && !this.closed) for (const check of this.#failures.values()) checks.push(check);
    this.#failures = undefined;
    const methods = this.methods.filter(({ pending, state }) => pending || (!closing && state === 'live'));
    // Judged before the methods forget their calls, but reported after them.
    const joint: (Check | undefined)[] = [];
    for (const { jointChecks } of methods)
      if (jointChecks) joint.push(...jointChecks.map((each) => each.judge()));
    for (const method of methods) method.assert(checks);
    for (const check of joint) if (check) checks.push(check);
    if (this.#children) for (const child of this.#children) child.#collect(closing, checks);
    this.closed ||= closing;
    // Under a runner, keep listening for caught errors until the test ends. Without one, stop at this assert.
    if (this.#stopListening && (closing || !(this.sink && 'onEnd' in this.sink))) {
      this.#stopListening();
      this.#stopListening = undefined;
    }
  }

  #report(closing: boolean, entry: EntryPoint): void {
    const wasInternal = enterInternal();
    try {
      const checks: Check[] = [];
      this.#collect(closing, checks);
      if (this.sink) {
        for (const check of checks) this.sink.check(check);
      } else if (!checks.every((check) => check.ok)) {
        const failed = checks.filter((check) => !check.ok);
        throw failureError(failed, entry);
      }
    } finally {
      shared.internal = wasInternal;
    }
  }
}
