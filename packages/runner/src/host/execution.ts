import type { Problem } from '@tapstack/contracts';
import { addCounts, type Counts as TestCounts } from '@tapstack/inlined/failures';
import type { Counts } from '@tapstack/instrument';
import type { Inputs, RecordOptions } from '../inputs/inputs.js';
import { problem } from '../problems/errors.js';
import type { Settings } from '../protocol/messages.js';
import { type Outcome, ResultCache, withoutOutput } from './cache/result-cache.js';
import { globMatcher } from './discover/globs.js';
import type { InputGraph } from './graph/input-graph.js';
import type { RunOptions } from './options/types.js';
import type { Pool } from './pool/pool.js';
import { type FileOrder, runFile } from './pool/run-file.js';
import { type StandIns, schedule } from './pool/schedule.js';
import type { Project } from './projects/project.js';
import { ownExtension, type RunFacts } from './projects/settings.js';
import type { Broadcast } from './results/broadcast.js';
import type { Explanations } from './results/explanations.js';
import { narrows, type PlannedFile } from './select/plan.js';

const { realpathSync } = process.getBuiltinModule('node:fs');
const { join, resolve } = process.getBuiltinModule('node:path');

/** What the files of a run are run with, and where their results go. */
export interface RunContext extends RunFacts {
  options: RunOptions;
  pool: Pool;
  nodeArgs: readonly string[];
  graph: InputGraph;
  broadcast: Broadcast;
  explanations: Explanations;
  /** A failure that a file no longer shows is gone, even if a filter is on. */
  coversFailures: boolean;
  settingsOf(project: Project): Settings;
  addCoverage(counts: Counts[]): void;
}

interface Order extends FileOrder {
  planned: PlannedFile;
  settings: Settings;
}

function realPathOf(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    // It was deleted a moment ago, which the worker will report.
    return path;
  }
}

/** Gets a result for each planned file: from the cache, or from a worker. */
export class Execution {
  readonly counts: TestCounts = { passed: 0, failed: 0, skipped: 0 };
  readonly problems: Problem[] = [];
  /** With the recorder, which is no part of what a cached result depends on. */
  readonly #workerSettings = new Map<Project, Settings>();
  readonly #finished: [PlannedFile, Outcome][] = [];
  readonly #inspected: boolean;
  #cache: ResultCache | undefined;

  constructor(private readonly context: RunContext) {
    this.#inspected = context.nodeArgs.some((flag) => flag.startsWith('--inspect'));
  }

  /** @param hasSetUp Files that wait are probably waiting for its server, which may expect a worker for each core. */
  async run(files: PlannedFile[], hasSetUp: boolean): Promise<void> {
    const { options, pool, root, cacheDir, nodeArgs, mode } = this.context;
    if (options.cache && mode !== 'list') {
      const folder = options.cacheDir ? resolve(root, options.cacheDir) : join(cacheDir, 'results');
      this.#cache = new ResultCache(folder, root, nodeArgs);
    }
    const due: PlannedFile[] = [];
    for (const file of files) {
      if (!this.#takeCached(file)) due.push(file);
      await this.context.broadcast.caughtUp();
    }
    const orders = this.#ordersFor(due);
    const jobs = this.#inspected
      ? 1
      : (options.jobs ?? process.getBuiltinModule('node:os').availableParallelism());
    const isFixed = this.#inspected || options.jobs !== undefined || hasSetUp;
    await this.#schedule(
      orders.filter(({ planned }) => !planned.project.serial),
      jobs,
      isFixed ? undefined : pool,
    );
    await this.#schedule(
      orders.filter(({ planned }) => planned.project.serial),
      1,
    );
    this.#storeResults();
  }

  /** Why the cache is neither read nor written for a file. */
  #bypass({ selection }: PlannedFile): string | undefined {
    const { update, profile } = this.context.options;
    if (narrows(selection)) return 'a filter may leave some of its tests out';
    if (update) return 'snapshots are being updated';
    return profile || this.#inspected ? 'it is being profiled or debugged' : undefined;
  }

  #takeCached(file: PlannedFile): boolean {
    const { explanations, settingsOf, broadcast } = this.context;
    const found = this.#cache && (this.#bypass(file) ?? this.#cache.lookUp(file, settingsOf(file.project)));
    if (typeof found !== 'object') {
      const reasons = new Set([file.reason, found].filter(Boolean));
      explanations.add(file, `ran, because ${[...reasons].join(' and ') || '--cache is off'}`);
      return false;
    }
    explanations.add(file, 'cached');
    broadcast.send({ type: 'file:start', file: file.file, project: file.project.name });
    this.#report(
      file,
      found,
      found.result.tests.map(({ id = '' }) => id),
    );
    return true;
  }

  #settingsFor(project: Project): Settings {
    const { options, mode, settingsOf } = this.context;
    let settings = this.#workerSettings.get(project) ?? settingsOf(project);
    if (!this.#workerSettings.has(project) && (this.#cache || mode === 'watch')) {
      const cumulative = Boolean(options.cache) && settings.shared.length > 0;
      const recorder = ownExtension('inputs', 'record-inputs', { cumulative } satisfies RecordOptions);
      // First, so that the other extensions take Node's functions as it has wrapped them.
      settings = { ...settings, extensions: [recorder, ...(settings.extensions ?? [])] };
    }
    this.#workerSettings.set(project, settings);
    return settings;
  }

  #ordersFor(files: PlannedFile[]): Order[] {
    // The only file of a run needs no note of how its process was.
    const isOnly = files.length === 1 && this.context.mode !== 'watch';
    const isolated = new Map(
      [...new Set(files.map(({ project }) => project))].map((project) => {
        const { isolate = 'modules' } = project.options;
        return [project, typeof isolate === 'string' ? () => isolate === 'process' : globMatcher(isolate)];
      }),
    );
    return files.map((planned) => ({
      planned,
      file: planned.file,
      path: realPathOf(planned.path),
      selection: planned.selection,
      ownProcess: isOnly || isolated.get(planned.project)?.(planned.file) === true,
      settings: this.#settingsFor(planned.project),
    }));
  }

  #schedule(orders: Order[], jobs: number, standIns?: StandIns): Promise<void> | undefined {
    const { options, graph, seed, mode } = this.context;
    const msOf = (order: Order): number | undefined =>
      order.ownProcess ? undefined : graph.ms(order.planned.key);
    // Someone is waiting, so a quick file goes before the slowest.
    const [first] = mode === 'watch' ? orders.toSorted((a, b) => (msOf(a) ?? 0) - (msOf(b) ?? 0)) : [];
    if (orders.length === 0) return undefined;
    return schedule({
      items: first ? [first, ...orders.filter((order) => order !== first)] : orders,
      jobs,
      standIns,
      seed,
      expectedMs: (order) => (order === first && orders.length > 2 ? undefined : msOf(order)),
      stopped: () => options.signal?.aborted === true || (options.bail === true && this.counts.failed > 0),
      run: (order, linedUp) => this.#runOrder(order, options.bail ? [] : linedUp),
    });
  }

  async #runOrder(order: Order, linedUp: Order[]): Promise<void> {
    const { broadcast, pool, options, graph } = this.context;
    const { planned, file, settings, selection } = order;
    const ends: Record<string, unknown>[] = [];
    broadcast.send({ type: 'file:start', file, project: settings.project });
    const { result, ids } = await runFile(order, linedUp, {
      pool,
      settings,
      signal: options.signal,
      send: (event) => broadcast.send(event),
      onEnd: (_, end) => void ends.push(end.collected),
    });
    if (selection.lines && ids?.length === 0) {
      this.problems.push(
        problem('NO_TESTS', `No test that the options allow is at ${file}:${selection.lines.join(',')}.`),
      );
    }
    const recorded = ends.flatMap(({ inputs }) => (inputs as Inputs | undefined) ?? []);
    const coverage = ends.flatMap((collected) => (collected.coverage as Counts[] | undefined) ?? []);
    const outcome = { result, coverage, inputs: recorded.length === 1 ? recorded[0] : undefined };
    if (!outcome.inputs) for (const inputs of recorded) graph.addInputs(planned.key, inputs);
    if (this.#cache && !this.#bypass(planned) && !options.signal?.aborted) {
      this.#finished.push([planned, { ...outcome, result: withoutOutput(result) }]);
    }
    this.#report(planned, outcome, ids ?? []);
    await broadcast.caughtUp();
  }

  #report({ key, selection }: PlannedFile, { result, inputs, coverage }: Outcome, ids: string[]): void {
    const { graph, broadcast, options, mode, coversFailures, addCoverage } = this.context;
    addCounts(this.counts, result);
    addCoverage(coverage);
    if (inputs && mode === 'watch') graph.addInputs(key, inputs);
    if (mode !== 'list' && !options.signal?.aborted) {
      const failures = coversFailures || !narrows({ ...selection, ids: undefined });
      graph.record(key, result, ids, { whole: !narrows(selection), failures });
    }
    broadcast.send({ type: 'file:end', ...result });
  }

  #storeResults(): void {
    const { settingsOf, explanations } = this.context;
    for (const [file, outcome] of this.#finished) {
      const refusal = this.#cache?.store(file, settingsOf(file.project), outcome);
      if (refusal) explanations.add(file, `not cached, because ${refusal}`);
    }
  }
}
