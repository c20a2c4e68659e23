import type { Entry, FileResult, Summary, TestResult } from '@tapstack/contracts';

export type Failure = Extract<Entry, { kind: 'check' | 'error' }>;
export type Counts = Pick<Summary, 'passed' | 'failed' | 'skipped'>;

/** Whether an entry is an error or a failed check. */
export function isFailure(entry: Entry): entry is Failure {
  return entry.kind === 'error' || (entry.kind === 'check' && !entry.ok);
}

/** Adds a file's tests to `counts`. A to-do counts as skipped, and a failure outside tests as one failed test. */
export function addCounts(counts: Counts, file: Pick<FileResult, 'tests' | 'entries'>): Counts {
  for (const { status } of file.tests) counts[status === 'todo' ? 'skipped' : status]++;
  if (file.entries.some(isFailure)) counts.failed++;
  return counts;
}

/** The counts of one file. */
export function countsOf(file: Pick<FileResult, 'tests' | 'entries'>): Counts {
  return addCounts({ passed: 0, failed: 0, skipped: 0 }, file);
}

/** Whether a test passed only after it had failed. */
export function isFlaky({ status, attempts }: Pick<TestResult, 'status' | 'attempts'>): boolean {
  return status === 'passed' && attempts !== undefined && attempts.length > 0;
}
