import type { ChildProcess } from 'node:child_process';
import type { Socket } from 'node:net';
import { fileURLToPath } from 'node:url';
import { childProcesses, exitError, helperOptions } from '../child-processes.js';
import { FrameReader, type Reply, type Request, toFrame } from './protocol.js';

export interface ChildEvents {
  reply(reply: Reply): void;
  /** After its last reply has been read. */
  gone(why: Error): void;
}

/** Nothing can stop a thread that is inside SQLite, so each connection is a process, which can be killed. */
export class SqliteProcess {
  readonly ended: Promise<void>;
  readonly #child: ChildProcess;

  constructor(events: ChildEvents) {
    const script = fileURLToPath(new URL('./sqlite-child.cjs', import.meta.url));
    const child = childProcesses().spawn(process.execPath, ['--no-warnings', '--expose-gc', script], {
      ...helperOptions(),
      stdio: ['pipe', 'pipe', 'pipe', 'pipe'],
    });
    this.#child = child;
    let said = '';
    this.ended = new Promise((resolve) => {
      const end = (why: Error): void => {
        events.gone(why);
        resolve();
      };
      child.on('error', end).on('close', (status, signal) => end(exitError(status, signal, said)));
    });
    const frames = new FrameReader<Reply>();
    child.stdout?.on('data', (piece: Buffer) => {
      for (const reply of frames.add(piece)) events.reply(reply);
    });
    child.stderr?.on('data', (piece: Buffer) => {
      said = `${said}${piece}`.slice(0, 500);
    });
    child.unref();
    for (const pipe of child.stdio ?? []) (pipe as Socket | null)?.on('error', () => {}).unref();
  }

  send(request: Request): void {
    this.#child.stdin?.write(toFrame(request));
  }

  kill(): Promise<void> {
    this.#child.kill('SIGKILL');
    return this.ended;
  }
}
