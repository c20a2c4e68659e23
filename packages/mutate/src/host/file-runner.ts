import type { FileResult } from '@tapstack/contracts';
import { realPath } from '@tapstack/loader/internal';
import type { RunOptions } from '@tapstack/runner';
import type { Settings } from '@tapstack/runner/extension';
import { type Lifecycle, type Project, runFile, settingsOf, type Target } from '@tapstack/runner/internal';
import { globMatcher, type Inputs, ownExtension, type Selection, selectionOf } from '@tapstack/runner/jobs';
import type { Pool } from '@tapstack/runner/pool';
import { MutationError } from '../problems/errors.js';
import { EXTENSION, type ExtensionOptions, type Observed, type TrialOrder } from '../protocol/messages.js';
import type { Source } from './sources.js';

const { join } = process.getBuiltinModule('node:path');

export interface RunSetup {
  root: string;
  cacheDir: string;
  options: RunOptions;
  pool: Pool;
  lifecycle: Lifecycle;
  sources: Source[];
  /** Every test that reaches a mutant runs, also after one has failed. */
  allTests: boolean;
  recordsInputs: boolean;
}

export interface FileRun {
  result: FileResult;
  /** From each process that ran a part of the file to its end. */
  observed: Observed[];
  inputs: Inputs | undefined;
}

const EXTENSION_MODULE = join(__dirname, 'extension.cjs');

/** Runs test files on the runner's pool, with the sources' mutants compiled in. */
export class FileRunner {
  /** A module that stays loaded would keep its mutant, so then each run needs a process of its own. */
  keepsMutants = false;
  readonly selection: Selection;
  /** A worker reads its files again whenever it is sent another object. */
  readonly #settings = new Map<Project, Map<string, Settings>>();

  constructor(private readonly setup: RunSetup) {
    this.selection = selectionOf(setup.options);
  }

  /** What a project's results depend on, whichever files are mutated. */
  settingsOf(project: Project): Settings {
    return this.#variant(project, 'plain', () => {
      const { root, cacheDir, options, lifecycle } = this.setup;
      const run = { ...options, update: false, ci: true, bail: false, coverage: false, profile: false };
      const facts = { root, cacheDir, mode: 'run', seed: undefined } as const;
      const settings = settingsOf(project, run, facts, lifecycle.resultFor(project));
      const extensions = [{ name: EXTENSION, module: EXTENSION_MODULE }, ...(settings.extensions ?? [])];
      return { ...settings, readOnly: true, extensions };
    });
  }

  /** Runs the whole file with no mutant, and notes what its tests reach. */
  survey(target: Target): Promise<FileRun> {
    const settings = this.#variant(target.project, 'survey', () => {
      const mutating = this.#mutating(target.project);
      if (!this.setup.recordsInputs) return mutating;
      const recorder = ownExtension('inputs', 'record-inputs', { cumulative: mutating.shared.length > 0 });
      return { ...mutating, extensions: [recorder, ...(mutating.extensions ?? [])] };
    });
    return this.#run(target, settings, undefined, undefined);
  }

  /** Runs the tests with these ids, or all of them. `patience` multiplies their time limits. */
  trial(target: Target, ids: string[] | undefined, order: TrialOrder, patience: number): Promise<FileRun> {
    const settings = this.#variant(target.project, `trial ${patience}`, () => {
      const mutating = this.#mutating(target.project);
      return { ...mutating, bail: !this.setup.allTests, timeoutScale: mutating.timeoutScale * patience };
    });
    return this.#run(target, settings, ids, order);
  }

  #mutating(project: Project): Settings {
    const { extensions = [], ...settings } = this.settingsOf(project);
    const options: ExtensionOptions = { files: this.setup.sources.map(({ path }) => path) };
    return {
      ...settings,
      extensions: extensions.map((spec) => (spec.name === EXTENSION ? { ...spec, options } : spec)),
    };
  }

  #variant(project: Project, name: string, make: () => Settings): Settings {
    const variants = this.#settings.get(project) ?? new Map<string, Settings>();
    this.#settings.set(project, variants);
    if (!variants.has(name)) variants.set(name, make());
    return variants.get(name) as Settings;
  }

  async #run(target: Target, settings: Settings, ids: string[] | undefined, data: unknown): Promise<FileRun> {
    const { file, path, project } = target;
    const { pool, options, sources } = this.setup;
    const { isolate = 'modules' } = project.options;
    const isIsolated = typeof isolate === 'string' ? isolate === 'process' : globMatcher(isolate)(file);
    const order = {
      file,
      path: realPath(path) ?? path,
      selection: { ...this.selection, ids },
      ownProcess: isIsolated || this.keepsMutants,
      data,
    };
    const ends: Record<string, unknown>[] = [];
    options.signal?.throwIfAborted();
    const { result } = await runFile(order, [], {
      pool,
      settings,
      signal: options.signal,
      send() {},
      onEnd: (_, end) => void ends.push(end.collected),
    });
    options.signal?.throwIfAborted();
    const observed = ends.flatMap((collected) => (collected[EXTENSION] as Observed | undefined) ?? []);
    const edited = sources.find(({ path, hash }) =>
      observed.some(({ hashes }) => (hashes[path] ?? hash) !== hash),
    );
    if (edited) throw new MutationError('MUTATE_BAD_SOURCE', `${edited.name} changed during the run.`);
    return {
      result,
      observed,
      inputs: ends.length === 1 ? (ends[0]?.inputs as Inputs | undefined) : undefined,
    };
  }
}
