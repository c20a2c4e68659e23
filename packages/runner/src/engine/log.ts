import type { Check, Detail, Entry, Problem } from '@tapstack/contracts';
import { problem } from '../problems/errors.js';
import { fromRoot, portable } from '../problems/places.js';
import { capped } from '../problems/thrown.js';
import type { Message, TestId } from '../protocol/messages.js';

const { sep } = process.getBuiltinModule('node:path');

const MOST_ENTRIES = 10_000;
const MOST_FAILURES = 1_000;
const MOST_FINDINGS = 100;
const LONGEST_TEXT = 10_000;

/** Where messages go: to the host, or straight into a result. */
export interface Journal {
  /** May hold the message until the next flush. */
  add(message: Message): void;
  flush(): void;
}

/** What the logs of one file share. */
export interface LogTarget {
  readonly journal: Journal;
  readonly root: string;
  readonly rules: { readonly strict?: boolean | undefined };
  onFailure(log: Log): void;
}

const text = (value: unknown): string => capped(String(value), LONGEST_TEXT);

/** What happens in one attempt at a test, or in a file outside its tests. A failure is sent at once, as a crash may follow. */
export class Log {
  checks = 0;
  failures = 0;
  #findings = 0;
  #pending: (Entry | string)[] = [];
  #kept = 0;
  #dropped = 0;
  #droppedContext: Entry | undefined;

  constructor(
    private readonly target: LogTarget,
    readonly test: TestId,
    readonly attempt = 0,
  ) {}

  check({ ok, message, detail }: Check): void {
    this.checks++;
    if (ok === true) this.#keep(text(message));
    else this.fail({ kind: 'check', ok: false, message, detail });
  }

  note(note: string): void {
    this.#keep({ kind: 'note', text: text(note) });
  }

  when(context: string): void {
    const entry: Entry = { kind: 'when', text: text(context) };
    if (!this.#keep(entry)) this.#droppedContext = entry;
  }

  /** Lists a weakness among what the suite hides. Under `--strict` it is a failure. */
  finding({ code, message, detail }: { code: string; message: string; detail?: Detail | undefined }): void {
    const { journal, root, rules } = this.target;
    if (rules.strict) this.fail({ kind: 'error', code, message, detail });
    else if (++this.#findings <= MOST_FINDINGS) {
      const finding = { code, message: text(message), place: detail?.place && fromRoot(root, detail.place) };
      journal.add({ type: 'finding', test: this.test, attempt: this.attempt, finding });
    }
  }

  fail(failure: Problem | ({ kind: 'check' } & Check)): void {
    const { journal, root } = this.target;
    if (++this.failures > MOST_FAILURES) {
      if (this.failures > MOST_FAILURES + 1) return;
      this.#pending.push(
        problem('TOO_MANY_FAILURES', `Failures after the first ${MOST_FAILURES} are not listed`),
      );
    } else {
      if (this.#droppedContext) this.#pending.push(this.#droppedContext);
      this.#droppedContext = undefined;
      const detail = failure.detail ? portable(root, failure.detail) : undefined;
      // The loader names files by their whole paths.
      const named = failure.kind === 'error' && failure.code === 'LOAD_FAILED' && root !== sep;
      const message = text(named ? failure.message.replaceAll(root + sep, '') : failure.message);
      this.#pending.push({ ...failure, message, detail });
    }
    this.target.onFailure(this);
    this.send();
    journal.flush();
  }

  send(): void {
    if (this.#pending.length === 0) return;
    const { test, attempt } = this;
    this.target.journal.add({ type: 'entries', test, attempt, entries: this.#pending });
    this.#pending = [];
  }

  close(): void {
    if (this.#dropped > 0) {
      this.#pending.push({
        kind: 'note',
        text: `${this.#dropped} more passing checks and notes are not listed`,
      });
    }
    this.#dropped = 0;
    this.send();
  }

  #keep(entry: Entry | string): boolean {
    if (this.#kept++ < MOST_ENTRIES) return this.#pending.push(entry) > 0;
    this.#dropped++;
    return false;
  }
}
