import { Child, type Launch } from './child-process.js';
import { Reaper } from './reaper.js';
import { Worker } from './worker.js';

/** The children of one run, or of all the runs of a watch. */
export class Pool {
  readonly #all = new Set<Worker>();
  readonly #stopping = new Set<Promise<void>>();
  readonly #reaper = new Reaper();
  #idle: Worker[] = [];
  #launch: Launch | undefined;

  /** Sets how children start. Those that wait are replaced if they were started another way. */
  prepare(root: string, nodeArgs: readonly string[]): void {
    const launch = { root, nodeArgs, env: { NODE_ENV: 'test', ...process.env } };
    if (this.#launch && JSON.stringify(launch) !== JSON.stringify(this.#launch)) this.dropIdle();
    this.#launch = launch;
  }

  /** Starts a child ahead of need, so that it boots while the supervisor does other things. */
  warmUp(): void {
    if (!this.#idle.some((worker) => worker.child.alive)) this.#idle.push(this.#start());
  }

  /** The worker that the file was sent ahead to, else one that is free, else a new one. */
  take(file: string, unused: boolean): Worker {
    const ahead = this.#idle.find((worker) => worker.queued[0] === file);
    for (const worker of ahead ? [ahead] : this.#idle.filter(({ queued }) => queued.length === 0)) {
      this.#idle.splice(this.#idle.indexOf(worker), 1);
      if (ahead || (worker.child.alive && !(unused && worker.jobsDone > 0))) return worker;
      this.retire(worker);
    }
    return this.#start();
  }

  giveBack(worker: Worker): void {
    this.#idle.push(worker);
  }

  retire(worker: Worker): void {
    if (!this.#all.delete(worker)) return;
    const stopped = worker.stop().then(() => {
      this.#stopping.delete(stopped);
    });
    this.#stopping.add(stopped);
  }

  /** Resolves once the retired children are gone, and with them any port or lock that they held. */
  async settled(): Promise<void> {
    await Promise.all(this.#stopping);
  }

  dropIdle(): void {
    for (const worker of this.#idle.splice(0)) this.retire(worker);
  }

  /** Whoever is running a job on them hears of their death. */
  killBusy(): void {
    for (const worker of this.#all)
      if (worker.queued.length > 0 || !this.#idle.includes(worker)) worker.child.kill();
  }

  async close(): Promise<void> {
    this.dropIdle();
    await this.settled();
    await this.#reaper.close();
  }

  #start(): Worker {
    const child = new Child(this.#launch as Launch);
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
