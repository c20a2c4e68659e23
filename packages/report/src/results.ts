import type { TestStatus } from '@tapstack/contracts';
import type { Counts } from '@tapstack/inlined/failures';
import { type FileIdentity, fileKey } from '@tapstack/inlined/file-identity';

/** What stands for a test's name where a failure belongs to a file, or to the run. */
export const outsideTests = '(outside any test)';
export const wholeRun = '(the run as a whole)';

export function countAs(status: TestStatus): keyof Counts {
  return status === 'todo' ? 'skipped' : status;
}

export function verdict({ passed, failed, skipped }: Counts): string {
  return `${passed} passed, ${failed} failed${skipped > 0 ? `, ${skipped} skipped` : ''}`;
}

/** Sorts what came file by file, in the order of finishing, into the order that the run announced. */
export function inRunOrder<Item extends FileIdentity>(files: FileIdentity[], items: Item[]): Item[] {
  const ranks = new Map(files.map((file, at) => [fileKey(file), at]));
  const rank = (item: Item): number => ranks.get(fileKey(item)) ?? files.length;
  return items.toSorted((a, b) => rank(a) - rank(b));
}
