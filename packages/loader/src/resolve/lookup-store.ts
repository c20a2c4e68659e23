import { statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { digest } from '@tapstack/inlined/digest';
import { replaceFileSync } from '@tapstack/inlined/replace-file';
import { makeFolder, readTextIfThere } from '../platform/disk.js';

/** The file that a look-up found, or null, and the state of each path that had a say. */
type Entry = [found: string | null, stamps: Record<string, string>];
type Entries = Record<string, Entry>;

// Taken now, because a test may fake any of them.
const stat = statSync;
const { parse, stringify } = JSON;
const { now } = Date;
const FORMAT = 1;
const MOST_IN_A_FOLDER = 2000;
/** The stamp of a path that changed too recently for its times to show a further change. */
const UNSETTLED = '?';

/**
 * Keeps look-ups on disk, in one record for each folder. An entry holds while the folders that were searched
 * have the same entries and the `package.json` files are untouched, which takes one `stat` for each.
 */
export class LookupStore {
  readonly #folder: string;
  readonly #started = now();
  readonly #records = new Map<string, Entries>();
  readonly #unsaved = new Map<string, Entries>();
  readonly #stamps = new Map<string, string>();

  constructor(cacheDir: string) {
    this.#folder = join(cacheDir, 'resolutions');
  }

  /** The file that was found, null if none was, or undefined if that isn't known any more. */
  get(folder: string, key: string): string | null | undefined {
    const entries = this.#records.get(folder) ?? this.#read(folder);
    this.#records.set(folder, entries);
    const entry = entries[key];
    if (!entry) return undefined;
    const [found, stamps] = entry;
    for (const path in stamps) {
      // A test may create a module that it has looked for in vain.
      if (found === null) this.#stamps.delete(path);
      if (this.#stamp(path) !== stamps[path]) return undefined;
    }
    return found;
  }

  set(folder: string, key: string, found: string | null, paths: string[]): void {
    const stamps = Object.fromEntries(paths.map((path) => [path, this.#stamp(path)]));
    if (Object.values(stamps).includes(UNSETTLED)) return;
    for (const table of [this.#records, this.#unsaved]) {
      const entries = table.get(folder) ?? {};
      entries[key] = [found, stamps];
      table.set(folder, entries);
    }
  }

  /** Adds what is new to the records, to which other processes may have added meanwhile. */
  save(): void {
    if (this.#unsaved.size === 0) return;
    try {
      makeFolder(this.#folder);
      for (const [folder, added] of this.#unsaved) {
        const entries = Object.entries({ ...this.#read(folder), ...added }).slice(-MOST_IN_A_FOLDER);
        const text = stringify([FORMAT, folder, Object.fromEntries(entries)]);
        replaceFileSync(join(this.#folder, digest(folder)), text, { flush: false });
      }
    } catch {
      // A cache that can't be written only costs time.
    }
    this.#unsaved.clear();
  }

  #read(folder: string): Entries {
    try {
      const [format, owner, entries] = parse(readTextIfThere(join(this.#folder, digest(folder))) ?? '[]');
      return format === FORMAT && owner === folder ? entries : {};
    } catch {
      return {};
    }
  }

  #stamp(path: string): string {
    const stamp = this.#stamps.get(path) ?? this.#stampOnDisk(path);
    this.#stamps.set(path, stamp);
    return stamp;
  }

  #stampOnDisk(path: string): string {
    try {
      const stats = stat(path, { throwIfNoEntry: false });
      if (!stats) return '';
      if (stats.isFile() && basename(path) !== 'package.json') return 'file';
      const { ino, size, mtimeMs, ctimeMs } = stats;
      // File times come from a clock that ticks every few milliseconds, or on old file systems every two seconds.
      const tick = ctimeMs % 1000 === 0 ? 2000 : 20;
      return ctimeMs > this.#started - tick ? UNSETTLED : `${ino} ${size} ${mtimeMs} ${ctimeMs}`;
    } catch {
      return '';
    }
  }
}
