import type { Entry, FailedAttempt, FileResult, Finding, Problem, TestResult } from '@tapstack/contracts';
import { isFailure } from '@tapstack/inlined/failures';
import { printedText } from './captured-output.js';
import type { ListedTest, Message, Resume, TestId } from './messages.js';

const tenths = (ms: number): number => Math.round(ms * 10) / 10;

/** Builds a file's result from the messages of the one or more processes that ran it. */
export class FileRecord {
  /** The tests' full names. Undefined until the file has loaded. */
  ids: string[] | undefined;
  readonly result: FileResult;
  #retries: number[] = [];
  readonly #finished = new Set<TestId>();

  constructor(file: string, project?: string) {
    this.result = { file, ...(project && { project }), ms: 0, tests: [], entries: [] };
  }

  /** The tests that have no verdict yet. */
  get unfinished(): TestId[] {
    return [...this.result.tests.keys()].filter((test) => !this.#finished.has(test));
  }

  get failed(): boolean {
    return this.result.entries.some(isFailure) || this.result.tests.some((test) => test.status === 'failed');
  }

  /** What the next process needs to know. */
  resume(serial: boolean): Resume {
    const attempts = this.unfinished.map((test) => [test, this.#failedAttempts(test)]);
    const retried = attempts.filter(([, count]) => count);
    return { finished: [...this.#finished], attempts: Object.fromEntries(retried), serial };
  }

  take(message: Message): void {
    switch (message.type) {
      case 'tests':
        this.#list(message.tests);
        break;
      case 'entries':
        for (const given of message.entries) {
          const entry: Entry =
            typeof given === 'string' ? { kind: 'check', ok: true, message: given } : given;
          const earlier = this.result.tests[message.test]?.attempts?.[message.attempt];
          if (earlier) earlier.entries.push(entry);
          else this.add(message.test, entry);
        }
        break;
      case 'finding':
        this.#addFinding(message.test, message.finding);
        break;
      case 'output':
        this.addOutput(message.test, printedText(message));
        break;
      case 'retry':
        this.#retry(message.test, message.ms);
        break;
      case 'done':
        this.#finish(message);
    }
  }

  add(id: TestId, entry: Entry): void {
    const test = this.result.tests[id];
    (test ?? this.result).entries.push(entry);
    if (test && isFailure(entry)) {
      test.status = 'failed';
      delete test.reason;
    }
  }

  addOutput(id: TestId, text: string): void {
    const owner = this.result.tests[id] ?? this.result;
    if (text) owner.output = (owner.output ?? '') + text;
  }

  /** Fails those of these tests that have no verdict yet. Gives whether there were any. */
  failTests(tests: TestId[], failure: Problem, ms = 0): boolean {
    const open = tests.filter((test) => !this.#finished.has(test));
    for (const test of open) {
      this.add(test, failure);
      this.#finish({ type: 'done', test, status: 'failed', ms });
    }
    return open.length > 0;
  }

  /** Fails the test's latest attempt only, if it may have another. Gives whether it may. */
  failAttempt(test: TestId, failure: Problem, ms: number): boolean {
    if (this.#finished.has(test) || this.#failedAttempts(test) >= (this.#retries[test] ?? 0)) return false;
    this.add(test, failure);
    this.#retry(test, ms);
    return true;
  }

  /** Forgets the latest attempt of a test that has not failed, so that it runs again. */
  reopen(id: TestId): void {
    const test = this.result.tests[id];
    if (!test || (test.status === 'failed' && this.#finished.has(id))) return;
    this.#finished.delete(id);
    this.#clear(test);
  }

  skipRest(reason: string): void {
    for (const test of this.unfinished)
      this.#finish({ type: 'done', test, status: 'skipped', reason, ms: 0 });
  }

  finish(ms: number): void {
    this.result.ms = tenths(ms);
  }

  #failedAttempts(test: TestId): number {
    return this.result.tests[test]?.attempts?.length ?? 0;
  }

  #clear(test: TestResult): void {
    test.status = 'skipped';
    test.entries = [];
    delete test.output;
    delete test.findings;
  }

  #retry(id: TestId, ms: number): void {
    const test = this.result.tests[id];
    if (!test) return;
    const { entries, output } = test;
    const attempt: FailedAttempt = { ms: tenths(ms), entries, ...(output && { output }) };
    test.attempts = [...(test.attempts ?? []), attempt];
    this.#clear(test);
  }

  #finish({ test: id, status, reason, ms }: Extract<Message, { type: 'done' }>): void {
    const test = this.result.tests[id];
    if (!test) return;
    this.#finished.add(id);
    test.ms = tenths(ms);
    if (test.status === 'failed') return;
    // A test that failed and then had no chance of another attempt has still failed.
    const last = status === 'skipped' ? test.attempts?.pop() : undefined;
    if (test.attempts?.length === 0) delete test.attempts;
    if (last) Object.assign(test, last, { status: 'failed' });
    else Object.assign(test, { status }, reason !== undefined && { reason });
  }

  #addFinding(id: TestId, finding: Finding): void {
    const owner = this.result.tests[id] ?? this.result;
    owner.findings ??= [];
    // A file that is loaded again after a crash reports its own findings again.
    const same = ({ message, place }: Finding): boolean =>
      message === finding.message && place === finding.place;
    if (!owner.findings.some(same)) owner.findings.push(finding);
  }

  #list(tests: ListedTest[]): void {
    if (this.ids) return;
    this.ids = tests.map((test) => test.id);
    this.#retries = tests.map((test) => test.retry ?? 0);
    this.result.tests = tests.map(
      ({ id, name, groups, kind, tags, line }): TestResult => ({
        id,
        name,
        groups,
        kind,
        tags,
        line,
        status: 'skipped',
        ms: 0,
        entries: [],
      }),
    );
  }
}
