import { retryWhileBusy, retryWhileBusySync } from './busy-file.js';

// Taken now, because a test may fake them later.
const { rename, renameSync } = process.getBuiltinModule('node:fs');

/** Renames a file over another, and on Windows waits for its readers. */
export function renameOver(from: string, to: string): Promise<void> {
  return retryWhileBusy(
    () =>
      new Promise<void>((resolve, reject) =>
        rename(from, to, (error) => (error ? reject(error) : resolve())),
      ),
  );
}

/** As `renameOver`, but blocks. */
export function renameOverSync(from: string, to: string): void {
  retryWhileBusySync(() => renameSync(from, to));
}
