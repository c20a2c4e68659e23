import type { Settings } from '../../protocol/messages.js';
import { Child, type Launch } from './child-process.js';
import { Reaper } from './reaper.js';
import { Worker } from './worker.js';

const projectKeys = new WeakMap<Settings, string>();

/** Names what a worker can't change once it has started on a project. */
function projectKey(settings: Settings): string {
  const { project, cwd, env, nodeArgs, environment, extensions, shared, preload, coverage, profileFolder } =
    settings;
  const fixed = [
    project,
    cwd,
    env,
    nodeArgs,
    environment,
    extensions,
    shared,
    preload,
    coverage,
    profileFolder,
  ];
  const key = projectKeys.get(settings) ?? JSON.stringify(fixed);
  projectKeys.set(settings, key);
  return key;
}

/** The workers of one run, or of all the runs of a watch. A worker serves one project. */
export class Pool {
  readonly #all = new Set<Worker>();
  readonly #stopping = new Set<Promise<void>>();
  readonly #reaper = new Reaper();
  #idle: Worker[] = [];
  #launch: Launch | undefined;
  #mostBusy = 0;

  /** Sets how workers start. Those that wait are replaced if they were started another way. */
  prepare(root: string, nodeArgs: readonly string[]): void {
    const launch = { root, nodeArgs, env: { NODE_ENV: 'test', ...process.env } };
    if (this.#launch && JSON.stringify(launch) !== JSON.stringify(this.#launch)) this.dropIdle();
    this.#launch = launch;
  }

  /** Starts workers ahead of need, so that they boot while the host does other things. */
  warmUp(count = 1): void {
    const waiting = this.#idle.filter((worker) => worker.child.alive).length;
    for (let missing = count - waiting; missing > 0; missing--) this.#idle.push(this.#start([]));
  }

  /**
   * The worker that the job with this ticket was sent ahead to, else a free one of its project, else a new one.
   *
   * @param unused Only a worker that has run no file will do.
   */
  take(ticket: object, settings: Settings, unused: boolean): Worker {
    const project = projectKey(settings);
    const { nodeArgs = [] } = settings;
    const free = this.#idle.filter(({ queued, child }) => queued.length === 0 && child.alive);
    const worker =
      this.#idle.find(({ queued }) => queued[0] === ticket) ??
      free.find((each) => !unused && each.project === project) ??
      free.find((each) => each.project === undefined && nodeArgs.length === 0) ??
      this.#start(nodeArgs);
    worker.project = project;
    const taken = new Set(this.#busy().map((other) => (other === worker ? 0 : other.id)));
    if (worker.id === 0 || taken.has(worker.id)) for (worker.id = 1; taken.has(worker.id); ) worker.id++;
    this.#idle = this.#idle.filter((each) => each !== worker);
    this.#mostBusy = Math.max(this.#mostBusy, this.#all.size - this.#idle.length);
    // Other projects' workers may wait for their next file, but not without bound.
    const spare = this.#idle.filter(({ queued }) => queued.length === 0);
    for (const each of spare.slice(0, Math.max(0, spare.length - 2 * this.#mostBusy))) this.retire(each);
    return worker;
  }

  /** How many files leave their core idle just now. */
  countWaiting(): number {
    return this.#busy().filter((worker) => worker.isWaiting).length;
  }

  /** Nothing if a used worker is free. A new one loads its modules, and takes about as long again to get up to speed. */
  startCostMs(): number {
    if (this.#idle.some(({ jobsDone, queued }) => jobsDone > 0 && queued.length === 0)) return 0;
    const times = [...this.#all].flatMap(({ firstLoadMs }) => firstLoadMs ?? []);
    return 2 * Math.min(...times);
  }

  giveBack(worker: Worker): void {
    this.#idle.push(worker);
  }

  retire(worker: Worker): void {
    if (!this.#all.delete(worker)) return;
    this.#idle = this.#idle.filter((each) => each !== worker);
    const stopped = worker.stop().then(() => {
      this.#stopping.delete(stopped);
    });
    this.#stopping.add(stopped);
  }

  /** Resolves once the retired workers are gone, and with them any port or lock that they held. */
  async settled(): Promise<void> {
    await Promise.all(this.#stopping);
  }

  dropIdle(): void {
    for (const worker of this.#idle) this.retire(worker);
  }

  /** Has the busy workers end their tests and clean up. */
  interrupt(): void {
    for (const worker of this.#busy()) worker.interrupt();
  }

  /** Whoever is running a job on them hears of their exit. */
  killBusy(): void {
    for (const worker of this.#busy()) worker.child.kill();
  }

  async close(): Promise<void> {
    this.dropIdle();
    await this.settled();
    await this.#reaper.close();
  }

  #busy(): Worker[] {
    return [...this.#all].filter((worker) => worker.queued.length > 0 || !this.#idle.includes(worker));
  }

  #start(moreArgs: readonly string[]): Worker {
    const launch = this.#launch as Launch;
    const child = new Child({ ...launch, nodeArgs: [...launch.nodeArgs, ...moreArgs] });
    const { pid } = child;
    if (pid !== undefined) {
      this.#reaper.add(pid);
      child.exited.then(() => this.#reaper.remove(pid));
    }
    const worker = new Worker(child);
    this.#all.add(worker);
    return worker;
  }
}
