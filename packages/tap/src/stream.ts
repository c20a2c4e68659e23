import type { Check } from '@tapstack/contracts';
import { detailAsComments, detailAsYaml } from './detail.js';
import { TapError } from './errors.js';
import { comment, escapeDescription, printable } from './escape.js';
import { takeTurns } from './turns.js';
import type { Tap, TapSummary, TapVersion } from './types.js';

export interface Directive {
  word: 'SKIP' | 'TODO';
  reason: string | undefined;
}

/** A `Tap` with what only this package may do. */
export interface Stream extends Tap {
  /** Unless the subtest fails, its parent's point carries the directive. */
  subtest(name: string, directive?: Directive): Stream;
  /** Ends as a failure, with no plan if none has been written. */
  abandon(): void;
}

/** What a stream and all its subtests share. */
export interface Document {
  readonly version: TapVersion;
  readonly bailed: boolean;
  bail(reason?: string): void;
  /** Hears of each failure as it happens, and of each misuse. */
  onFailure(): void;
}

interface Placement {
  indent: string;
  plan: 'last' | 'first' | number;
  write(text: string): void;
  onEnd(ok: boolean): void;
}

function formatPoint(
  version: TapVersion,
  indent: string,
  number: number,
  { ok, message, detail }: Check,
  directive?: Directive,
): string {
  let line = `${indent}${ok ? 'ok' : 'not ok'} ${number}`;
  const description = escapeDescription(message);
  if (description) line += version === 12 ? ` ${description}` : ` - ${description}`;
  if (directive)
    line += ` # ${directive.word} ${escapeDescription(String(directive.reason ?? ''))}`.trimEnd();
  if (ok || !detail) return `${line}\n`;
  return `${line}\n${version === 12 ? detailAsComments(detail, indent) : detailAsYaml(detail, indent)}`;
}

function openStream(document: Document, { indent, plan, write, onEnd }: Placement): Stream {
  const counts = { passed: 0, failed: 0, skipped: 0, todo: 0 };
  const openSubtests = new Set<Stream>();
  let points = 0;
  let held = '';
  let summary: TapSummary | undefined;

  const turns = takeTurns((text) => {
    if (plan === 'first') held += text;
    else write(text);
  });
  if (typeof plan === 'number') write(`${indent}1..${plan}\n`);

  function refuse(code: 'TAP_ENDED' | 'TAP_INVALID_CHECK', message: string): never {
    document.onFailure();
    throw new TapError(code, message);
  }

  function accepts(text: string): boolean {
    if (document.bailed) return false;
    if (!summary) return true;
    return refuse(
      'TAP_ENDED',
      `"${text}" came after end(). Call end() last, once all work has been awaited.`,
    );
  }

  function count(ok: boolean, directive?: Directive): void {
    if (directive) counts[directive.word === 'SKIP' ? 'skipped' : 'todo']++;
    else if (ok) counts.passed++;
    else {
      counts.failed++;
      document.onFailure();
    }
  }

  function point(check: Check, directive?: Directive): void {
    // A promise or another truthy value in `ok` must not pass.
    if (typeof check?.ok !== 'boolean' || typeof check.message !== 'string') {
      refuse(
        'TAP_INVALID_CHECK',
        `A check's "ok" is of type ${typeof check?.ok} and its "message" of type ${typeof check?.message}. ` +
          'Pass { ok: boolean, message: string }.',
      );
    }
    if (!accepts(check.message)) return;
    count(check.ok, directive);
    turns.write(formatPoint(document.version, indent, ++points, check, directive));
  }

  function subtest(name: string, directive?: Directive): Stream {
    const message = String(name);
    if (!accepts(message)) return stream;
    const number = ++points;
    const turn = turns.take();
    const title = printable(message).trim();
    turn.write(title ? `${indent}# Subtest: ${title}\n` : `${indent}# Subtest\n`);
    const child = openStream(document, {
      indent: `${indent}    `,
      plan: plan === 'first' ? 'first' : 'last',
      write: turn.write,
      onEnd(ok) {
        const applied = ok ? directive : undefined;
        const check = { ok: ok && applied?.word !== 'TODO', message };
        openSubtests.delete(child);
        count(check.ok, applied);
        turn.write(formatPoint(document.version, indent, number, check, applied));
        turn.finish();
      },
    });
    openSubtests.add(child);
    return child;
  }

  function close(whole: boolean): TapSummary {
    for (const child of openSubtests) {
      child.note('This subtest was never ended. Call its end().');
      child.abandon();
    }
    const missedPlan = typeof plan === 'number' && plan !== points;
    summary = { ok: whole && counts.failed === 0 && !missedPlan, ...counts };
    if (!summary.ok) document.onFailure();
    // A plan under a bail would claim that the stream is whole.
    const planLine = document.bailed && indent === '' ? '' : `${indent}1..${points}\n`;
    const rest = plan === 'first' ? planLine + held : plan === 'last' ? planLine : '';
    held = '';
    if (rest) write(rest);
    if (missedPlan && whole) write(comment(`The plan was ${plan}, but the count is ${points}.`, indent));
    onEnd(summary.ok);
    return summary;
  }

  const stream: Stream = {
    check: (check) => point(check),
    skip: (message, reason) => point({ ok: true, message }, { word: 'SKIP', reason }),
    todo: (check, reason) => point(check, { word: 'TODO', reason }),
    note(text) {
      if (accepts(text)) turns.write(comment(String(text), indent));
    },
    subtest,
    bail(reason) {
      if (accepts('Bail out!')) document.bail(reason);
    },
    end: () => summary ?? close(true),
    abandon() {
      if (!summary) close(false);
    },
  };
  return stream;
}

export interface Observer {
  onFailure(): void;
  onEnd(): void;
}

/** Writes the header and opens the outermost stream. */
export function openDocument(
  write: (text: string) => void,
  version: TapVersion,
  plan: Placement['plan'],
  observer?: Observer,
): Stream {
  const document = {
    version,
    bailed: false,
    bail(reason?: string): void {
      document.bailed = true;
      root.abandon();
      write(`${`Bail out! ${escapeDescription(String(reason ?? ''))}`.trimEnd()}\n`);
    },
    onFailure: () => observer?.onFailure(),
  };
  if (version !== 12) write(`TAP version ${version}\n`);
  const root = openStream(document, { indent: '', plan, write, onEnd: () => observer?.onEnd() });
  return root;
}
