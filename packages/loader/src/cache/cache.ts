import { join, sep } from 'node:path';
import { digest } from '../digest.js';
import { makeFolder, withBytes, writeBytes } from '../disk.js';
import type { Compiled } from '../transform/compiled.js';
import { checksum } from './checksum.js';

export interface Entry {
  /** The file's path, its settings and the build of the runner. */
  key: string;
  source: string;
  compiled: Compiled;
}

/** `sum` tells this entry from any other for the file. */
export type Stored = Entry & { sum: number };

const { parse, stringify } = JSON;
/** A record is the checksum of all that follows it, the lengths of its three parts, and the parts. */
const HEAD = 16;
const BYTECODE = '.v8';
type Parts<Part> = [Part, Part, Part];

function sumOf(bytes: Buffer): number {
  return checksum(new Int32Array(bytes.buffer, bytes.byteOffset + 4, bytes.length / 4 - 1));
}

function pack(parts: Parts<Buffer>): Buffer {
  const length = parts.reduce((total, part) => total + part.length, HEAD);
  const bytes = Buffer.alloc(Math.ceil(length / 4) * 4);
  let offset = HEAD;
  for (const [index, part] of parts.entries()) {
    bytes.writeInt32LE(part.length, 4 + index * 4);
    offset += part.copy(bytes, offset);
  }
  bytes.writeInt32LE(sumOf(bytes), 0);
  return bytes;
}

function readRecord<Result>(
  path: string,
  use: (parts: Parts<Buffer>, sum: number) => Result,
): Result | undefined {
  try {
    return withBytes(path, (bytes) => {
      const sum = bytes.readInt32LE(0);
      if (bytes.length % 4 !== 0 || sum !== sumOf(bytes)) return undefined;
      const second = HEAD + bytes.readInt32LE(4);
      const third = second + bytes.readInt32LE(8);
      const end = third + bytes.readInt32LE(12);
      return use(
        [bytes.subarray(HEAD, second), bytes.subarray(second, third), bytes.subarray(third, end)],
        sum,
      );
    });
  } catch {
    return undefined;
  }
}

/**
 * An entry for each module, and beside it V8's bytecode. An entry holds the whole source, so no clock decides
 * whether it is fresh. A record that is damaged, or half written by another process, is simply a miss.
 */
export class DiskCache {
  readonly #folder: string;
  readonly #engine = `${process.version} ${process.versions.v8} ${process.arch}`;
  #writable = true;

  constructor(cacheDir: string) {
    this.#folder = join(cacheDir, 'modules') + sep;
  }

  read(file: string): Stored | undefined {
    return readRecord(this.#folder + digest(file), ([facts, source, code], sum) => {
      const [key, compiled] = parse(facts.toString());
      compiled.code = code.toString();
      return { key, source: source.toString(), compiled, sum };
    });
  }

  write(file: string, entry: Entry): Stored {
    const { key, source, compiled } = entry;
    const facts = stringify([key, { ...compiled, code: '' }]);
    const bytes = pack([Buffer.from(facts), Buffer.from(source), Buffer.from(compiled.code)]);
    this.#save(digest(file), bytes);
    return { ...entry, sum: bytes.readInt32LE(0) };
  }

  /** V8 itself checks no more of the code than its length. */
  readBytecode(file: string, sum: number | string): Buffer | undefined {
    return readRecord(this.#folder + digest(file) + BYTECODE, ([engine, owner, bytecode]) =>
      engine.toString() === this.#engine && owner.toString() === String(sum)
        ? Buffer.from(bytecode)
        : undefined,
    );
  }

  writeBytecode(file: string, sum: number | string, make: () => Buffer): void {
    if (!this.#writable) return;
    this.#save(digest(file) + BYTECODE, pack([Buffer.from(this.#engine), Buffer.from(String(sum)), make()]));
  }

  #save(name: string, bytes: Buffer): void {
    if (!this.#writable) return;
    try {
      writeBytes(this.#folder + name, bytes);
    } catch {
      try {
        makeFolder(this.#folder);
        writeBytes(this.#folder + name, bytes);
      } catch {
        this.#writable = false;
      }
    }
  }
}
