import fs from 'node:fs';
import { decodeLossy } from '@tapstack/inlined/text';

// Taken now, and only calls that use no other part of `fs`, because a test may fake any of it.
const { openSync, readSync, writeSync, closeSync, lstatSync, statSync, mkdirSync, readdirSync } = fs;
const realpath = fs.realpathSync.native;
const { now } = Date;
const USED_BY_NODE = [
  'readFileSync',
  'realpathSync',
  'existsSync',
  'openSync',
  'readSync',
  'closeSync',
  'statSync',
  'lstatSync',
] as const;
const real = Object.fromEntries(USED_BY_NODE.map((name) => [name, fs[name]]));

/** Marks a wrapper that only records its calls, and so is no fake. */
const OBSERVER = Symbol.for('tapstack.observer');

export type EntryKind = 'file' | 'folder' | 'link' | undefined;

export function kindOf(path: string): EntryKind {
  try {
    const stats = lstatSync(path, { throwIfNoEntry: false });
    return stats && (stats.isSymbolicLink() ? 'link' : stats.isDirectory() ? 'folder' : 'file');
  } catch {
    return undefined;
  }
}

export function realPath(path: string): string | undefined {
  try {
    return realpath(path);
  } catch {
    return undefined;
  }
}

/** Changes whenever the file is written or replaced. */
export function stampOf(path: string): string {
  const { size, mtimeMs, ctimeMs } = statSync(path);
  return `${size} ${mtimeMs} ${ctimeMs}`;
}

/** As `stampOf`, but nothing for a file that is missing, or so new that another write could leave its times as they are. */
export function settledStampOf(path: string): string | undefined {
  const stats = statsOf(path);
  if (!stats) return undefined;
  const { size, mtimeMs, ctimeMs } = stats;
  // Some file systems count in steps of two seconds.
  const step = ctimeMs % 1000 === 0 ? 2000 : 50;
  return Math.abs(now() - ctimeMs) > step ? `${size} ${mtimeMs} ${ctimeMs}` : undefined;
}

export function statsOf(path: string): fs.Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

export function listFolder(path: string): string[] | undefined {
  try {
    return readdirSync(path);
  } catch {
    return undefined;
  }
}

const SCRATCH = Buffer.allocUnsafeSlow(1 << 20);

/** Hands `use` the file's bytes, which start on a word boundary and last only for the call. */
export function withBytes<Result>(path: string, use: (bytes: Buffer) => Result): Result {
  const descriptor = openSync(path, 'r');
  let buffer = SCRATCH;
  let length = 0;
  try {
    for (;;) {
      const read = readSync(descriptor, buffer, length, buffer.length - length, null);
      if (read === 0) break;
      length += read;
      if (length === buffer.length) {
        const larger = Buffer.allocUnsafeSlow(length * 4);
        buffer.copy(larger);
        buffer = larger;
      }
    }
  } finally {
    closeSync(descriptor);
  }
  return use(buffer.subarray(0, length));
}

export function readText(path: string): string {
  return withBytes(path, decodeLossy);
}

export function readTextIfThere(path: string): string | undefined {
  try {
    return readText(path);
  } catch {
    return undefined;
  }
}

export function writeBytes(path: string, bytes: Buffer, flag: 'w' | 'a' = 'w'): void {
  const descriptor = openSync(path, flag);
  try {
    for (let done = 0; done < bytes.length; ) done += writeSync(descriptor, bytes, done);
  } finally {
    closeSync(descriptor);
  }
}

export function makeFolder(path: string): void {
  mkdirSync(path, { recursive: true });
}

/** Node's loader reads through the public `fs`, so lift a test's fakes while it loads something for us. */
export function withRealFs<Result>(work: () => Result): Result {
  const faked = USED_BY_NODE.flatMap((name) => {
    const descriptor = Object.getOwnPropertyDescriptor(fs, name);
    return descriptor?.configurable && descriptor.value !== real[name] && !descriptor.value?.[OBSERVER]
      ? [{ name, descriptor }]
      : [];
  });
  for (const { name } of faked) Object.defineProperty(fs, name, { value: real[name], writable: true });
  try {
    return work();
  } finally {
    for (const { name, descriptor } of faked) {
      if (fs[name] === real[name]) Object.defineProperty(fs, name, descriptor);
    }
  }
}
