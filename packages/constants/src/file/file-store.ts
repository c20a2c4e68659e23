import { access, constants, type FileHandle, mkdir, open, readlink, realpath, stat } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import type { Store } from '@tapstack/contracts';
import { retryWhileBusy } from '@tapstack/inlined/busy-file';
import { lockFile } from '@tapstack/inlined/file-lock';
import { renameOver } from '@tapstack/inlined/rename';
import { encodeText } from '@tapstack/inlined/text';
import { LOCATION } from '../document/persist.js';
import { checkOptions, invalidArgument } from '../errors.js';
import { ignoring, writeFailure } from './failure.js';
import { absolutePath, checkSize, readDocument } from './text-file.js';

/** The options of `fileStore`. */
export interface FileStoreOptions {
  /** The permissions of a new file. The default, `0o600`, suits secrets. A file that exists keeps its own. */
  mode?: number;
}

const MOST_ATTEMPTS = 5;

/** The file behind any links, even if it doesn't exist yet. */
async function targetOf(path: string): Promise<string> {
  const real = await retryWhileBusy(() => realpath(path)).catch(ignoring('ENOENT'));
  if (real) return real;
  await mkdir(dirname(path), { recursive: true });
  const link = await readlink(path).catch(ignoring('ENOENT', 'EINVAL'));
  return link ? targetOf(resolve(await realpath(dirname(path)), link)) : path;
}

async function fill(draft: FileHandle, bytes: Buffer, target: string, mode: number): Promise<void> {
  const old = await stat(target).catch(ignoring('ENOENT'));
  if (old) {
    // A rename would go straight through a file that its owner has made read-only.
    await access(target, constants.W_OK);
    // Only root may give a file away, but a member may keep its group.
    await draft.chown(old.uid, old.gid).catch(() => draft.chown(-1, old.gid).catch(() => {}));
  }
  await draft.chmod(old?.mode ?? mode).catch(ignoring('EPERM', 'ENOTSUP'));
  await draft.writeFile(bytes);
  await draft.sync();
}

/** Gives false if the lock was lost meanwhile. */
async function commit(draft: string, bytes: Buffer, target: string, mode: number): Promise<boolean> {
  const file = await open(draft, 'r+').catch(ignoring('ENOENT'));
  if (!file) return false;
  await fill(file, bytes, target, mode).finally(() => file.close());
  return (await renameOver(draft, target).then(() => true, ignoring('ENOENT'))) ?? false;
}

/** Makes the rename outlast a power cut, where the system allows it. */
async function syncFolder(folder: string): Promise<void> {
  const handle = await open(folder).catch(() => undefined);
  await handle?.sync().catch(() => {});
  await handle?.close();
}

async function update(path: string, mode: number, change: Parameters<Store['update']>[0]): Promise<void> {
  const fail = (error: unknown): never => {
    throw writeFailure(path, error);
  };
  const target = await targetOf(path).catch(fail);
  for (let attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
    const lock = await lockFile(target, 0o600).catch(fail);
    try {
      const old = await readDocument(path);
      const text = change(old?.text);
      if (typeof text !== 'string')
        throw invalidArgument("update() needs a function that returns the document's new text.");
      if (text === old?.text) return;
      const bytes = encodeText(text, old ?? { encoding: 'utf-8', hasMark: false });
      checkSize(path, bytes.length);
      if (await commit(lock.draft, bytes, target, mode).catch(fail)) return await syncFolder(dirname(target));
    } finally {
      lock.release();
    }
  }
  fail(
    new Error(
      `other processes took the lock away ${MOST_ATTEMPTS} times. Check the disk's speed and the machines' clocks`,
    ),
  );
}

/** A process's own saves of one file queue up, in order, instead of fighting for the lock. */
function queued(path: string, work: () => Promise<void>): Promise<void> {
  const key = Symbol.for('tapstack.constants');
  if (!(key in globalThis)) Object.defineProperty(globalThis, key, { value: new Map() });
  const queues: Map<string, Promise<void>> = Reflect.get(globalThis, key);
  const turn = (queues.get(path) ?? Promise.resolve()).then(work, work).finally(() => {
    if (queues.get(path) === turn) queues.delete(path);
  });
  queues.set(path, turn);
  return turn.then();
}

/** A document in a file, safe from other processes that save it and from a kill at any moment. */
export function fileStore(file: string | URL, options: FileStoreOptions = {}): Store {
  checkOptions('fileStore()', options, ['mode']);
  const path = absolutePath(file, 'fileStore()');
  const store: Store = {
    name: path,
    read: async () => (await readDocument(path))?.text,
    update: (change) => queued(path, () => update(path, options.mode ?? 0o600, change)),
  };
  return Object.defineProperty(store, LOCATION, { value: path });
}
