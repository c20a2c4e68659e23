import type { ChildProcess } from 'node:child_process';
import type { Socket } from 'node:net';
import { CONTROL_FD } from '../../protocol/messages.js';
import { cacheFolder } from '../cache-folder.js';

const { closeSync, openSync, unlinkSync, writeSync } = process.getBuiltinModule('node:fs');
const { join } = process.getBuiltinModule('node:path');

export interface Launch {
  root: string;
  nodeArgs: readonly string[];
  env: NodeJS.ProcessEnv;
}

export interface Exit {
  code: number | null;
  signal: string | null;
  error?: Error;
}

/**
 * A file's modules live until it ends, so a young generation that starts small copies them again and again. Before
 * V8 13 this flag would cost more than it saves, because Node then refuses the bytecode of its own modules.
 */
const HEAP_FLAGS = Number.parseInt(process.versions.v8, 10) >= 13 ? ['--min-semi-space-size=16'] : [];

/**
 * A file with no name, which the system removes when its last user is gone. Gives a descriptor that appends, and
 * one for each of the further modes.
 */
function namelessFile(root: string, ...modes: string[]): [number, ...number[]] {
  const open = (folder: string): [number, ...number[]] => {
    const path = join(folder, `.tapstack-${process.pid}-${Math.random().toString(36).slice(2)}`);
    const fd = openSync(path, 'ax+', 0o600);
    const others = modes.map((mode) => openSync(path, mode));
    unlinkSync(path);
    return [fd, ...others];
  };
  try {
    return open(process.env.TMPDIR || process.env.TEMP || '/tmp');
  } catch {
    return open(root);
  }
}

/** A worker's process, in a group of its own, with the files that it shares with the host. */
export class Child {
  readonly output: number;
  /** The output file again, to truncate it by. */
  readonly truncator: number;
  readonly journal: number;
  readonly #interruptFlag: number;
  readonly control: Socket | undefined;
  readonly exited: Promise<Exit>;
  readonly #process: ChildProcess;
  alive = true;

  constructor({ root, nodeArgs, env }: Launch) {
    [this.output, this.truncator] = namelessFile(root, 'r+') as [number, number];
    [this.journal] = namelessFile(root);
    [this.#interruptFlag] = namelessFile(root);
    // The inspector announces its address on standard error, and the user has to see it.
    const errors = nodeArgs.some((flag) => flag.startsWith('--inspect')) ? 'inherit' : this.output;
    this.#process = process
      .getBuiltinModule('node:child_process')
      .spawn(
        process.execPath,
        [...HEAP_FLAGS, ...nodeArgs, '--trace-sigint', join(__dirname, 'worker.cjs'), cacheFolder(root)],
        {
          cwd: root,
          env,
          detached: process.platform !== 'win32',
          stdio: ['ignore', this.output, errors, 'pipe', this.journal, this.#interruptFlag, this.truncator],
        },
      );
    this.control = this.#process.stdio?.[CONTROL_FD] as Socket | undefined;
    // A worker that has died is reported through its exit.
    this.control?.on('error', () => {});
    // One that only waits must not hide that the host has nothing left to wait for.
    this.control?.unref();
    this.#process.unref();
    this.exited = new Promise<Exit>((resolve) => {
      const end = (exit: Exit): void => {
        // Whatever it started goes with it.
        this.kill();
        this.alive = false;
        resolve(exit);
      };
      this.#process.on('exit', (code, signal) => end({ code, signal }));
      this.#process.on('error', (error) => end({ code: null, signal: null, error }));
    });
  }

  get pid(): number | undefined {
    return this.#process.pid;
  }

  /** Under --trace-sigint, Node answers this by printing its stack and exiting. */
  askForStack(): void {
    this.#process.kill('SIGINT');
  }

  interrupt(): void {
    if (this.alive) writeSync(this.#interruptFlag, '.');
  }

  kill(): void {
    if (!this.alive || this.pid === undefined) return;
    try {
      process.kill(process.platform === 'win32' ? this.pid : -this.pid, 'SIGKILL');
    } catch {
      // The group is empty already.
    }
  }

  /** Resolves once it has exited, which it has `ms` to do by itself. */
  async killAfter(ms: number): Promise<void> {
    this.#process.ref();
    const timer = ms > 0 ? setTimeout(() => this.kill(), ms) : this.kill();
    await this.exited;
    if (timer) clearTimeout(timer);
  }

  release(): void {
    this.control?.destroy();
    for (const fd of [this.output, this.truncator, this.journal, this.#interruptFlag]) closeSync(fd);
  }
}
