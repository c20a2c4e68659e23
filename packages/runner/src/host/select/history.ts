import type { FileResult } from '@tapstack/contracts';
import { isFailure } from '@tapstack/inlined/failures';
import { digest } from '../../platform/digest.js';

const { mkdirSync, readFileSync, renameSync, writeFileSync } = process.getBuiltinModule('node:fs');
const { dirname, join } = process.getBuiltinModule('node:path');

/** How long a file took, and which of its tests failed: `true` if the file itself did. */
type Past = [ms: number, failed?: true | string[]];

function isEntry(entry: unknown): entry is [string, Past] {
  const [file, past] = Array.isArray(entry) ? entry : [];
  if (typeof file !== 'string' || !Array.isArray(past) || typeof past[0] !== 'number') return false;
  return past[1] === undefined || past[1] === true || Array.isArray(past[1]);
}

/** What earlier runs found. It only orders files and serves `--failed`, so losing it does no harm. */
export class History {
  readonly #path: string;
  readonly #files: Map<string, Past>;

  constructor(cacheDir: string, root: string) {
    this.#path = join(cacheDir, `last-run-${digest(root)}.json`);
    try {
      this.#files = new Map(JSON.parse(readFileSync(this.#path, 'utf8')).filter(isEntry));
    } catch {
      this.#files = new Map();
    }
  }

  ms(file: string): number | undefined {
    return this.#files.get(file)?.[0];
  }

  failed(file: string): true | string[] | undefined {
    return this.#files.get(file)?.[1];
  }

  /** Unless the file ran whole, a test that did not pass this time keeps its earlier failure. */
  record({ file, ms, tests, entries }: FileResult, ids: string[], whole: boolean): void {
    const earlier = whole ? undefined : this.failed(file);
    const time = whole ? ms : (this.ms(file) ?? ms);
    const failed = new Set(Array.isArray(earlier) ? earlier : []);
    for (const [index, id] of ids.entries()) {
      if (tests[index]?.status === 'failed') failed.add(id);
      else if (tests[index]?.status === 'passed') failed.delete(id);
    }
    if (earlier === true || entries.some(isFailure)) this.#files.set(file, [time, true]);
    else this.#files.set(file, failed.size > 0 ? [time, [...failed]] : [time]);
  }

  save(): void {
    try {
      const draft = `${this.#path}.${process.pid}`;
      mkdirSync(dirname(this.#path), { recursive: true });
      writeFileSync(draft, JSON.stringify([...this.#files]));
      renameSync(draft, this.#path);
    } catch {
      // A read-only checkout still runs.
    }
  }
}
