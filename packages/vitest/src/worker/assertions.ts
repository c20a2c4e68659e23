// Notices assertions, to find the tests that make none and those that make one too late.

import type { Finding } from '@tapstack/contracts';
import { lateAssertion, noAssertion, unawaitedAssertion } from '@tapstack/dialect/findings';
import { assertsInSource, statementAt } from '@tapstack/dialect/foreign-assertions';
import { parseStack, placeOfFrame } from '@tapstack/inlined/stack-frames';
import {
  captureSite,
  type FileContext,
  type Log,
  type RunningTest,
  userPlace,
} from '@tapstack/runner/extension';

/** These assert by not being reached, or by counting. */
const VITEST_SIGNS = /\bexpect\.(?:assertions|hasAssertions|unreachable)\b|\bwaitUntil\b/;

export function logFinding(log: Log, { code, message, place }: Finding): void {
  log.finding({ code, message, detail: { place } });
}

export class Assertions {
  /** The running tests that have made no assertion yet. */
  readonly #silent = new Set<RunningTest>();
  readonly #late = new Set<RunningTest>();
  #lines: string[] | undefined;

  constructor(
    private readonly file: FileContext,
    private readonly source: string,
  ) {}

  begin(test: RunningTest): void {
    this.#silent.add(test);
  }

  /** To be called for each assertion of any library. */
  note(): void {
    const test = this.file.currentTest();
    if (test && !test.ended) this.#silent.delete(test);
    else {
      // Work that an earlier test started, such as a server, may be asserting for those that run now.
      this.#silent.clear();
      if (test) this.#noteLate(test);
    }
  }

  noteUnawaited(stack: string): void {
    logFinding((this.file.currentTest() ?? this.file).log, unawaitedAssertion(userPlace(stack)));
  }

  end(test: RunningTest, passed: boolean): void {
    if (!this.#silent.delete(test) || !passed) return;
    const text = this.#textOf(test);
    if (text && !assertsInSource(text) && !VITEST_SIGNS.test(text))
      logFinding(test.log, noAssertion(test.place));
  }

  #textOf({ test }: RunningTest): string {
    this.#lines ??= this.source.split(/\r\n?|\n/);
    return test.line > 0 ? statementAt(this.#lines, test.line) : '';
  }

  /** It is late only if it is written inside that test. */
  #noteLate(running: RunningTest): void {
    if (this.#late.has(running)) return;
    const first = running.test.line;
    const last = first + this.#textOf(running).split('\n').length - 1;
    const frames = parseStack(captureSite(20).stack ?? '');
    const frame = frames.find(
      ({ location, line }) => location === this.file.path && line >= first && line <= last,
    );
    if (!frame) return;
    this.#late.add(running);
    logFinding(running.log, lateAssertion(placeOfFrame(frame)));
  }
}
