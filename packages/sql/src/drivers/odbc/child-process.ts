import type { ChildProcess } from 'node:child_process';
import type { Socket } from 'node:net';
import { fileURLToPath } from 'node:url';
import { type Deferred, deferred } from '../../deferred.js';
import { settlesWithin } from '../../timers.js';
import { childProcesses, exitError, helperOptions } from '../child-processes.js';
import { CLOSE_TIMEOUT_MS } from '../server.js';
import type { Batch, Reply, Request, Signal } from './protocol.js';

/**
 * The package `odbc` blocks one of Node's four pool threads for each statement, which `fs` needs too, and a driver
 * can crash or ignore a cancel. So each connection is a process.
 */
export class OdbcProcess {
  /** Why it has ended. */
  gone?: Error;
  readonly #child: ChildProcess;
  readonly #ended: Promise<void>;
  #awaited?: Deferred<Batch>;
  #cancelled?: Deferred<void>;

  constructor() {
    const script = fileURLToPath(new URL('./odbc-child.cjs', import.meta.url));
    const child = childProcesses().spawn(process.execPath, ['--no-warnings', script], {
      ...helperOptions(),
      stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
      serialization: 'advanced',
    });
    this.#child = child;
    let said = '';
    child.stderr?.on('data', (piece: Buffer) => {
      said = `${said}${piece}`.slice(0, 500);
    });
    this.#ended = new Promise((resolve) => {
      const end = (why: Error): void => {
        this.gone = why;
        this.#awaited?.reject(why);
        this.#cancelled?.resolve();
        resolve();
      };
      child.on('error', end).on('close', (status, signal) => end(exitError(status, signal, said)));
    });
    child.on('message', (reply: Reply) => this.#receive(reply));
    child.unref();
    child.channel?.unref();
    (child.stderr as Socket | null)?.unref();
  }

  /** Rejects with an error that has the driver's `sqlState` and `errno`. */
  ask(request: Request): Promise<Batch> {
    if (this.gone) return Promise.reject(this.gone);
    this.#awaited = deferred();
    this.#send(request);
    return this.#awaited.promise;
  }

  /** Resolves once the driver has been asked to stop the running request. */
  async cancel(): Promise<void> {
    if (this.gone) return;
    this.#cancelled = deferred();
    this.#send({ kind: 'cancel' });
    await this.#cancelled.promise;
  }

  async close(): Promise<void> {
    this.#send({ kind: 'close' });
    await settlesWithin(this.#ended, CLOSE_TIMEOUT_MS);
    await this.kill();
  }

  kill(): Promise<void> {
    this.#child.kill('SIGKILL');
    return this.#ended;
  }

  #send(message: Request | Signal): void {
    // A failure to send shows as the end of the process.
    this.#child.send?.(message, () => {});
  }

  #receive(reply: Reply): void {
    if (reply.kind === 'cancelled') this.#cancelled?.resolve();
    else if (reply.kind === 'done') this.#awaited?.resolve(reply.batch);
    else this.#awaited?.reject(Object.assign(new Error(reply.failure.message), reply.failure));
  }
}
