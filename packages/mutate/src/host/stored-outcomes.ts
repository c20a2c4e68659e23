import { digest } from '@tapstack/loader/internal';
import type { Target } from '@tapstack/runner/internal';
import { loadJson, ResultCache, storeJson } from '@tapstack/runner/jobs';
import type { FileRun, FileRunner } from './file-runner.js';
import type { Outcome } from './outcome.js';
import type { Subject } from './sources.js';

const { rmSync } = process.getBuiltinModule('node:fs');
const { join } = process.getBuiltinModule('node:path');

export interface Storage {
  folder: string;
  root: string;
  nodeArgs: readonly string[];
  /** An outcome lists all the tests that noticed, and not only the first. */
  allTests: boolean;
}

/**
 * What each test file made of each mutant in earlier runs. The runner's result cache knows whether a test file's
 * inputs stand, and the sources that it loads are among them.
 */
export class StoredOutcomes {
  readonly #inputs: ResultCache;
  readonly #open = new Map<Target, { outcomes: Map<string, Outcome>; run: FileRun }>();

  /** Make it before any test file loads. */
  constructor(
    private readonly storage: Storage,
    private readonly runner: FileRunner,
  ) {
    this.#inputs = new ResultCache(join(storage.folder, 'inputs'), storage.root, storage.nodeArgs);
  }

  /** Call it with each file's run with no mutant. */
  open(target: Target, run: FileRun): void {
    const stands = typeof this.#inputs.lookUp(target, this.runner.settingsOf(target.project)) === 'object';
    const earlier = stands ? loadJson<[string, Outcome][]>(this.#pathOf(target)) : undefined;
    this.#open.set(target, { outcomes: new Map(earlier), run: { ...run, observed: [] } });
  }

  get(target: Target, subject: Subject): Outcome | undefined {
    const outcome = this.#open.get(target)?.outcomes.get(this.#keyOf(subject));
    return outcome?.status === 'unknown' ? undefined : outcome;
  }

  set(target: Target, subject: Subject, outcome: Outcome): void {
    this.#open.get(target)?.outcomes.set(this.#keyOf(subject), outcome);
  }

  /** Stores the outcomes of the files whose inputs are known, and have not changed during the run. */
  save(): void {
    for (const [target, { outcomes, run }] of this.#open) {
      if (outcomes.size === 0) continue;
      // First, so that old outcomes can never be found beside new inputs.
      rmSync(this.#pathOf(target), { force: true });
      const settings = this.runner.settingsOf(target.project);
      const refusal = this.#inputs.store(target, settings, { ...run, coverage: [] });
      if (!refusal) storeJson(this.#pathOf(target), [...outcomes]);
    }
  }

  #keyOf({ key }: Subject): string {
    return this.storage.allTests ? `${key} all` : key;
  }

  #pathOf({ key }: Target): string {
    const { folder, root } = this.storage;
    return join(folder, digest([key, root, process.version, process.platform].join('\n')));
  }
}
