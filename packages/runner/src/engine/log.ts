import type { Check, Detail, Entry, Problem } from '@tapstack/contracts';
import { problem } from '../problems/errors.js';
import { asPath } from '../problems/sites.js';
import { capped } from '../problems/thrown.js';
import type { Message } from '../protocol/messages.js';

const { relative, isAbsolute, sep } = process.getBuiltinModule('node:path');

const MOST_ENTRIES = 10_000;
const MOST_FAILURES = 1_000;
const LONGEST_TEXT = 10_000;
const LONGEST_DETAIL = 100_000;
const DETAIL_KEYS = ['place', 'path', 'found', 'wanted', 'diff', 'hint', 'stack'] as const;

/** Where messages go: to the supervisor, or straight into a result. */
export interface Journal {
  /** May hold the message until the next flush. */
  add(message: Message): void;
  flush(): void;
}

const text = (value: unknown): string => capped(String(value), LONGEST_TEXT);

export function fromRoot(root: string, place: string): string {
  const path = asPath(place);
  if (sep === '/' && path.startsWith(`${root}/`) && !path.includes('/.')) return path.slice(root.length + 1);
  return isAbsolute(path) ? relative(root, path).replaceAll(sep, '/') : path;
}

/** A plugin may hand over anything, and it has to survive JSON. */
export function portable(root: string, detail: Detail): Detail {
  const copy: Detail = {};
  for (const key of DETAIL_KEYS) {
    if (detail[key] !== undefined) copy[key] = capped(String(detail[key]), LONGEST_DETAIL);
  }
  if (copy.place) copy.place = fromRoot(root, copy.place);
  return copy;
}

/** What happens in one test, or in a file outside its tests. A failure is sent at once, as a crash may follow. */
export class Log {
  checks = 0;
  failures = 0;
  #pending: (Entry | string)[] = [];
  #kept = 0;
  #dropped = 0;
  #droppedContext: Entry | undefined;

  constructor(
    private readonly journal: Journal,
    private readonly root: string,
    readonly index: number,
  ) {}

  check({ ok, message, detail }: Check): void {
    this.checks++;
    if (ok === true) this.#keep(text(message));
    else this.fail({ kind: 'check', ok: false, message, detail });
  }

  note(note: string): void {
    this.#keep({ kind: 'note', text: text(note) });
  }

  warn(warning: string, place: string | undefined): void {
    this.note(place ? `${warning}, at ${fromRoot(this.root, place)}` : warning);
  }

  when(context: string): void {
    const entry: Entry = { kind: 'when', text: text(context) };
    if (!this.#keep(entry)) this.#droppedContext = entry;
  }

  fail(failure: Problem | ({ kind: 'check' } & Check)): void {
    if (++this.failures > MOST_FAILURES) {
      if (this.failures > MOST_FAILURES + 1) return;
      this.#pending.push(
        problem('TOO_MANY_FAILURES', `Failures after the first ${MOST_FAILURES} are not listed`),
      );
    } else {
      if (this.#droppedContext) this.#pending.push(this.#droppedContext);
      this.#droppedContext = undefined;
      const detail = failure.detail ? portable(this.root, failure.detail) : undefined;
      // The loader names files by their whole paths.
      const named = failure.kind === 'error' && failure.code === 'LOAD_FAILED' && this.root !== sep;
      const message = text(named ? failure.message.replaceAll(this.root + sep, '') : failure.message);
      this.#pending.push({ ...failure, message, detail });
    }
    this.send();
    this.journal.flush();
  }

  send(): void {
    if (this.#pending.length === 0) return;
    this.journal.add({ type: 'entries', index: this.index, entries: this.#pending });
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
