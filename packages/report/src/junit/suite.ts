import type { FileResult, TestResult } from '@tapstack/contracts';
import { element, type XmlElement } from '@tapstack/xml';
import { casesOf } from '../cases.js';
import type { Explain } from '../failure/explain.js';
import { rerunCommand } from '../failure/place.js';
import { plainText } from '../failure/plain.js';
import { firstIncidents, storyOf } from '../failure/story.js';
import { countAs, fullName, isFailure } from '../results.js';
import { counted } from '../text/amounts.js';
import { oneLine, printed, shortened } from '../text/visible.js';

export type Tally = Record<'tests' | 'failures' | 'errors' | 'skipped', number>;

export interface Suite {
  file: string;
  tally: Tally;
  element: XmlElement;
}

const failuresTold = 50;
const longestMessage = 1000;
/** libxml2, on which many readers stand, refuses a text of 10 MB, and a character may take three bytes. */
const longestText = 3_000_000;

export function seconds(ms: number): string {
  return (ms / 1000).toFixed(3);
}

function outcomeOf({ status, entries }: TestResult): Exclude<keyof Tally, 'tests'> | undefined {
  if (status === 'failed') return entries.find(isFailure)?.kind === 'error' ? 'errors' : 'failures';
  return countAs(status) === 'skipped' ? 'skipped' : undefined;
}

/** One element tells all of a test's failures, because readers take only the first, or count each. */
function failureElement(file: string, test: TestResult, explain: Explain): XmlElement {
  const { incidents, notes } = storyOf(test.entries);
  const told = firstIncidents(incidents, failuresTold);
  const first = told[0]?.failure;
  const text = [
    ...told.map((incident) => plainText(incident, explain)),
    incidents.length > told.length && `… and ${counted(incidents.length - told.length, 'more failure')}.`,
    notes.map((note) => `• ${printed(note)}`).join('\n'),
    file && `Rerun: ${oneLine(rerunCommand(file, test.line))}`,
  ];
  const message = shortened(printed(first?.message ?? 'The test failed.'), longestMessage);
  const [name, type] = first?.kind === 'error' ? ['error', oneLine(first.code)] : ['failure', 'CHECK_FAILED'];
  return element(name, { message, type }, shortened(text.filter(Boolean).join('\n\n'), longestText));
}

function outcomeElement(file: string, test: TestResult, explain: Explain): XmlElement | undefined {
  if (test.status === 'passed') return undefined;
  if (test.status === 'failed') return failureElement(file, test, explain);
  const message = [test.status === 'todo' && 'To do', test.reason].filter(Boolean).join(': ');
  return element('skipped', { message: oneLine(message) || undefined });
}

function outputElement(output: string | undefined): XmlElement | undefined {
  return output ? element('system-out', {}, shortened(printed(output), longestText)) : undefined;
}

/** GitLab keeps one test of each name, so a pass could hide a failure. */
function uniqueNames(): (name: string) => string {
  const repeats = new Map<string, number>();
  return (name) => {
    let unique = name;
    while (repeats.has(unique)) {
      const repeat = (repeats.get(name) ?? 1) + 1;
      repeats.set(name, repeat);
      unique = `${name} (${repeat})`;
    }
    repeats.set(unique, 1);
    return unique;
  };
}

/** `result.file` is empty for the failures of the run as a whole. */
export function suiteOf(result: FileResult, timestamp: string, explain: Explain): Suite {
  const file = oneLine(result.file) || undefined;
  const classname = file ?? 'tapstack';
  const tally: Tally = { tests: 0, failures: 0, errors: 0, skipped: 0 };
  const unique = uniqueNames();
  const cases = casesOf(result).map((test) => {
    const outcome = outcomeOf(test);
    tally.tests += 1;
    if (outcome) tally[outcome] += 1;
    const name = unique(oneLine(fullName(test)));
    const attributes = { name, classname, file, line: test.line || undefined, time: seconds(test.ms) };
    return element(
      'testcase',
      attributes,
      outcomeElement(result.file, test, explain),
      outputElement(test.output),
    );
  });
  const attributes = { name: classname, ...tally, time: seconds(result.ms), timestamp, file };
  const output = result.entries.some(isFailure) ? undefined : outputElement(result.output);
  return { file: result.file, tally, element: element('testsuite', attributes, cases, output) };
}
