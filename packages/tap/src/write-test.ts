import type { Check, Entry, Finding, Problem, TestResult } from '@tapstack/contracts';
import { isFailure, isFlaky } from '@tapstack/inlined/failures';
import { fullName } from '@tapstack/inlined/full-name';
import { detailAsLines } from './detail.js';
import { splitLines } from './escape.js';
import type { Tap } from './types.js';

function problemAsCheck({ code, message, detail }: Problem): Check {
  const coded = { ...detail, code };
  return { ok: false, message, detail: coded };
}

/** Writes entries in order. With `mayFail`, the failures among them are marked as to-dos. */
export function writeEntries(tap: Tap, entries: Entry[], mayFail = false): void {
  for (const entry of entries) {
    if (entry.kind === 'when') tap.note(`When ${entry.text}`);
    else if (entry.kind === 'note') tap.note(entry.text);
    else {
      const check = entry.kind === 'error' ? problemAsCheck(entry) : entry;
      if (mayFail && !check.ok) tap.todo(check);
      else tap.check(check);
    }
  }
}

export function writeOutput(tap: Tap, output: string | undefined): void {
  if (!output) return;
  const lines = splitLines(output).map((line) => (line ? `| ${line}` : '|'));
  tap.note(`Output:\n${lines.join('\n')}`);
}

export function writeFindings(tap: Tap, findings: Finding[] = []): void {
  for (const { code, message, place } of findings)
    tap.note(`Finding ${code}${place ? ` at ${place}` : ''}: ${message}`);
}

/** As comments, since a point of an earlier try would be counted, and a failed one would fail the test. */
function writeAttempts(tap: Tap, result: TestResult): void {
  const { attempts = [] } = result;
  if (isFlaky(result)) tap.note(`Flaky: passed on try ${attempts.length + 1}.`);
  for (const [at, { entries, output }] of attempts.entries()) {
    for (const failure of entries.filter(isFailure)) {
      const { message, detail = {} } = failure.kind === 'error' ? problemAsCheck(failure) : failure;
      tap.note([`Try ${at + 1} failed: ${message}`, ...detailAsLines(detail)].join('\n'));
    }
    writeOutput(tap, output);
  }
}

/**
 * Writes a test's earlier tries, entries, findings and output into `tap`, and leaves it open. Where the
 * entries alone don't tell the test's status (it was skipped, or made no check), a point with the test's name does.
 */
export function writeTest(tap: Tap, result: TestResult): void {
  const { status, entries, reason } = result;
  const message = fullName(result);
  writeAttempts(tap, result);
  writeEntries(tap, entries, status === 'skipped' || status === 'todo');
  if (status === 'skipped') tap.skip(message, reason);
  else if (status === 'todo') tap.todo({ ok: false, message }, reason);
  else {
    const ok = status === 'passed';
    const told = entries.some(
      (entry) => entry.kind === 'error' || (entry.kind === 'check' && (ok || !entry.ok)),
    );
    if (!told) tap.check({ ok, message });
  }
  writeFindings(tap, result.findings);
  writeOutput(tap, result.output);
}
