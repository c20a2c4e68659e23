import type { FileResult, TestResult } from '@tapstack/contracts';
import { isFailure } from '@tapstack/inlined/failures';
import { fileLabel } from '@tapstack/inlined/file-identity';
import { fullName } from '@tapstack/inlined/full-name';
import { casesOf } from '../cases.js';
import type { Explain } from '../failure/explain.js';
import { countAs } from '../results.js';
import { oneLine } from '../text/visible.js';
import { leaf, parent } from './markup.js';
import { caseChildren, outputElements } from './test-case.js';

export type Tally = Record<'tests' | 'failures' | 'errors' | 'skipped', number>;

export interface SuiteSettings {
  timestamp: string;
  /** Turns a path that is relative to the run's root into the one to write. */
  pathOf(file: string): string;
  /** Leaves out the attributes that the schema of Jenkins' xUnit plugin lacks. */
  strict: boolean;
  explain: Explain;
}

export function seconds(ms: number): string {
  return (ms / 1000).toFixed(3);
}

function outcomeOf({ status, entries }: TestResult): Exclude<keyof Tally, 'tests'> | undefined {
  if (status === 'failed') return entries.find(isFailure)?.kind === 'error' ? 'errors' : 'failures';
  return countAs(status) === 'skipped' ? 'skipped' : undefined;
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

/** Counts a file's cases, and adds them to `total` too. */
export function countCases(result: FileResult, total: Tally): Tally {
  const tally: Tally = { tests: 0, failures: 0, errors: 0, skipped: 0 };
  for (const test of casesOf(result)) {
    const outcome = outcomeOf(test);
    for (const counts of [tally, total]) {
      counts.tests += 1;
      if (outcome) counts[outcome] += 1;
    }
  }
  return tally;
}

/** A `<testsuite>`, piece by piece. `result.file` is empty for the failures of the run as a whole. */
export function suiteText(result: FileResult, tally: Tally, settings: SuiteSettings): Iterable<string> {
  const { timestamp, pathOf, strict, explain } = settings;
  const file = result.file ? oneLine(pathOf(result.file)) : undefined;
  const classname = file ? oneLine(fileLabel({ file, project: result.project })) : 'tapstack';
  const unique = uniqueNames();

  function* children(): Generator<string> {
    if (result.cached)
      yield* parent(2, 'properties', {}, [leaf(3, 'property', { name: 'cached', value: true })]);
    for (const test of casesOf(result)) {
      const place = strict ? {} : { file, line: test.line || undefined };
      const attributes = {
        name: unique(oneLine(fullName(test))),
        classname,
        ...place,
        time: seconds(test.ms),
      };
      yield* parent(2, 'testcase', attributes, caseChildren(result, test, explain));
    }
    yield* outputElements(2, result.entries.some(isFailure) ? undefined : result.output, result.findings);
  }
  return parent(
    1,
    'testsuite',
    { name: classname, ...tally, time: seconds(result.ms), timestamp, file },
    children(),
  );
}
