import type { Entry, Finding, TestResult } from '@tapstack/contracts';
import { isFlaky } from '@tapstack/inlined/failures';
import type { FileIdentity } from '@tapstack/inlined/file-identity';
import type { Explain } from '../failure/explain.js';
import { firstIncidents, incidentsOf } from '../failure/incidents.js';
import { rerunCommand } from '../failure/place.js';
import { plainText } from '../failure/plain.js';
import { counted } from '../text/counted.js';
import { oneLine, printed, shortened } from '../text/visible.js';
import { leaf, parent } from './markup.js';

const failuresShown = 50;
const longestMessage = 1000;
/** libxml2, on which many readers stand, refuses a text of 10 MB, and a character may take three bytes. */
const longestText = 3_000_000;
const depth = 3;

/** One text for all the failures of a try, because readers take only the first element, or count each. */
function describeFailures(entries: Entry[], explain: Explain, closing = '') {
  const { incidents, notes } = incidentsOf(entries);
  const shown = firstIncidents(incidents, failuresShown);
  const first = shown[0]?.failure;
  const parts = [
    ...shown.map((incident) => plainText(incident, explain)),
    incidents.length > shown.length && `… and ${counted(incidents.length - shown.length, 'more failure')}.`,
    notes.map((note) => `• ${printed(note)}`).join('\n'),
    closing,
  ];
  const message = shortened(printed(first?.message ?? 'The test failed.'), longestMessage);
  return {
    isError: first?.kind === 'error',
    attributes: { message, type: first?.kind === 'error' ? oneLine(first.code) : 'CHECK_FAILED' },
    text: shortened(parts.filter(Boolean).join('\n\n'), longestText),
  };
}

export function outputElements(
  level: number,
  output: string | undefined,
  findings: Finding[] = [],
): string[] {
  const found = findings.map(
    ({ code, message, place }) => `Finding ${code}${place ? ` at ${place}` : ''}: ${message}`,
  );
  return Object.entries({ 'system-out': output, 'system-err': found.join('\n') }).flatMap(([name, text]) =>
    text ? leaf(level, name, {}, shortened(printed(text), longestText)) : [],
  );
}

/** The children of a `<testcase>`. Earlier tries are written as Maven Surefire writes them. */
export function* caseChildren(owner: FileIdentity, test: TestResult, explain: Explain): Generator<string> {
  if (test.status === 'failed') {
    const rerun = owner.file && `Rerun: ${oneLine(rerunCommand(owner, test.line))}`;
    const { isError, attributes, text } = describeFailures(test.entries, explain, rerun);
    yield leaf(depth, isError ? 'error' : 'failure', attributes, text);
  } else if (test.status !== 'passed') {
    const message = [test.status === 'todo' && 'To do', test.reason].filter(Boolean).join(': ');
    yield leaf(depth, 'skipped', { message: oneLine(message) || undefined });
  }
  for (const { entries, output } of test.attempts ?? []) {
    const { isError, attributes, text } = describeFailures(entries, explain);
    const name = `${isFlaky(test) ? 'flaky' : 'rerun'}${isError ? 'Error' : 'Failure'}`;
    yield* parent(depth, name, attributes, [
      leaf(depth + 1, 'stackTrace', {}, text),
      ...outputElements(depth + 1, output),
    ]);
  }
  yield* outputElements(depth, test.output, test.findings);
}
