import { join, sep } from 'node:path';
import { makeFolder, withBytes, writeBytes } from '../disk.js';
import { checksum, hashText } from './checksum.js';
import type { Compiled } from './compiled.js';

export interface Entry {
  /** The file's path, its settings and the build of the runner. */
  key: string;
  source: string;
  compiled: Compiled;
}

const { parse, stringify } = JSON;
/** The checksum of all that follows it, then the lengths of the facts, the source and the code. */
const HEAD = 16;

function sumOf(bytes: Buffer): number {
  return checksum(new Int32Array(bytes.buffer, bytes.byteOffset + 4, bytes.length / 4 - 1));
}

function decode(bytes: Buffer): Entry | undefined {
  if (bytes.length < HEAD || bytes.length % 4 !== 0 || bytes.readInt32LE(0) !== sumOf(bytes))
    return undefined;
  const sourceAt = HEAD + bytes.readInt32LE(4);
  const codeAt = sourceAt + bytes.readInt32LE(8);
  const [key, compiled] = parse(bytes.toString('utf8', HEAD, sourceAt));
  compiled.code = bytes.toString('utf8', codeAt, codeAt + bytes.readInt32LE(12));
  return { key, source: bytes.toString('utf8', sourceAt, codeAt), compiled };
}

function encode({ key, source, compiled }: Entry): Buffer {
  const parts = [stringify([key, { ...compiled, code: '' }]), source, compiled.code];
  const length = parts.reduce((total, part) => total + Buffer.byteLength(part), HEAD);
  const bytes = Buffer.alloc(Math.ceil(length / 4) * 4);
  let offset = HEAD;
  for (const [index, part] of parts.entries()) {
    const written = bytes.write(part, offset);
    bytes.writeInt32LE(written, 4 + index * 4);
    offset += written;
  }
  bytes.writeInt32LE(sumOf(bytes), 0);
  return bytes;
}

/**
 * One entry for each module. It holds the whole source, so no clock decides whether it is fresh, and a
 * checksum, so one that is damaged or half written by another process is simply a miss.
 */
export class DiskCache {
  readonly #folder: string;
  #writable: boolean | undefined;

  constructor(cacheDir: string) {
    this.#folder = join(cacheDir, 'modules');
  }

  read(file: string): Entry | undefined {
    try {
      return withBytes(this.#pathOf(file), decode);
    } catch {
      return undefined;
    }
  }

  write(file: string, entry: Entry): void {
    if (this.#writable === false) return;
    const bytes = encode(entry);
    try {
      writeBytes(this.#pathOf(file), bytes);
    } catch {
      try {
        makeFolder(this.#folder);
      } catch {
        this.#writable = false;
      }
      try {
        writeBytes(this.#pathOf(file), bytes);
      } catch {
        // A cache that can't be written is no cache.
      }
    }
  }

  #pathOf(file: string): string {
    return this.#folder + sep + hashText(file);
  }
}
