// Finds what a file hides from Jest: tests without an assertion, and assertions that come too late to count.
import { lateAssertion, noAssertion, unawaitedAssertion } from '@tapstack/dialect/findings';
import { assertsInSource, statementAt } from '@tapstack/dialect/foreign-assertions';
import { parsePlace } from '@tapstack/inlined/stack-frames';
import { readText } from '@tapstack/loader/internal';
import {
  captureSite,
  type FileContext,
  type RunningTest,
  type Site,
  userPlace,
} from '@tapstack/runner/extension';
import type { Assertion, AssertionListener } from '../api/expect.js';
import type { Case } from '../api/tree.js';
import { logFinding } from '../problems/log-finding.js';

const SITE_DEPTH = 12;

/** `await` calls `then` on any promise but one of `Promise` itself, so this one can tell whether it was awaited. */
class WatchedPromise extends Promise<unknown> {
  onThen: (() => void) | undefined;

  static override get [Symbol.species](): PromiseConstructor {
    return Promise;
  }

  // biome-ignore lint/suspicious/noThenProperty: it is a promise
  override then<A, B>(
    ...handlers: [
      ((value: unknown) => A | PromiseLike<A>) | null,
      ((reason: unknown) => B | PromiseLike<B>) | null,
    ]
  ): Promise<A | B> {
    this.onThen?.();
    return super.then(...handlers);
  }
}

interface Tally {
  assertions: number;
  unawaited: Set<Site>;
}

export class AssertionWatch implements AssertionListener {
  readonly #running = new Map<RunningTest, Tally>();
  readonly #failed = new WeakMap<object, Assertion>();
  #lines: string[] | undefined;

  constructor(private readonly file: FileContext) {}

  begin(test: RunningTest): void {
    this.#running.set(test, { assertions: 0, unawaited: new Set() });
  }

  /** @param excused The test needs no assertion of ours: it failed, or says so, or used another `expect`. */
  end(test: RunningTest<Case>, excused: boolean): void {
    const tally = this.#running.get(test);
    this.#running.delete(test);
    if (!tally || test.log.failures > 0) return;
    for (const site of tally.unawaited) logFinding(test.log, unawaitedAssertion(userPlace(site.stack)));
    if (excused || tally.assertions > 0 || assertsInSource(`${this.#sourceOf(test)}\n${test.test.data.fn}`))
      return;
    logFinding(test.log, noAssertion(test.place));
  }

  /** Counts an assertion of any library for the test that is running. */
  count(): void {
    for (const tally of this.#tallies()) tally.assertions++;
  }

  onAssertion(): void {
    const owner = this.file.currentTest();
    // The rows of `each` share their text, and one row's timer may call the next one's `waitFor`.
    const isPast =
      owner?.ended && ![...this.#running.keys()].some(({ test }) => test.line === owner.test.line);
    const late = isPast ? this.#placeInside(owner) : undefined;
    if (owner && late) logFinding(owner.log, lateAssertion(late));
    else this.count();
  }

  onPromise(promise: PromiseLike<unknown>): PromiseLike<unknown> {
    const [tally, other] = this.#tallies();
    if (!tally || other) return promise;
    const site = captureSite(SITE_DEPTH);
    const watched = new WatchedPromise((resolve, reject) => promise.then(resolve, reject));
    tally.unawaited.add(site);
    watched.onThen = () => tally.unawaited.delete(site);
    return watched;
  }

  onFailure(error: unknown, assertion: Assertion): void {
    const compared = assertion.modifiers.length === 0 && typeof error === 'object' && error !== null;
    if (compared && !this.#failed.has(error)) this.#failed.set(error, assertion);
  }

  /** The call of a matcher that threw this. */
  assertionBehind(thrown: unknown): Assertion | undefined {
    return this.#failed.get(Object(thrown));
  }

  /** A server that an earlier test started works for whichever tests are running now. */
  #tallies(): Tally[] {
    const owner = this.file.currentTest();
    const own = owner && this.#running.get(owner);
    return own ? [own] : [...this.#running.values()];
  }

  /** The caller's place, if it lies in the test's own text. Elsewhere, the test may only have started the work. */
  #placeInside(test: RunningTest): string | undefined {
    const place = userPlace(captureSite(SITE_DEPTH).stack);
    const { path, line = 0 } = parsePlace(place ?? '') ?? {};
    const offset = line - test.test.line;
    const isInside =
      path === this.file.path && offset >= 0 && offset < this.#sourceOf(test).split('\n').length;
    return isInside ? place : undefined;
  }

  #sourceOf({ test }: RunningTest): string {
    this.#lines ??= readText(this.file.path).split(/\r\n?|\n/);
    return test.line > 0 ? statementAt(this.#lines, test.line) : '';
  }
}
