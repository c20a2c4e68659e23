import type { Entry, FileResult, Summary, TestResult } from '@tapstack/contracts';
import { isFailure } from '@tapstack/inlined/failures';
import { outsideTests, wholeRun } from './results.js';

function failedCase(name: string, entries: Entry[], output?: string): TestResult {
  return { name, groups: [], kind: 'unit', tags: [], line: 0, status: 'failed', ms: 0, entries, output };
}

/** A file's tests and, as one more, its own failures: formats that know only tests must not lose them. */
export function casesOf({ tests, entries, output }: FileResult): TestResult[] {
  return entries.some(isFailure) ? [...tests, failedCase(outsideTests, entries, output)] : tests;
}

/** The failures of the run itself. A failed run in which nothing else failed always has one. */
export function casesOfRun({ ok, failed, problems }: Summary): TestResult[] {
  if (ok || failed > 0 || problems.length > 0) return problems.map((each) => failedCase(wholeRun, [each]));
  return [failedCase(wholeRun, [{ kind: 'error', code: 'RUN_FAILED', message: 'The run failed.' }])];
}
