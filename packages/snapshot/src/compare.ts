import { explain, matches, show } from '@tapstack/assert/internal';
import type { Check } from '@tapstack/contracts';
import type { Attempt } from './attempt.js';
import { differenceFrom } from './difference.js';
import { nameOf } from './disk.js';
import type { FileRun } from './file-runs.js';
import { textInLiteral } from './inline/literal.js';
import { asWanted, printSnapshot } from './print.js';

/** What a test asked to compare. */
export interface Subject {
  run: FileRun;
  attempt: Attempt;
  value: unknown;
  varying: unknown;
}

const IF_MEANT = 'If the change is meant, run tapstack --update.';

/** The failure of a value that must not be stored, even by an update. */
function refusal(title: string, { value, varying }: Subject): Check | undefined {
  if (value instanceof Promise) {
    return { ok: false, message: `${title} is of a promise`, detail: { hint: 'Is an await missing?' } };
  }
  if (varying === undefined || matches(value, asWanted(varying))) return undefined;
  return {
    ok: false,
    message: `${title} doesn't fit its matchers`,
    detail: explain(value, asWanted(varying)),
  };
}

function missing(title: string, value: unknown, where: string): Check {
  const hint = `If the value is right, run tapstack --update to store it in ${where}.`;
  return { ok: false, message: `${title} is missing`, detail: { found: show(value, 200), hint } };
}

function passed(title: string, stored: string | undefined, text: string): Check {
  const verb = stored === text ? 'matches' : stored === undefined ? 'is added' : 'is changed';
  return { ok: true, message: `${title} ${verb}` };
}

/** Compares a value with what the snapshot file holds under `key`, or in an update stores it there. */
export function compareWithFile(subject: Subject, title: string, key: string): Check {
  const { run, attempt, value, varying } = subject;
  const stored = run.snapshots.use(attempt, key);
  const refused = refusal(title, subject);
  if (refused) return refused;
  const text = printSnapshot(value, varying);
  if (run.update && text !== stored?.text) run.snapshots.set(attempt, key, text);
  if (run.update || text === stored?.text) return passed(title, stored?.text, text);
  const name = nameOf(run.snapshots.path);
  if (!stored) return missing(title, value, name);
  const hintFor = (index: number): string =>
    `The wanted text is at ${name}:${stored.line + 1 + index}. ${IF_MEANT}`;
  return { ok: false, message: `${title} differs`, detail: differenceFrom(stored.text, text, hintFor) };
}

/** Compares a value with the literal in its call, or in an update notes what to write there. */
export function compareWithLiteral(
  subject: Subject,
  literal: string | undefined,
  place: () => string | undefined,
): Check {
  const { run, attempt, value, varying } = subject;
  const title = 'The inline snapshot';
  const refused = refusal(title, subject);
  if (refused) return refused;
  const text = printSnapshot(value, varying);
  const stored = literal === undefined ? undefined : textInLiteral(literal);
  run.inline?.record(attempt, place(), { text, stored, position: varying === undefined ? 1 : 2 });
  if (run.update || text === stored) return passed(title, stored, text);
  if (stored === undefined) return missing(title, value, 'this call');
  return { ok: false, message: `${title} differs`, detail: differenceFrom(stored, text, () => IF_MEANT) };
}
