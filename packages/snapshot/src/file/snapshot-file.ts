import { decodeLossy, encodeText, formatOf } from '@tapstack/inlined/text';
import type { Attempt, Changes } from '../attempt.js';
import { readBytes, updateFile } from '../disk.js';
import { parse, type Snapshots, type Stored, serialize } from './format.js';

/** A file up to this size is saved after each test that changes it. */
const SMALL = 50_000;
const NO_FILE = Buffer.alloc(0);

/** The snapshot file of one test file, during one run of it. */
export class SnapshotFile {
  readonly path: string;
  /** What the file held when this run first read it. Tests are compared with this. */
  #original: Snapshots | undefined;
  readonly #used = new Set<string>();
  /** The texts that this run gives to keys, where they differ from the original. */
  readonly #updated = new Map<string, string>();
  #removed: string[] = [];
  /** The keys to write, restore or remove at the next save. */
  readonly #unsaved = new Set<string>();
  #unsavedSize = 0;
  #size = 0;

  constructor(testFile: string) {
    this.path = `${testFile}.snap`;
  }

  get isLoaded(): boolean {
    return this.#original !== undefined;
  }

  /** Marks the key as in use, and gives what the file holds for it. */
  use(attempt: Attempt, key: string): Stored | undefined {
    if (!attempt.isReplaced) {
      this.#used.add(key);
      attempt.keys.push(key);
    }
    return this.#load().get(key);
  }

  set(attempt: Attempt, key: string, text: string): void {
    if (attempt.isReplaced) return;
    this.#updated.set(key, text);
    this.#unsaved.add(key);
    this.#unsavedSize += key.length + text.length;
  }

  /** Takes back all that a try did, before its test runs again. */
  undo({ keys }: Attempt): void {
    for (const key of keys) {
      this.#used.delete(key);
      if (this.#updated.delete(key)) this.#unsaved.add(key);
    }
  }

  unused(): string[] {
    return [...this.#load().keys()].filter((key) => !this.#used.has(key));
  }

  removeUnused(): void {
    this.#removed = this.unused();
  }

  /** Saves early, in case a later test kills the process. A large file is saved less often, or the time would be quadratic. */
  saveIfDue(): void {
    if (this.#size <= SMALL || this.#unsavedSize * 8 >= this.#size) this.save();
  }

  /** Merges into what the file holds now, since another process may have run other tests of it meanwhile. */
  save(): void {
    if (this.#unsaved.size === 0 && this.#removed.length === 0) return;
    updateFile(this.path, (bytes = NO_FILE) => {
      const before = decodeLossy(bytes);
      const snapshots = parse(before, this.path);
      for (const key of this.#unsaved) {
        const text = this.#updated.get(key) ?? this.#load().get(key)?.text;
        if (text === undefined) snapshots.delete(key);
        else snapshots.set(key, { text, line: 0 });
      }
      for (const key of this.#removed) snapshots.delete(key);
      const text = serialize(snapshots).replaceAll('\n', before.includes('\r\n') ? '\r\n' : '\n');
      this.#size = text.length;
      return snapshots.size > 0 ? encodeText(text, formatOf(bytes)) : undefined;
    });
    this.#unsaved.clear();
    this.#unsavedSize = 0;
  }

  changes(): Changes {
    const changes: Changes = { added: [], changed: [], removed: this.#removed };
    for (const key of this.#updated.keys()) changes[this.#load().has(key) ? 'changed' : 'added'].push(key);
    return changes;
  }

  #load(): Snapshots {
    if (!this.#original) {
      // Lossy, because `parse` names the line of any byte that isn't text.
      const text = decodeLossy(readBytes(this.path) ?? NO_FILE);
      this.#original = parse(text, this.path);
      this.#size = text.length;
    }
    return this.#original;
  }
}
