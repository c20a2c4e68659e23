// Windows refuses to replace a file while any program has it open: a reader, an editor, a virus scanner.
// They let go soon, so the rename is tried again.
import { sleep, sleepSync } from './sleep.js';

// Taken now, because a test may fake them later.
const { rename, renameSync } = process.getBuiltinModule('node:fs');
const isWindows = process.platform === 'win32';

/** About three seconds of waiting in all. */
const MOST_TRIES = 400;
/** Uneven, so that the tries don't keep step with a reader that polls. */
const pauseAfter = (tries: number): number => 1 + (tries % 13);

function mayPass(error: unknown, tries: number): boolean {
  const { code } = error as NodeJS.ErrnoException;
  return isWindows && tries < MOST_TRIES && (code === 'EPERM' || code === 'EACCES' || code === 'EBUSY');
}

/** Renames a file over another, and on Windows waits for its readers. */
export async function renameOver(from: string, to: string): Promise<void> {
  for (let tries = 1; ; tries++) {
    const error = await new Promise((resolve) => rename(from, to, resolve));
    if (!error) return;
    if (!mayPass(error, tries)) throw error;
    await sleep(pauseAfter(tries));
  }
}

/** As `renameOver`, but blocks. */
export function renameOverSync(from: string, to: string): void {
  for (let tries = 1; ; tries++) {
    try {
      renameSync(from, to);
      return;
    } catch (error) {
      if (!mayPass(error, tries)) throw error;
      sleepSync(pauseAfter(tries));
    }
  }
}
