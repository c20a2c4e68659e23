import { join, sep } from 'node:path';
import { digest } from '@tapstack/inlined/digest';
import { kindOf, listFolder, statsOf } from '../platform/disk.js';
import { pack, readRecords, writeRecords } from './records.js';

/** What is stored of a module. */
export interface Entry<Facts> {
  /** Survives JSON. */
  facts: Facts;
  source: string;
  code: string;
}

/** The source's line for each `line:column` of the code that has been looked up. */
export type KnownLines = Record<string, number>;

export interface Stored<Facts> extends Entry<Facts> {
  /** Tells this entry from any other for the module. */
  sum: number;
  /** Whether anything follows the entry in its file, sound or not. */
  hasTail: boolean;
  /** V8's bytecode, and what it was made for: V8 itself checks no more of the code than its length. */
  bytecode?: { owner: string; bytes: Buffer };
  /** Stored with the bytecode, since both are known only once the module has run. */
  lines?: KnownLines;
}

const { parse, stringify } = JSON;
export const ENGINE = `${process.version} ${process.versions.v8} ${process.arch}`;

/** One folder of the cache, with a file for each module: its entry, and after it its bytecode. */
export class DiskCache {
  readonly #folder: string;
  #writable = true;
  #hasMissed = false;

  constructor(cacheDir: string, variant: string) {
    this.#folder = join(cacheDir, 'modules', variant) + sep;
  }

  /** The variant that stored a module last. */
  static newestVariant(cacheDir: string, id: string): string | undefined {
    const folder = join(cacheDir, 'modules');
    const times = (listFolder(folder) ?? []).flatMap((variant) => {
      const stats = statsOf(join(folder, variant, digest(id)));
      return stats ? [{ variant, time: stats.mtimeMs }] : [];
    });
    return times.sort((first, second) => second.time - first.time)[0]?.variant;
  }

  read<Facts>(id: string): Stored<Facts> | undefined {
    const path = this.#folder + digest(id);
    // Misses come in runs, and the error of a failed `open` costs ten times as much as a look.
    if (this.#hasMissed && !kindOf(path)) return undefined;
    this.#hasMissed = true;
    return readRecords(path, (records, isWhole) => {
      this.#hasMissed = false;
      const [entry] = records;
      if (entry?.parts.length !== 3) return undefined;
      const [facts, source, code] = entry.parts as [Buffer, Buffer, Buffer];
      const [owner, bytes, lines] = records.length > 1 ? (records.at(-1)?.parts ?? []) : [];
      return {
        facts: parse(facts.toString()),
        source: source.toString(),
        code: code.toString(),
        sum: entry.sum,
        hasTail: records.length > 1 || !isWhole,
        bytecode: owner && bytes && { owner: owner.toString(), bytes: Buffer.from(bytes) },
        lines: lines?.length ? parse(lines.toString()) : undefined,
      };
    });
  }

  write<Facts>(id: string, entry: Entry<Facts>): Stored<Facts> {
    const { bytes, sum } = pack([stringify(entry.facts), entry.source, entry.code]);
    this.#save(id, bytes, 'w');
    return { ...entry, sum, hasTail: false };
  }

  /** Appends, so that another process that is reading the entry still finds it whole. */
  addBytecode(id: string, owner: string, make: () => Buffer, lines?: KnownLines): void {
    if (this.#writable) this.#save(id, pack([owner, make(), lines ? stringify(lines) : '']).bytes, 'a');
  }

  #save(id: string, bytes: Buffer, flag: 'w' | 'a'): void {
    this.#writable &&= writeRecords(this.#folder + digest(id), bytes, flag);
  }
}
