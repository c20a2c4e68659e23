import type { ChildProcess } from 'node:child_process';
import type { Socket } from 'node:net';
import { CONTROL_FD } from '../../protocol/messages.js';
import { cacheFolder } from '../cache-folder.js';

const { closeSync, openSync, unlinkSync } = process.getBuiltinModule('node:fs');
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

/** A file with no name, which the system removes when its last user is gone. */
function namelessFile(root: string): number {
  const open = (folder: string): number => {
    const path = join(folder, `.tapstack-${process.pid}-${Math.random().toString(36).slice(2)}`);
    const fd = openSync(path, 'ax+', 0o600);
    unlinkSync(path);
    return fd;
  };
  try {
    return open(process.env.TMPDIR || process.env.TEMP || '/tmp');
  } catch {
    return open(root);
  }
}

/** A child in a process group of its own, with the two files that it writes to. */
export class Child {
  readonly output: number;
  readonly journal: number;
  readonly control: Socket | undefined;
  readonly exited: Promise<Exit>;
  readonly #process: ChildProcess;
  alive = true;

  constructor({ root, nodeArgs, env }: Launch) {
    this.output = namelessFile(root);
    this.journal = namelessFile(root);
    // The inspector announces its address on standard error, and the user has to see it.
    const errors = nodeArgs.some((flag) => flag.startsWith('--inspect')) ? 'inherit' : this.output;
    this.#process = process
      .getBuiltinModule('node:child_process')
      .spawn(
        process.execPath,
        [...nodeArgs, '--trace-sigint', join(__dirname, 'child.cjs'), cacheFolder(root)],
        {
          cwd: root,
          env,
          detached: process.platform !== 'win32',
          stdio: ['ignore', this.output, errors, 'pipe', this.journal],
        },
      );
    this.control = this.#process.stdio?.[CONTROL_FD] as Socket | undefined;
    // A child that has died is reported through its exit.
    this.control?.on('error', () => {});
    // One that only waits must not hide that the supervisor has nothing left to wait for.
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
    closeSync(this.output);
    closeSync(this.journal);
  }
}
