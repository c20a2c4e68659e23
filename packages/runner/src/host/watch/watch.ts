import type { Problem, Reporter, Summary } from '@tapstack/contracts';
import { fileKey, fileLabel } from '@tapstack/inlined/file-identity';
import { now } from '../../platform/originals.js';
import { RunnerError } from '../../problems/errors.js';
import { fromRoot } from '../../problems/places.js';
import { InputGraph } from '../graph/input-graph.js';
import { type AroundSetUp, Lifecycle } from '../lifecycle.js';
import type { RunOptions } from '../options/types.js';
import type { Pool } from '../pool/pool.js';
import type { Target } from '../projects/project.js';
import type { Suite } from '../projects/suite.js';
import { preparePool, supervise } from '../supervise.js';
import { Changes } from './changes.js';
import { type Impact, ImpactFinder } from './impact.js';

export interface WatchHooks {
  /** Announces a round and gives its reporters. `changed` is empty for one that the user asked for. */
  beginRound(changed: string[]): Reporter[] | Promise<Reporter[]>;
  /** `failing` are all the test files with a failure, from this round or before. */
  endRound(summary: Summary | undefined, failing: string[]): void;
  /** Sees every change first. */
  onChange(paths: ReadonlySet<string>): void;
  warn(text: string): void;
}

export interface Watch {
  /** Resolves, once `options.signal` has ended the watch, to what went wrong in startup and shutdown. */
  finished: Promise<Problem[]>;
  runAll(): void;
  runFailed(): void;
  /** Runs the failed tests, and lets them rewrite their stored values. */
  update(): void;
  /** Sets `grep` for this and later rounds. */
  filter(grep: string | undefined): void;
}

/** What a watch runs with. It closes the pool when it ends. */
export interface WatchSetup {
  suite: Suite;
  pool: Pool;
  nodeArgs: readonly string[];
  hooks: WatchHooks;
  aroundSetUp?: AroundSetUp | undefined;
}

/** What the user, or the start of the watch, asks for. */
type Command = 'start' | 'all' | 'failed' | 'update';

/** How long a round that is out of date may still take to end by itself, with its teardowns. */
const GRACE_MS = 1_000;
/** How long after a round its last write may still be reported. */
const LATE_EVENT_MS = 100;

class Watcher {
  grep: RunOptions['grep'];
  #command: Command | undefined = 'start';
  #wake = (): void => {};
  #changed = new Set<string>();
  readonly #duringRound = new Set<string>();
  #busyUntil = 0;
  /** The files of the present round that have no result yet. If it is given up, the next round takes them. */
  #pending = new Set<string>();
  readonly #running = new Set<string>();
  /** The files that have had a result in this watch. The graph also knows failures from before it. */
  readonly #seen = new Set<string>();
  readonly #graph: InputGraph;
  readonly #finder: ImpactFinder;
  readonly #lifecycle: Lifecycle;
  readonly #changes: Changes;

  constructor(
    private readonly options: RunOptions,
    private readonly setup: WatchSetup,
  ) {
    const { suite, hooks } = setup;
    this.#graph = new InputGraph(suite.cacheDir, suite.root);
    this.#finder = new ImpactFinder(suite, this.#graph);
    this.#lifecycle = new Lifecycle(options, suite.root, setup.aroundSetUp);
    this.grep = options.grep;
    this.#changes = new Changes(
      (paths) => this.#note(paths),
      (folder, error) => hooks.warn(`Changes in ${folder} will be missed: ${error.message}`),
    );
  }

  ask(command: Command): void {
    if (command !== 'all' && this.#failing().length === 0) this.setup.hooks.warn('No test is failing.');
    else this.#command = command;
    this.#wake();
  }

  /** Resolves to what went wrong in startup and shutdown. */
  async loop(): Promise<Problem[]> {
    const { signal } = this.options;
    signal?.addEventListener('abort', () => this.#wake());
    const problems = await this.#lifecycle.start([]);
    try {
      while (problems.length === 0 && !signal?.aborted) {
        if (this.#command || this.#changed.size + this.#pending.size > 0) await this.#round();
        else await new Promise<void>((resolve) => (this.#wake = resolve));
      }
    } finally {
      this.#changes.close();
      await this.setup.pool.close();
      problems.push(...(await this.#lifecycle.stop()));
    }
    return problems;
  }

  #note(paths: Set<string>): void {
    this.setup.hooks.onChange(paths);
    for (const path of paths) {
      this.#changed.add(path);
      if (now() < this.#busyUntil) this.#duringRound.add(path);
      else this.#duringRound.delete(path);
    }
    this.#wake();
  }

  #failing(): Target[] {
    return this.#finder.found.targets.filter(({ key }) => this.#seen.has(key) && this.#graph.failed(key));
  }

  #endRound(summary: Summary | undefined): void {
    const labels = this.#failing().map(({ file, project }) => fileLabel({ file, project: project.name }));
    this.setup.hooks.endRound(summary, labels);
  }

  /** Undefined if the changes came to nothing, or a config that only now is needed doesn't load. */
  async #takeChanges(command: Command | undefined): Promise<Impact | undefined> {
    const changed = this.#changed;
    this.#changed = new Set();
    this.#finder.dropRepeats(changed, this.#duringRound);
    this.#duringRound.clear();
    if (changed.size + this.#pending.size === 0 && !command) return undefined;
    try {
      return await this.#finder.impactOf(changed);
    } catch (error) {
      if (!(error instanceof RunnerError)) throw error;
      this.#pending.clear();
      this.setup.hooks.warn(error.message);
      return undefined;
    }
  }

  async #round(): Promise<void> {
    const { hooks, pool, suite, nodeArgs } = this.setup;
    const command = this.#command;
    this.#command = undefined;
    const impact = await this.#takeChanges(command);
    if (!impact) return;
    const { affected, causes, hasLostFiles, isWorkerStale } = impact;
    if (impact.hasSearched) this.#changes.watchOnly(this.#finder.folders());
    if (isWorkerStale && command !== 'start') pool.dropIdle();
    const isAll = command === 'all' || command === 'start';
    const due = new Set([...this.#pending, ...affected.keys()]);
    const failing = new Set(command ? this.#failing() : []);
    const targets = this.#finder.found.targets.filter(
      (target) => isAll || due.has(target.key) || failing.has(target),
    );
    this.#pending = new Set(targets.map(({ key }) => key));
    if (targets.length === 0 && !isAll) {
      if (hasLostFiles) this.#endRound(undefined);
      return;
    }

    const name = (path: string): string => fromRoot(suite.root, path);
    const reporters = await hooks.beginRound(command ? [] : causes.map(name));
    const choice: RunOptions = {
      failed: command !== undefined && !isAll && due.size === 0,
      update: command === 'update' || this.options.update,
      ...(command !== 'start' && { changed: undefined, related: undefined }),
    };
    const reasons = new Map(
      command ? [] : [...affected].map(([key, path]) => [key, `${name(path)} changed`]),
    );
    const summary = await this.#run(targets, choice, reporters, reasons);
    this.#changes.watchOnly(this.#finder.folders());
    if (!summary) return;
    this.#pending.clear();
    // The next change then finds a worker that is ready.
    preparePool(pool, suite.root, nodeArgs);
    pool.warmUp();
    this.#endRound(summary);
  }

  /** Resolves to undefined if the round was given up. */
  async #run(
    targets: Target[],
    choice: RunOptions,
    reporters: Reporter[],
    reasons: Map<string, string>,
  ): Promise<Summary | undefined> {
    const { options, grep } = this;
    const { suite, pool, nodeArgs } = this.setup;
    const round = new AbortController();
    const quit = (): void => round.abort(options.signal?.reason);
    if (options.signal?.aborted) quit();
    options.signal?.addEventListener('abort', quit);
    // Otherwise the fix for an endless loop would wait for that test's limit.
    const check = setInterval(() => {
      const stale = [...this.#running].some((key) => this.#finder.isOutdated(key, this.#changed));
      if (stale || this.#command) round.abort(stale ? 'a change' : 'a key');
    }, GRACE_MS);
    const track: Reporter = {
      report: (event) => {
        if (event.type === 'file:start') this.#running.add(fileKey(event));
        if (event.type !== 'file:end') return;
        this.#running.delete(fileKey(event));
        if (round.signal.aborted) return;
        this.#pending.delete(fileKey(event));
        this.#seen.add(fileKey(event));
      },
    };
    // A file that was named may have been deleted since.
    const found = { ...this.#finder.found, targets, ...(targets.length > 0 && { errors: [] }) };
    this.#busyUntil = Number.POSITIVE_INFINITY;
    try {
      const summary = await supervise(
        { ...options, ...choice, grep, reporters: [track, ...reporters], signal: round.signal },
        {
          mode: 'watch',
          suite,
          pool,
          nodeArgs,
          found,
          reasons,
          graph: this.#graph,
          lifecycle: this.#lifecycle,
          coversFailures: grep === options.grep,
        },
      );
      return round.signal.aborted ? undefined : summary;
    } finally {
      this.#busyUntil = now() + LATE_EVENT_MS;
      clearInterval(check);
      options.signal?.removeEventListener('abort', quit);
    }
  }
}

/** Runs the tests, and then again those that each change can reach. */
export function startWatch(options: RunOptions, setup: WatchSetup): Watch {
  const watcher = new Watcher(options, setup);
  return {
    finished: watcher.loop(),
    runAll: () => watcher.ask('all'),
    runFailed: () => watcher.ask('failed'),
    update: () => watcher.ask('update'),
    filter(grep) {
      watcher.grep = grep;
      watcher.ask('all');
    },
  };
}
