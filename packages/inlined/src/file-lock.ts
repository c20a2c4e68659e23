// A lock for processes that read, change and replace one file. It is a folder beside the file. A writer creates its
// draft there, and holds the lock if it then finds no other draft. Renaming the draft over the file saves and
// unlocks in one step.
//
// Anyone may delete a draft that looks abandoned. If its writer was only slow, that writer's rename fails and
// it starts again, so a wrong guess costs time but never an update.
import { retryWhileBusy, retryWhileBusySync } from './busy-file.js';
import { sleep, sleepSync } from './sleep.js';

// Taken now, because a test may fake them later.
const { chmodSync, closeSync, mkdirSync, openSync, readdirSync, rmdirSync, statSync, unlinkSync } =
  process.getBuiltinModule('node:fs');
const { basename, dirname, join } = process.getBuiltinModule('node:path');
const { now } = Date;

export interface FileLock {
  /** An empty file to fill and rename over the target. `ENOENT` from either step means that the lock was lost. */
  draft: string;
  release(): void;
}

const ABANDONED_AFTER_MS = 5000;
const DRAFT_NAME = /^(\d+)-([\da-f]*)-\w+\.draft$/;

/** Runs `step`, and gives `undefined` if it fails with this code, or without a code if it fails at all. */
function ignoring<Result>(code: string | undefined, step: () => Result): Result | undefined {
  try {
    return step();
  } catch (error) {
    if (code && (error as NodeJS.ErrnoException).code !== code) throw error;
    return undefined;
  }
}

function machine(): string {
  return Buffer.from(process.getBuiltinModule('node:os').hostname().slice(0, 40)).toString('hex');
}

function hasEnded(pid: number): boolean {
  try {
    process.kill(pid, 0);
    return false;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ESRCH';
  }
}

function isAbandoned(draft: string): boolean {
  const [, pid, host] = DRAFT_NAME.exec(basename(draft)) ?? [];
  if (host === machine() && hasEnded(Number(pid))) return true;
  const stats = statSync(draft, { throwIfNoEntry: false });
  return !stats || Math.abs(now() - stats.mtimeMs) > ABANDONED_AFTER_MS;
}

/** Deletes abandoned drafts, and says whether another writer is at work. */
function hasOtherWriter(folder: string, own: string): boolean {
  for (const name of ignoring('ENOENT', () => readdirSync(folder)) ?? []) {
    const draft = join(folder, name);
    if (draft === own || !DRAFT_NAME.test(name)) continue;
    if (!isAbandoned(draft)) return true;
    ignoring('ENOENT', () => unlinkSync(draft));
  }
  return false;
}

function createDraft(folder: string, draft: string, mode: number): true {
  ignoring('EEXIST', () => {
    mkdirSync(folder);
    // Whoever may replace the file must be able to clear its lock too.
    ignoring(undefined, () => chmodSync(folder, statSync(dirname(folder)).mode));
  });
  closeSync(openSync(draft, 'wx', mode));
  return true;
}

function tryLock(target: string, mode: number): FileLock | undefined {
  const folder = join(dirname(target), `.${basename(target)}.lock`);
  const unique = process.getBuiltinModule('node:crypto').randomBytes(8).toString('hex');
  const draft = join(folder, `${process.pid}-${machine()}-${unique}.draft`);
  if (hasOtherWriter(folder, draft)) return undefined;
  const release = (): void => {
    // What can't be cleared now is cleared by the next writer.
    ignoring(undefined, () => unlinkSync(draft));
    ignoring(undefined, () => rmdirSync(folder));
  };
  let isHeld = false;
  try {
    // Another writer may remove the lock's folder at any moment. If the file's own is gone, waiting won't help.
    if (ignoring('ENOENT', () => createDraft(folder, draft, mode))) isHeld = !hasOtherWriter(folder, draft);
    else statSync(dirname(target));
  } finally {
    if (!isHeld) release();
  }
  return isHeld ? { draft, release } : undefined;
}

/** Not `Math.random`, which tests fix: writers that waited alike would meet again for ever. */
function pauseAfter(tries: number): number {
  return process.getBuiltinModule('node:crypto').randomInt(1, Math.min(2 ** tries, 50) + 1);
}

/** Waits for the turn to replace a file. `target` is its real path, behind any links, and `mode` is the draft's. */
export async function lockFile(target: string, mode: number): Promise<FileLock> {
  for (let tries = 1; ; tries++) {
    const lock = await retryWhileBusy(() => tryLock(target, mode));
    if (lock) return lock;
    await sleep(pauseAfter(tries));
  }
}

/** As `lockFile`, but blocks. */
export function lockFileSync(target: string, mode: number): FileLock {
  for (let tries = 1; ; tries++) {
    const lock = retryWhileBusySync(() => tryLock(target, mode));
    if (lock) return lock;
    sleepSync(pauseAfter(tries));
  }
}
