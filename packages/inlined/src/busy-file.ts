// Windows refuses to replace a file while any program has it open: a reader, an editor, a virus scanner. It also
// refuses to open one that is being replaced or deleted. Both pass soon, so the call is tried again.
import { sleep, sleepSync } from './sleep.js';

const isWindows = process.platform === 'win32';

/** About three seconds of waiting in all. */
const MOST_TRIES = 400;
/** Uneven, so that the tries don't keep step with a reader that polls. */
const pauseAfter = (tries: number): number => 1 + (tries % 13);

function mayPass(error: unknown, tries: number): boolean {
  const { code } = error as NodeJS.ErrnoException;
  return isWindows && tries < MOST_TRIES && (code === 'EPERM' || code === 'EACCES' || code === 'EBUSY');
}

/** Runs a file operation, and on Windows repeats it for a while if the file is in use. */
export async function retryWhileBusy<Result>(step: () => Result | Promise<Result>): Promise<Result> {
  for (let tries = 1; ; tries++) {
    try {
      return await step();
    } catch (error) {
      if (!mayPass(error, tries)) throw error;
      await sleep(pauseAfter(tries));
    }
  }
}

/** As `retryWhileBusy`, but blocks. */
export function retryWhileBusySync<Result>(step: () => Result): Result {
  for (let tries = 1; ; tries++) {
    try {
      return step();
    } catch (error) {
      if (!mayPass(error, tries)) throw error;
      sleepSync(pauseAfter(tries));
    }
  }
}
