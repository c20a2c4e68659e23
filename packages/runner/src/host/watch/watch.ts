import type { Problem, Reporter, Summary } from '@tapstack/contracts';
import { now } from '../../platform/originals.js';
import { fromRoot } from '../../problems/places.js';
import { aroundRun } from '../lifecycle.js';
import type { RunOptions } from '../options/types.js';
import type { Pool } from '../pool/pool.js';
import { rootOf } from '../select/plan.js';
import { supervise } from '../supervise.js';
import { Changes } from './changes.js';
import { Failing } from './failing.js';
import { Survey } from './survey.js';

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

type Request = 'all' | 'failed' | 'update';

/** How long a round that is out of date may still take to end by itself, with its teardowns. */
const PATIENCE_MS = 1_000;
const ECHO_MS = 100;

class Watcher {
  grep: RunOptions['grep'];
  #request: Request | undefined = 'all';
  #wake = (): void => {};
  #changed = new Set<string>();
  readonly #duringRound = new Set<string>();
  #busyUntil = 0;
  /** The files of the present round that have no result yet. They stay if it is given up. */
  #owed = new Set<string>();
  readonly #running = new Set<string>();
  readonly #root: string;
  readonly #survey: Survey;
  readonly #failing = new Failing();
  readonly #changes: Changes;

  constructor(
    private readonly options: RunOptions,
    private readonly pool: Pool,
    private readonly nodeArgs: readonly string[],
    private readonly hooks: WatchHooks,
  ) {
    this.#root = rootOf(options);
    this.#survey = new Survey(this.#root, options);
    this.grep = options.grep;
    this.#changes = new Changes(
      (paths) => {
        hooks.onChange(paths);
        for (const path of paths) {
          // Stored values are part of the test file beside them.
          const changed = path.replace(/\.snap$/, '');
          this.#changed.add(changed);
          // A round's last write is heard of just after it.
          if (now() < this.#busyUntil) this.#duringRound.add(changed);
          else this.#duringRound.delete(changed);
        }
        this.#wake();
      },
      (folder, error) => hooks.warn(`Changes in ${folder} will be missed: ${error.message}`),
    );
  }

  ask(request: Request): void {
    if (request !== 'all' && this.#failing.files().length === 0) this.hooks.warn('No test is failing.');
    else this.#request = request;
    this.#wake();
  }

  async loop(): Promise<void> {
    const { signal } = this.options;
    signal?.addEventListener('abort', () => this.#wake());
    try {
      while (!signal?.aborted) {
        if (this.#request || this.#changed.size + this.#owed.size > 0) await this.#round();
        else await new Promise<void>((resolve) => (this.#wake = resolve));
      }
    } finally {
      this.#changes.close();
      await this.pool.close();
    }
  }

  async #round(): Promise<void> {
    const { hooks, pool } = this;
    const request = this.#request;
    this.#survey.dropRepeats(this.#changed, this.#duringRound);
    this.#duringRound.clear();
    const { affected, causes, gone, everything } = this.#survey.lookAgain(this.#changed);
    this.#request = undefined;
    this.#changed = new Set();
    this.#changes.watchOnly(this.#survey.folders());
    for (const file of gone) this.#failing.forget(file);
    // Dependencies may have read these, and stay loaded.
    if (everything) pool.dropIdle();
    const due = new Set([...this.#owed, ...affected.map(({ file }) => file)]);
    const failed = request !== undefined && request !== 'all' && due.size === 0;
    const targets = this.#survey.targets.filter(
      ({ file }) => request === 'all' || due.has(file) || (request && this.#failing.has(file)),
    );
    this.#owed = new Set(targets.map(({ file }) => file));
    if (targets.length === 0 && request !== 'all') {
      if (gone.length > 0) hooks.endRound(undefined, this.#failing.files());
      return;
    }

    const reporters = await hooks.beginRound(request ? [] : causes.map((path) => fromRoot(this.#root, path)));
    const named = targets.flatMap(({ file, lines }) => lines?.map((line) => `${file}:${line}`) ?? file);
    const files = named.length > 0 ? named : this.options.files;
    const summary = await this.#run(
      { files, failed, update: request === 'update' || this.options.update },
      reporters,
    );
    if (!summary) return;
    this.#owed.clear();
    this.#changes.watchOnly(this.#survey.folders());
    // The next change then finds a child that is ready.
    pool.prepare(this.#root, this.nodeArgs);
    pool.warmUp();
    hooks.endRound(summary, this.#failing.files());
  }

  /** Resolves to undefined if the round was given up. */
  async #run(choice: RunOptions, reporters: Reporter[]): Promise<Summary | undefined> {
    const { options, pool, nodeArgs, grep } = this;
    const { reach } = this.#survey;
    const round = new AbortController();
    const quit = (): void => round.abort(options.signal?.reason);
    if (options.signal?.aborted) quit();
    options.signal?.addEventListener('abort', quit);
    // Otherwise the mend for an endless loop would wait for that test's limit.
    const patience = setInterval(() => {
      const stale = [...this.#running].some((file) => this.#survey.edited(file, this.#changed));
      if (stale || this.#request) round.abort(stale ? 'a change' : 'a key');
    }, PATIENCE_MS);
    const track: Reporter = {
      report: (event) => {
        if (event.type === 'file:start') this.#running.add(event.file);
        if (event.type !== 'file:end') return;
        this.#running.delete(event.file);
        if (round.signal.aborted) return;
        this.#owed.delete(event.file);
        this.#failing.record(event, grep === options.grep);
        reach.setBroken(event.file, this.#failing.has(event.file));
      },
    };
    this.#busyUntil = Number.POSITIVE_INFINITY;
    try {
      const summary = await supervise(
        {
          ...options,
          ...choice,
          grep,
          reporters: [track, ...reporters],
          signal: round.signal,
          startup: undefined,
          shutdown: undefined,
        },
        { mode: 'watch', pool, nodeArgs, onReached: (file, reached) => reach.add(file, reached) },
      );
      return round.signal.aborted ? undefined : summary;
    } finally {
      this.#busyUntil = now() + ECHO_MS;
      clearInterval(patience);
      options.signal?.removeEventListener('abort', quit);
    }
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
  return {
    finished: aroundRun(options, rootOf(options), () => watcher.loop()),
    runAll: () => watcher.ask('all'),
    runFailed: () => watcher.ask('failed'),
    update: () => watcher.ask('update'),
    filter(grep) {
      watcher.grep = grep;
      watcher.ask('all');
    },
  };
}
