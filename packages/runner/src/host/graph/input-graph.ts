import type { FileResult } from '@tapstack/contracts';
import { digest } from '@tapstack/inlined/digest';
import { isFailure } from '@tapstack/inlined/failures';
import { replaceFileSync } from '@tapstack/inlined/replace-file';
import type { Inputs } from '../../inputs/inputs.js';

const { mkdirSync, readFileSync } = process.getBuiltinModule('node:fs');
const { dirname, join } = process.getBuiltinModule('node:path');

/** How long a file took, and which of its tests failed: `true` if the file itself did. */
type Outcome = [ms: number, failed?: true | string[]];

function isEntry(entry: unknown): entry is [string, Outcome] {
  const [key, outcome] = Array.isArray(entry) ? entry : [];
  if (typeof key !== 'string' || !Array.isArray(outcome) || typeof outcome[0] !== 'number') return false;
  return outcome[1] === undefined || outcome[1] === true || Array.isArray(outcome[1]);
}

function readOutcomes(path: string): Map<string, Outcome> {
  try {
    return new Map(JSON.parse(readFileSync(path, 'utf8')).filter(isEntry));
  } catch {
    return new Map();
  }
}

/** How much of a file a run covered. */
export interface Extent {
  /** All its tests, so that its time counts. */
  whole: boolean;
  /** At least those that had failed, so that a failure that is not seen again is gone. */
  failures: boolean;
}

/**
 * What is known of each test file, by its target's key: its time for scheduling, its failures for `--failed`,
 * and its inputs for watch mode. Times and failures are stored here, and inputs with each cached result.
 */
export class InputGraph {
  readonly #path: string;
  readonly #outcomes: Map<string, Outcome>;
  readonly #unsaved = new Set<string>();
  /** For each path, the files that have it as an input. */
  readonly #users = new Map<string, Set<string>>();
  readonly #traced = new Set<string>();

  constructor(cacheDir: string, root: string) {
    this.#path = join(cacheDir, `last-run-${digest(root)}.json`);
    this.#outcomes = readOutcomes(this.#path);
  }

  ms(key: string): number | undefined {
    return this.#outcomes.get(key)?.[0];
  }

  failed(key: string): true | string[] | undefined {
    return this.#outcomes.get(key)?.[1];
  }

  /** @param ids The full name of each of the result's tests. */
  record(key: string, { ms, tests, entries }: FileResult, ids: string[], extent: Extent): void {
    const earlier = extent.failures ? undefined : this.failed(key);
    const time = extent.whole ? ms : (this.ms(key) ?? ms);
    const failed = new Set(Array.isArray(earlier) ? earlier : []);
    for (const [index, id] of ids.entries()) {
      if (tests[index]?.status === 'failed') failed.add(id);
      else if (tests[index]?.status === 'passed') failed.delete(id);
    }
    if (earlier === true || entries.some(isFailure)) this.#outcomes.set(key, [time, true]);
    else this.#outcomes.set(key, failed.size > 0 ? [time, [...failed]] : [time]);
    this.#unsaved.add(key);
  }

  /** Earlier inputs stay, since a run of some tests, or one that fails, may stop short of them. */
  addInputs(
    key: string,
    { read, probed, missing, written }: Pick<Inputs, 'read' | 'probed' | 'missing' | 'written'>,
  ): void {
    this.#traced.add(key);
    // A file would otherwise be rerun for what it does itself.
    const own = new Set(written.flatMap((path) => [path, dirname(path)]));
    for (const path of [...read, ...probed, ...missing]) {
      if (!own.has(path)) this.#users.set(path, (this.#users.get(path) ?? new Set<string>()).add(key));
    }
  }

  hasInputs(key: string): boolean {
    return this.#traced.has(key);
  }

  /** Every path that is an input of some file. */
  inputs(): Iterable<string> {
    return this.#users.keys();
  }

  usersOf(path: string): ReadonlySet<string> {
    return this.#users.get(path) ?? new Set();
  }

  /** Adds this run's outcomes to those on disk, which another run may have written meanwhile. */
  save(): void {
    if (this.#unsaved.size === 0) return;
    const outcomes = readOutcomes(this.#path);
    for (const key of this.#unsaved) outcomes.set(key, this.#outcomes.get(key) as Outcome);
    this.#unsaved.clear();
    try {
      mkdirSync(dirname(this.#path), { recursive: true });
      replaceFileSync(this.#path, JSON.stringify([...outcomes]), { flush: false });
    } catch {
      // A read-only checkout still runs.
    }
  }
}
