import { readText, replaceText } from './disk.js';
import { parse, type Snapshots, type Stored, serialize } from './format.js';

/** A file up to this size is saved after each test that changes it. */
const SMALL = 50_000;

export interface Changes {
  added: string[];
  changed: string[];
  removed: string[];
}

/** The snapshots of one test file, during one run of it. */
export class SnapshotFile {
  readonly path: string;
  readonly changes: Changes = { added: [], changed: [], removed: [] };
  private readonly used = new Set<string>();
  private readonly unsaved: Snapshots = new Map();
  private unsavedSize = 0;
  private size = 0;
  private stored: Snapshots | undefined;

  constructor(testFile: string) {
    this.path = `${testFile}.snap`;
  }

  /** Marks the key as in use, and gives what the file holds for it. */
  use(key: string): Stored | undefined {
    this.used.add(key);
    return this.load().get(key);
  }

  unused(): string[] {
    return [...this.load().keys()].filter((key) => !this.used.has(key));
  }

  set(key: string, text: string): void {
    this.changes[this.load().has(key) ? 'changed' : 'added'].push(key);
    this.unsaved.set(key, { text, line: 0 });
    this.unsavedSize += key.length + text.length;
  }

  /** Saves early, lest a later test kill the process; a large file less often, lest the time be quadratic. */
  saveIfDue(): void {
    if (this.size <= SMALL || this.unsavedSize * 8 >= this.size) this.save([]);
  }

  /** Reads the file again first: another process may have run other tests of it meanwhile. */
  save(remove: string[]): void {
    if (this.unsaved.size === 0 && remove.length === 0) return;
    const before = readText(this.path);
    const snapshots = new Map([...parse(before, this.path), ...this.unsaved]);
    for (const key of remove) snapshots.delete(key);
    const text = serialize(snapshots);
    const lineEnd = before.includes('\r\n') ? '\r\n' : '\n';
    replaceText(this.path, snapshots.size > 0 ? text.replaceAll('\n', lineEnd) : undefined);
    for (const key of remove) this.changes.removed.push(key);
    this.stored = snapshots;
    this.size = text.length;
    this.unsaved.clear();
    this.unsavedSize = 0;
  }

  private load(): Snapshots {
    if (!this.stored) {
      const text = readText(this.path);
      this.stored = parse(text, this.path);
      this.size = text.length;
    }
    return this.stored;
  }
}
