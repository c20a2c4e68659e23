import type { Attempt } from './attempt.js';
import { SnapshotFile } from './file/snapshot-file.js';
import { InlineUpdate } from './inline/inline-update.js';

/** The snapshots of one test file, during one run of it. */
export class FileRun {
  readonly snapshots: SnapshotFile;
  /** Present only with `--update`. */
  readonly inline: InlineUpdate | undefined;
  readonly #attempts = new Map<string, Attempt>();

  constructor(
    testFile: string,
    readonly update: boolean,
  ) {
    this.snapshots = new SnapshotFile(testFile);
    this.inline = update ? new InlineUpdate(testFile) : undefined;
  }

  /** Starts a try of a test. Only the last try counts, so what the one before recorded is taken back. */
  startAttempt(testId: string): Attempt {
    const earlier = this.#attempts.get(testId);
    if (earlier) {
      earlier.isReplaced = true;
      this.snapshots.undo(earlier);
    }
    const attempt: Attempt = { isReplaced: false, keys: [] };
    this.#attempts.set(testId, attempt);
    return attempt;
  }
}

const RUNS = Symbol.for('tapstack.snapshot');
const shared = globalThis as { [RUNS]?: Map<string, FileRun> };

/** The ESM and CommonJS builds share one map, or each would remove the snapshots that only the other had used. */
export function openFileRun(testFile: string, update: boolean): FileRun {
  const runs = shared[RUNS] ?? new Map<string, FileRun>();
  if (!shared[RUNS]) Object.defineProperty(shared, RUNS, { value: runs });
  const run = runs.get(testFile) ?? new FileRun(testFile, update);
  runs.set(testFile, run);
  return run;
}

/** Gives what was open for the test file, once. */
export function closeFileRun(testFile: string): FileRun | undefined {
  const run = shared[RUNS]?.get(testFile);
  shared[RUNS]?.delete(testFile);
  return run;
}
