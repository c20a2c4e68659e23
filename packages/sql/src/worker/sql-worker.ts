import { callSite } from '../call-site.js';
import type { Driver } from '../drivers/driver.js';
import { driverFor } from '../drivers/from-url.js';
import { badInput, SqlError } from '../errors.js';
import { checkOptions } from '../options.js';
import { createPool, type Pool, routerOf } from '../pool/pool.js';
import type { Router } from '../pool/router.js';
import { Job } from './job.js';
import { type Outcome, readWork, type WorkItem } from './work.js';

export type WorkerState = 'clear' | 'ready' | 'running' | 'complete' | 'cancelled';

export interface WorkerOptions {
  /** Whether a new `init`, or disposal, cancels running work rather than let it finish. Default true. */
  cancelIfRunning?: boolean;
  /** Whether `cancel` and disposal wait until the database has really stopped. Default true. */
  waitForComplete?: boolean;
}

export type WorkerInit = (
  | { pool: Pool | string; url?: undefined }
  /** A connection of the worker's own, opened for each start. */
  | { url: string | Driver; pool?: undefined }
) & {
  work: readonly WorkItem[];
  /** With `false`, each statement commits alone and the work goes on past errors. Default true. */
  transaction?: boolean;
};

interface Setup {
  target: { router: Router } | { url: string | Driver };
  work: WorkItem[];
  transaction: boolean;
}

async function runOn(target: Setup['target'], job: Job): Promise<Outcome> {
  if ('router' in target) return job.run(target.router);
  const pool = createPool(target.url, { size: 1 });
  const outcome = await job.run(routerOf(pool, 'init'));
  // The work's outcome stands, even if disconnecting fails.
  await pool.close().catch(() => {});
  return outcome;
}

/** Runs a list of statements in the background. Extend it to hear of its progress and its end. */
export class SqlWorker implements AsyncDisposable {
  cancelIfRunning: boolean;
  waitForComplete: boolean;
  #state: WorkerState = 'clear';
  #setup?: Setup;
  #outcome?: Outcome;
  /** The job that `state` speaks of. Earlier ones may still be finishing. */
  #current?: Job;
  readonly #jobs = new Map<Job, Promise<unknown>>();

  constructor(options: WorkerOptions = {}) {
    checkOptions(options, ['cancelIfRunning', 'waitForComplete'], 'SqlWorker');
    this.cancelIfRunning = options.cancelIfRunning ?? true;
    this.waitForComplete = options.waitForComplete ?? true;
  }

  get state(): WorkerState {
    return this.#state;
  }

  /** The code of the last start's first error. */
  get errorCode(): Outcome['errorCode'] {
    return this.#outcome?.errorCode;
  }

  /** The message of the last start's first error. */
  get errorText(): string | undefined {
    return this.#outcome?.errorText;
  }

  /** Sets the work, and makes the worker `ready`. */
  init(options: WorkerInit): this {
    checkOptions(options, ['pool', 'url', 'work', 'transaction'], 'init');
    const { pool, url, transaction = true } = options;
    if ((pool === undefined) === (url === undefined)) throw badInput('init needs either a pool or a url.');
    if (url !== undefined) driverFor(url);
    const target = url === undefined ? { router: routerOf(pool as Pool | string, 'init') } : { url };
    this.#setup = { target, work: readWork(options.work), transaction };
    if (this.cancelIfRunning) this.#cancelAll();
    this.#become('ready');
    return this;
  }

  /** Runs the work. A failed statement is in the outcome's `errors`, and doesn't reject. */
  async start(): Promise<Outcome> {
    if (!this.#setup)
      throw new SqlError('SQL_WORKER_STATE', 'The worker has no work. Call init() before start().');
    if (this.#state === 'running') {
      throw new SqlError(
        'SQL_WORKER_STATE',
        'The worker is running already. Await it, cancel it, or use a second one.',
      );
    }
    const { target, work, transaction } = this.#setup;
    const site = callSite(SqlWorker.prototype.start);
    const job = new Job({ work, transaction, site, progress: (done, total) => this.progress(done, total) });
    this.#become('running', job);
    const running = runOn(target, job);
    this.#jobs.set(job, running);
    const outcome = await running;
    this.#jobs.delete(job);
    if (this.#current === job) this.#become(outcome.state, undefined, outcome);
    await (outcome.state === 'complete' ? this.completed(outcome) : this.cancelled(outcome));
    return outcome;
  }

  /** Stops the running work. Work whose commit has begun completes instead. */
  async cancel(): Promise<void> {
    this.#cancelAll();
    if (this.waitForComplete) await Promise.allSettled(this.#jobs.values());
    else if (this.#current?.finishing === false) this.#state = 'cancelled';
  }

  /** Is called after each run of a statement; `total` counts each row of binds. */
  progress(_done: number, _total: number): void {}

  /** Is called when the work has ended by itself, with or without errors. */
  completed(_outcome: Outcome): unknown {
    return undefined;
  }

  /** Is called when cancelled work has stopped. */
  cancelled(_outcome: Outcome): unknown {
    return undefined;
  }

  async [Symbol.asyncDispose](): Promise<void> {
    if (this.cancelIfRunning) await this.cancel();
    else if (this.waitForComplete) await Promise.allSettled(this.#jobs.values());
  }

  #cancelAll(): void {
    for (const job of this.#jobs.keys()) job.cancel();
  }

  #become(state: WorkerState, job?: Job, outcome?: Outcome): void {
    this.#state = state;
    this.#current = job;
    this.#outcome = outcome;
  }
}
