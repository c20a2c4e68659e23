import { renameOver, renameOverSync } from './rename.js';

// Taken now, and only calls that use no other part of `fs`, because a test may fake any of it.
const {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fsync,
  fsyncSync,
  openSync,
  statSync,
  unlinkSync,
  write,
  writeSync,
} = process.getBuiltinModule('node:fs');
const realpath = process.getBuiltinModule('node:fs').realpathSync.native;
const { basename, dirname, join } = process.getBuiltinModule('node:path');

export interface ReplaceOptions {
  /** Whether to wait until the disk has the bytes. The default is true; a cache can do without. */
  flush?: boolean;
}

interface Draft {
  descriptor: number;
  path: string;
  target: string;
}

/** Creates an empty file beside the target. Threads share a process id, so a name that is taken is passed over. */
function createBeside(target: string, mode: number | undefined): Draft {
  for (let number = 0; ; number++) {
    const path = join(dirname(target), `.${basename(target).slice(0, 40)}.${process.pid}-${number}.tmp`);
    try {
      return { descriptor: openSync(path, 'wx', mode), path, target };
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
    }
  }
}

function openDraft(path: string): Draft {
  const old = statSync(path, { throwIfNoEntry: false });
  if (!old) return createBeside(path, undefined);
  if (!old.isFile()) throw new Error(`it is ${old.isDirectory() ? 'a folder' : 'no ordinary file'}`);
  // A rename would get past a file's own protection.
  accessSync(path, constants.W_OK);
  const draft = createBeside(realpath(path), old.mode);
  try {
    // The umask may have taken permissions away.
    fchmodSync(draft.descriptor, old.mode);
  } catch {
    // Some file systems have none.
  }
  return draft;
}

function discard({ path }: Draft): void {
  try {
    unlinkSync(path);
  } catch {
    // The error that led here says more.
  }
}

const bytesOf = (content: string | Uint8Array): Uint8Array =>
  typeof content === 'string' ? Buffer.from(content) : content;

/**
 * Writes a file in one step: a reader, or a crash, finds the old content or the new one. The file keeps its
 * permissions, and a link to it stays a link. Its folder must exist.
 */
export function replaceFileSync(
  path: string,
  content: string | Uint8Array,
  { flush = true }: ReplaceOptions = {},
): void {
  const bytes = bytesOf(content);
  const draft = openDraft(path);
  try {
    try {
      for (let done = 0; done < bytes.length; ) done += writeSync(draft.descriptor, bytes, done);
      if (flush) fsyncSync(draft.descriptor);
    } finally {
      closeSync(draft.descriptor);
    }
    renameOverSync(draft.path, draft.target);
  } catch (error) {
    discard(draft);
    throw error;
  }
}

function called<Result>(
  start: (done: (error: Error | null, result?: Result) => void) => void,
): Promise<Result> {
  return new Promise((resolve, reject) =>
    start((error, result) => (error ? reject(error) : resolve(result as Result))),
  );
}

/** As `replaceFileSync`, but doesn't block while it writes. */
export async function replaceFile(
  path: string,
  content: string | Uint8Array,
  { flush = true }: ReplaceOptions = {},
): Promise<void> {
  const bytes = bytesOf(content);
  const draft = openDraft(path);
  try {
    try {
      for (let at = 0; at < bytes.length; ) {
        at += await called<number>((done) =>
          write(draft.descriptor, bytes, at, bytes.length - at, null, done),
        );
      }
      if (flush) await called((done) => fsync(draft.descriptor, done));
    } finally {
      closeSync(draft.descriptor);
    }
    await renameOver(draft.path, draft.target);
  } catch (error) {
    discard(draft);
    throw error;
  }
}
