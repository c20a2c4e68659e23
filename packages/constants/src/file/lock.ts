// The lock is a folder beside the document. A writer creates its draft there, and holds the lock if it then
// finds no other draft. Renaming the draft over the document saves and unlocks in one step.
//
// Anyone may delete a draft that looks abandoned. If its writer was only slow, that writer's rename fails and
// it starts again, so a wrong guess costs time but never an update.
import { chmod, type FileHandle, mkdir, open, readdir, rmdir, stat, unlink } from 'node:fs/promises';
import { hostname } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { renameOver } from '@tapstack/inlined/rename';
import { sleep } from '@tapstack/inlined/sleep';
import { codeOf, ignoring } from './failure.js';

export interface Draft {
  file: FileHandle;
  /** Replaces the document. False if the lock was lost meanwhile. */
  commit(): Promise<boolean>;
  release(): Promise<void>;
}

const ABANDONED_AFTER_MS = 5000;
const DRAFT_NAME = /^(\d+)-([\da-f]*)-\w+\.draft$/;

// Taken early, so that saving goes on under a test's fake clock.
const { now } = Date;

function machine(): string {
  return Buffer.from(hostname().slice(0, 40)).toString('hex');
}

function hasEnded(pid: number): boolean {
  try {
    process.kill(pid, 0);
    return false;
  } catch (error) {
    return codeOf(error) === 'ESRCH';
  }
}

async function isAbandoned(path: string): Promise<boolean> {
  const [, pid, host] = DRAFT_NAME.exec(basename(path)) ?? [];
  if (host === machine() && hasEnded(Number(pid))) return true;
  const stats = await stat(path).catch(ignoring('ENOENT'));
  return !stats || Math.abs(now() - stats.mtimeMs) > ABANDONED_AFTER_MS;
}

/** Clears away abandoned drafts and says whether another writer is at work. */
async function hasRival(folder: string, own: string): Promise<boolean> {
  for (const name of (await readdir(folder).catch(ignoring('ENOENT'))) ?? []) {
    const path = join(folder, name);
    if (path === own || !DRAFT_NAME.test(name)) continue;
    if (!(await isAbandoned(path))) return true;
    await unlink(path).catch(ignoring('ENOENT'));
  }
  return false;
}

/** Whoever may replace the document must be able to clear its lock too. */
async function makeFolder(folder: string): Promise<void> {
  const made = await mkdir(folder).then(() => true, ignoring('EEXIST'));
  if (made) await chmod(folder, (await stat(dirname(folder))).mode).catch(() => {});
}

async function tryLock(target: string, folder: string): Promise<Draft | undefined> {
  const unique = process.getBuiltinModule('node:crypto').randomBytes(8).toString('hex');
  const path = join(folder, `${process.pid}-${machine()}-${unique}.draft`);
  if (await hasRival(folder, path)) return undefined;
  let file: FileHandle | undefined;
  const release = async (): Promise<void> => {
    // What can't be cleared now is cleared by the next writer.
    await file?.close().catch(() => {});
    await unlink(path).catch(() => {});
    await rmdir(folder).catch(() => {});
  };
  const commit = async (): Promise<boolean> => {
    await file?.close();
    return (await renameOver(path, target).then(() => true, ignoring('ENOENT'))) ?? false;
  };
  try {
    await makeFolder(folder);
    file = await open(path, 'wx', 0o600).catch(ignoring('ENOENT'));
    if (file && !(await hasRival(folder, path))) return { file, commit, release };
  } catch (error) {
    await release();
    throw error;
  }
  await release();
  return undefined;
}

/** Waits for the turn to write this file. */
export async function lock(target: string): Promise<Draft> {
  const folder = join(dirname(target), `.${basename(target)}.lock`);
  for (let longest = 2; ; longest = Math.min(longest * 2, 50)) {
    const draft = await tryLock(target, folder);
    if (draft) return draft;
    // Not `Math.random`, which tests fix: writers that waited alike would meet again for ever.
    const wait = process.getBuiltinModule('node:crypto').randomInt(1, longest + 1);
    await sleep(wait);
  }
}
