import type { Entry, FileResult, TestInfo, TestStatus } from '@tapstack/contracts';

export type Failure = Extract<Entry, { kind: 'check' | 'error' }>;

export interface Counts {
  passed: number;
  failed: number;
  skipped: number;
}

/** What stands for a test's name where a failure belongs to a file, or to the run. */
export const outsideTests = '(outside any test)';
export const wholeRun = '(the run as a whole)';

export function isFailure(entry: Entry): entry is Failure {
  return entry.kind === 'error' || (entry.kind === 'check' && !entry.ok);
}

export function fullName(test: Pick<TestInfo, 'groups' | 'name'>): string {
  return [...test.groups, test.name].join(' > ');
}

export function countAs(status: TestStatus): keyof Counts {
  return status === 'todo' ? 'skipped' : status;
}

export function countsOf(file: FileResult): Counts {
  const counts = { passed: 0, failed: file.entries.some(isFailure) ? 1 : 0, skipped: 0 };
  for (const test of file.tests) counts[countAs(test.status)] += 1;
  return counts;
}

export function verdict({ passed, failed, skipped }: Counts): string {
  return `${passed} passed, ${failed} failed${skipped > 0 ? `, ${skipped} skipped` : ''}`;
}

/** Sorts what came file by file, in the order of finishing, into the order that the run announced. */
export function inRunOrder<Item extends { file: string }>(files: string[], items: Item[]): Item[] {
  const rank = new Map(files.map((file, at) => [file, at]));
  return items.toSorted((a, b) => (rank.get(a.file) ?? files.length) - (rank.get(b.file) ?? files.length));
}
