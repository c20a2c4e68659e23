import type { FileScope } from '@tapstack/contracts';
import { SnapshotError } from './errors.js';
import { closeFile } from './open-files.js';

const MOST_NAMED = 20;

export const nameOf = (path: string): string => path.replace(/^.*[\\/]/s, '');

function listed(verb: string, keys: string[]): string[] {
  const lines = keys.slice(0, MOST_NAMED).map((key) => `  ${verb} ${key}`);
  return keys.length > MOST_NAMED ? [...lines, `  ${verb} ${keys.length - MOST_NAMED} more`] : lines;
}

/** Saves what is left to save, and tells the user what became of the file. */
export function finish(file: FileScope): void {
  const open = closeFile(file.file);
  if (!open) return;
  const { snapshots, update } = open;
  const name = nameOf(snapshots.path);
  try {
    const unused = file.whole && file.passed ? snapshots.unused() : [];
    if (update) snapshots.save(unused);
    else if (unused.length > 0) {
      file.note(
        [`${name} holds what no test uses. tapstack --update removes it.`, ...listed('unused', unused)].join(
          '\n',
        ),
      );
    }
  } catch (error) {
    if (!(error instanceof SnapshotError)) throw error;
    file.check({ ok: false, message: `${error.code}: ${error.message}`, detail: { place: error.place } });
    return;
  }
  const changes = Object.entries(snapshots.changes).filter(([, keys]) => keys.length > 0);
  if (changes.length === 0) return;
  const counts = changes.map(([verb, keys]) => `${keys.length} ${verb}`).join(', ');
  file.note([`${name}: ${counts}`, ...changes.flatMap(([verb, keys]) => listed(verb, keys))].join('\n'));
}
