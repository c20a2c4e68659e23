// A file of the cache is a series of records. A record is the checksum of all that follows it, the number of its
// parts, their lengths, and the parts. One that is damaged, or half written by another process, ends the series.

import { dirname } from 'node:path';
import { makeFolder, withBytes, writeBytes } from '../platform/disk.js';
import { checksum } from './checksum.js';

export interface CacheRecord {
  sum: number;
  parts: Buffer[];
}

const WORD = 4;
const padded = (length: number): number => Math.ceil(length / WORD) * WORD;

function sumOf(bytes: Buffer, start: number, end: number): number {
  return checksum(new Int32Array(bytes.buffer, bytes.byteOffset + start + WORD, (end - start) / WORD - 1));
}

export function pack(parts: (string | Buffer)[]): { bytes: Buffer; sum: number } {
  const lengths = parts.map((part) => Buffer.byteLength(part));
  let offset = WORD * (2 + parts.length);
  const bytes = Buffer.alloc(padded(lengths.reduce((total, length) => total + length, offset)));
  bytes.writeInt32LE(parts.length, WORD);
  for (const [index, part] of parts.entries()) {
    bytes.writeInt32LE(lengths[index] as number, WORD * (2 + index));
    offset += typeof part === 'string' ? bytes.write(part, offset) : part.copy(bytes, offset);
  }
  const sum = sumOf(bytes, 0, bytes.length);
  bytes.writeInt32LE(sum, 0);
  return { bytes, sum };
}

function unpack(bytes: Buffer): [records: CacheRecord[], isWhole: boolean] {
  const records: CacheRecord[] = [];
  let start = 0;
  while (start + 2 * WORD <= bytes.length) {
    const count = bytes.readUInt32LE(start + WORD);
    let offset = start + WORD * (2 + count);
    const parts: Buffer[] = [];
    for (let index = 0; index < count && offset <= bytes.length; index++) {
      const length = bytes.readUInt32LE(start + WORD * (2 + index));
      parts.push(bytes.subarray(offset, offset + length));
      offset += length;
    }
    const end = padded(offset);
    const sum = bytes.readInt32LE(start);
    if (end > bytes.length || sum !== sumOf(bytes, start, end)) break;
    records.push({ sum, parts });
    start = end;
  }
  return [records, start === bytes.length];
}

/** Hands `use` the sound records of a file, and whether they are all of it. Their bytes last only for the call. */
export function readRecords<Result>(
  path: string,
  use: (records: CacheRecord[], isWhole: boolean) => Result,
): Result | undefined {
  try {
    return withBytes(path, (bytes) => use(...unpack(bytes)));
  } catch {
    return undefined;
  }
}

/** Gives whether the file could be written. */
export function writeRecords(path: string, bytes: Buffer, flag: 'w' | 'a' = 'w'): boolean {
  try {
    writeBytes(path, bytes, flag);
  } catch {
    try {
      makeFolder(dirname(path));
      writeBytes(path, bytes, flag);
    } catch {
      return false;
    }
  }
  return true;
}
