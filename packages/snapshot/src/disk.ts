import type { Stats } from 'node:fs';
import { retryWhileBusySync } from '@tapstack/inlined/busy-file';
import { lockFileSync } from '@tapstack/inlined/file-lock';
import { renameOverSync } from '@tapstack/inlined/rename';
import { reasonOf, SnapshotError } from './errors.js';

// Taken now, because a test may fake them later.
const {
  closeSync,
  fchmodSync,
  fchownSync,
  fsyncSync,
  openSync,
  readFileSync,
  statSync,
  unlinkSync,
  writeSync,
} = process.getBuiltinModule('node:fs');
const realpath = process.getBuiltinModule('node:fs').realpathSync.native;

const MOST_ATTEMPTS = 5;

export const nameOf = (path: string): string => path.replace(/^.*[\\/]/s, '');

function fileError(verb: string, path: string, error: unknown): SnapshotError {
  if (error instanceof SnapshotError) return error;
  return new SnapshotError(
    'SNAPSHOT_FILE',
    `Can't ${verb} ${path} (${reasonOf(error)}). Check that it is a file that you may ${verb}.`,
  );
}

function unlessMissing<Result>(step: () => Result): Result | undefined {
  try {
    return retryWhileBusySync(step);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw error;
  }
}

/** The file's bytes, or `undefined` if there is no such file. */
export function readBytes(path: string): Buffer | undefined {
  try {
    return unlessMissing(() => readFileSync(path));
  } catch (error) {
    throw fileError('read', path, error);
  }
}

function remove(draft: string, path: string): void {
  // Throws if the lock was lost.
  statSync(draft);
  unlessMissing(() => unlinkSync(path));
}

function copyPermissions(descriptor: number, { mode, uid, gid }: Stats): void {
  try {
    fchmodSync(descriptor, mode);
    // Or an update run as root, as in a container, would take the file from its owner.
    fchownSync(descriptor, uid, gid);
  } catch {
    // Some file systems have none, and only root may give a file away.
  }
}

function commit(draft: string, target: string, bytes: Buffer): void {
  const old = unlessMissing(() => statSync(target));
  const descriptor = openSync(draft, 'r+');
  try {
    if (old) copyPermissions(descriptor, old);
    for (let done = 0; done < bytes.length; ) done += writeSync(descriptor, bytes, done);
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
  renameOverSync(draft, target);
}

/**
 * Replaces a file's bytes in one step, or removes it if `change` gives `undefined`. Processes take turns, so none
 * loses what another saved. The file keeps its permissions, and a link to it stays a link.
 */
export function updateFile(path: string, change: (current: Buffer | undefined) => Buffer | undefined): void {
  try {
    const target = unlessMissing(() => realpath(path)) ?? path;
    for (let attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
      const { draft, release } = lockFileSync(target, 0o666);
      try {
        const current = readBytes(path);
        const bytes = change(current);
        if (bytes && current?.equals(bytes)) return;
        if (bytes) commit(draft, target, bytes);
        else remove(draft, path);
        return;
      } catch (error) {
        // The draft is gone: another process took this one for dead, and the work starts again.
        if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw error;
      } finally {
        release();
      }
    }
    throw new Error(`other processes took its lock away ${MOST_ATTEMPTS} times`);
  } catch (error) {
    throw fileError('write', path, error);
  }
}
