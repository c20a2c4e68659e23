import type { Entry, FileResult, Problem, Summary, TestResult } from '@tapstack/contracts';
import type { ListedTest, Message } from './messages.js';

export function isFailure(entry: Entry): boolean {
  return entry.kind === 'error' || (entry.kind === 'check' && !entry.ok);
}

export function addCounts(summary: Pick<Summary, 'passed' | 'failed' | 'skipped'>, result: FileResult): void {
  for (const { status } of result.tests) summary[status === 'todo' ? 'skipped' : status]++;
  if (result.entries.some(isFailure)) summary.failed++;
}

const tenths = (ms: number): number => Math.round(ms * 10) / 10;

/** Builds a file's result from the messages of the one or more processes that ran it. */
export class FileRecord {
  /** Undefined until the file has loaded. */
  ids: string[] | undefined;
  readonly result: FileResult;
  readonly #done = new Set<number>();

  constructor(file: string) {
    this.result = { file, ms: 0, tests: [], entries: [] };
  }

  /** The first test that has no verdict yet. */
  get next(): number | undefined {
    const index = this.result.tests.findIndex((_, at) => !this.#done.has(at));
    return index < 0 ? undefined : index;
  }

  take(message: Message): void {
    if (message.type === 'tests') this.#list(message.tests);
    else if (message.type === 'entries') {
      for (const entry of message.entries) {
        this.add(
          message.index,
          typeof entry === 'string' ? { kind: 'check', ok: true, message: entry } : entry,
        );
      }
    } else if (message.type === 'output') this.addOutput(message.index, message.text);
    else if (message.type === 'done') {
      const test = this.result.tests[message.index];
      if (!test) return;
      this.#done.add(message.index);
      test.ms = tenths(message.ms);
      if (test.status === 'failed') return;
      test.status = message.status;
      if (message.reason !== undefined) test.reason = message.reason;
    }
  }

  add(index: number, entry: Entry): void {
    const test = this.result.tests[index];
    (test ?? this.result).entries.push(entry);
    if (test && isFailure(entry)) {
      test.status = 'failed';
      delete test.reason;
    }
  }

  addOutput(index: number, text: string): void {
    const owner = this.result.tests[index] ?? this.result;
    if (text) owner.output = (owner.output ?? '') + text;
  }

  /** Fails those of these tests that have no verdict yet. Gives whether there were any. */
  failTests(from: number, to: number, failure: Problem, ms = 0): boolean {
    let any = false;
    for (let index = from; index < to; index++) {
      if (this.#done.has(index)) continue;
      this.add(index, failure);
      this.take({ type: 'done', index, status: 'failed', ms });
      any = true;
    }
    return any;
  }

  skipRest(reason: string): void {
    for (let index = this.next ?? Number.POSITIVE_INFINITY; index < this.result.tests.length; index++) {
      if (!this.#done.has(index)) this.take({ type: 'done', index, status: 'skipped', reason, ms: 0 });
    }
  }

  finish(ms: number): void {
    this.result.ms = tenths(ms);
  }

  #list(tests: ListedTest[]): void {
    if (this.ids) return;
    this.ids = tests.map((test) => test.id);
    this.result.tests = tests.map(
      ({ name, groups, kind, tags, line }): TestResult => ({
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
