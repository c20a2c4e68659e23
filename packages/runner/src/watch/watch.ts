import type { Problem, Reporter, Summary } from '@tapstack/contracts';
import { RunnerError } from '../errors.js';
import { fromRoot } from '../execute/log.js';
import { isFailure } from '../file-record.js';
import type { RunOptions } from '../options/types.js';
import { findFiles, type Target } from '../supervise/find-files.js';
import { aroundRun } from '../supervise/lifecycle.js';
import { rootOf } from '../supervise/plan.js';
import type { Pool } from '../supervise/pool.js';
import { supervise } from '../supervise/supervise.js';
import { isSource, type Tree, walk } from '../supervise/walk.js';
import { Changes } from './changes.js';
import { affectsAll, Reach } from './reach.js';

const { existsSync } = process.getBuiltinModule('node:fs');
const { resolve } = process.getBuiltinModule('node:path');

export interface WatchHooks {
  /** Announces a round and gives its reporters. `changed` is empty for one that the user asked for. */
  beginRound(changed: string[]): Reporter[] | Promise<Reporter[]>;
  /** `failing` are all the test files whose last run failed, in this round or before. */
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
  /** Sets `grep` for this and later rounds. */
  filter(grep: string | undefined): void;
}

type Request = 'all' | 'failed';

class Watcher {
  request: Request | undefined = 'all';
  wake = (): void => {};
  grep: RunOptions['grep'];
  #changed = new Set<string>();
  #tree: Tree = { files: [], folders: [] };
  #targets: Target[] = [];
  readonly #root: string;
  readonly #reach = new Reach();
  readonly #failing = new Set<string>();
  readonly #changes: Changes;

  constructor(
    private readonly options: RunOptions,
    private readonly pool: Pool,
    private readonly nodeArgs: readonly string[],
    private readonly hooks: WatchHooks,
  ) {
    this.#root = rootOf(options);
    this.grep = options.grep;
    this.#changes = new Changes(
      (paths) => {
        hooks.onChange(paths);
        for (const path of paths) this.#changed.add(path);
        this.wake();
      },
      (folder, error) => hooks.warn(`Changes in ${folder} will be missed: ${error.message}`),
    );
  }

  async loop(): Promise<void> {
    const { signal } = this.options;
    signal?.addEventListener('abort', () => this.wake());
    try {
      while (!signal?.aborted) {
        if (this.request || this.#changed.size > 0) await this.#round();
        else await new Promise<void>((resolve) => (this.wake = resolve));
      }
    } finally {
      this.#changes.close();
      await this.pool.close();
    }
  }

  #watchFolders(): void {
    this.#changes.watchOnly(new Set([...this.#tree.folders, ...this.#reach.folders()]));
  }

  #findTargets(): Target[] {
    // One by one, since a file that was named may have been deleted since.
    const patterns = this.options.files?.length ? this.options.files : ['.'];
    const targets = patterns.flatMap((pattern) => {
      try {
        return findFiles(this.#root, [pattern], this.options.exclude ?? []);
      } catch (error) {
        if (error instanceof RunnerError) return [];
        throw error;
      }
    });
    return targets;
  }

  /** Looks at the project again. Gives the test files that the changes reach, and the changes that matter. */
  #survey(changed: Set<string>): { affected: Target[]; causes: string[]; removed: boolean } {
    const before = this.#tree;
    const known = new Set(before.files);
    const oldFiles = new Set(this.#targets.map((target) => target.file));
    const onlyEdits = changed.size > 0 && [...changed].every((path) => known.has(path) && existsSync(path));
    if (!onlyEdits) {
      this.#tree = walk(this.#root, this.#root);
      this.#targets = this.#findTargets();
      this.#watchFolders();
    }
    const present = new Set(this.#targets.map((target) => target.file));
    const gone = [...oldFiles].filter((file) => !present.has(file));
    for (const file of gone) {
      this.#failing.delete(file);
      this.#reach.forget(file);
    }
    const json = [...changed].filter((path) => path.endsWith('.json') && existsSync(path));
    const created = this.#tree.files.filter((path) => !known.has(path));
    const folders = before.folders.filter((folder) => changed.has(folder));
    const causes = [...new Set([...changed, ...created])].filter(
      (path) => isSource(path) || json.includes(path) || affectsAll(path) || folders.includes(path),
    );
    // Modules that stay loaded can be replaced only along with their process.
    const everything =
      causes.some(affectsAll) || (causes.some(isSource) && Boolean(this.options.shared?.length));
    if (everything) this.pool.dropIdle();
    const affected = this.#targets.filter(
      ({ file }) =>
        causes.some(affectsAll) ||
        !oldFiles.has(file) ||
        this.#reach.touches(file, changed, created, folders) ||
        this.#sharedChanged(causes),
    );
    return { affected, causes, removed: gone.length > 0 };
  }

  #sharedChanged(causes: string[]): boolean {
    const isTest = (path: string): boolean =>
      this.#targets.some(({ file }) => resolve(this.#root, file) === path);
    return Boolean(this.options.shared?.length) && causes.some((path) => isSource(path) && !isTest(path));
  }

  async #round(): Promise<void> {
    const { options, hooks, pool, nodeArgs, request } = this;
    const changed = this.#changed;
    this.request = undefined;
    this.#changed = new Set();
    const { affected, causes, removed } = this.#survey(changed);
    // Changes that came with the request for the failed tests still need their own round.
    if (request === 'failed') this.#changed = changed;
    if (!request && affected.length === 0) {
      if (removed) hooks.endRound(undefined, [...this.#failing].sort());
      return;
    }
    const named = affected.flatMap(({ file, lines }) => lines?.map((line) => `${file}:${line}`) ?? file);
    const track: Reporter = {
      report: (event) => {
        if (event.type !== 'file:end') return;
        const failed = event.entries.some(isFailure) || event.tests.some((test) => test.status === 'failed');
        if (failed) this.#failing.add(event.file);
        else if (event.tests.length > 0) this.#failing.delete(event.file);
        this.#reach.setBroken(event.file, failed);
      },
    };
    const reporters = await hooks.beginRound(request ? [] : causes.map((path) => fromRoot(this.#root, path)));
    const summary = await supervise(
      {
        ...options,
        files: request ? options.files : named,
        failed: request === 'failed',
        grep: this.grep,
        reporters: [track, ...reporters],
        startup: undefined,
        shutdown: undefined,
      },
      { mode: 'watch', pool, nodeArgs, onReached: (file, reached) => this.#reach.add(file, reached) },
    );
    if (options.signal?.aborted) return;
    this.#watchFolders();
    // The next change then finds a child that is ready.
    pool.prepare(this.#root, nodeArgs);
    pool.warmUp();
    hooks.endRound(summary, [...this.#failing].sort());
  }
}

/** Runs the tests, and then again those that each change can reach. */
export function startWatch(
  options: RunOptions,
  pool: Pool,
  nodeArgs: readonly string[],
  hooks: WatchHooks,
): Watch {
  const watcher = new Watcher(options, pool, nodeArgs, hooks);
  const ask = (request: Request): void => {
    watcher.request = request;
    watcher.wake();
  };
  return {
    finished: aroundRun(options, rootOf(options), () => watcher.loop()),
    runAll: () => ask('all'),
    runFailed: () => ask('failed'),
    filter(grep) {
      watcher.grep = grep;
      ask('all');
    },
  };
}
