import type { FileScope } from '@tapstack/contracts';
import type { Changes } from './attempt.js';
import { nameOf } from './disk.js';
import { failureOf, SnapshotError } from './errors.js';
import { closeFileRun, type FileRun } from './file-runs.js';

const MOST_NAMED = 20;

function listed(verb: string, keys: string[]): string[] {
  const lines = keys.slice(0, MOST_NAMED).map((key) => `  ${verb} ${key}`);
  return keys.length > MOST_NAMED ? [...lines, `  ${verb} ${keys.length - MOST_NAMED} more`] : lines;
}

function noteChanges(file: FileScope, path: string, changes: Changes): void {
  const made = Object.entries(changes).filter(([, keys]) => keys.length > 0);
  if (made.length === 0) return;
  const counts = made.map(([verb, keys]) => `${keys.length} ${verb}`).join(', ');
  file.note([`${nameOf(path)}: ${counts}`, ...made.flatMap(([verb, keys]) => listed(verb, keys))].join('\n'));
}

function finishSnapshotFile(file: FileScope, { snapshots, update }: FileRun): void {
  const allRan = file.whole && file.passed;
  if (update) {
    if (allRan) snapshots.removeUnused();
    snapshots.save();
    noteChanges(file, snapshots.path, snapshots.changes());
    return;
  }
  const unused = allRan && snapshots.isLoaded ? snapshots.unused() : [];
  if (unused.length === 0) return;
  const heading = `${nameOf(snapshots.path)} holds what no test uses. tapstack --update removes it.`;
  file.note([heading, ...listed('unused', unused)].join('\n'));
}

/** Saves what is left to save, and tells the user what became of each file. */
export function finish(file: FileScope): void {
  const run = closeFileRun(file.file);
  if (!run) return;
  const fail = (error: unknown): void => {
    if (!(error instanceof SnapshotError)) throw error;
    file.check(failureOf(error));
  };
  try {
    finishSnapshotFile(file, run);
  } catch (error) {
    fail(error);
  }
  for (const [path, changes] of run.inline?.save(fail) ?? []) noteChanges(file, path, changes);
}
