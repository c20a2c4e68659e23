import type { ChildProcess } from 'node:child_process';
import { createRequire } from 'node:module';
import type { Socket } from 'node:net';
import { fileURLToPath } from 'node:url';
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

  constructor(temporaryFolder: string | undefined, events: ChildEvents) {
    const { spawn } = createRequire(import.meta.url)(
      'node:child_process',
    ) as typeof import('node:child_process');
    const script = fileURLToPath(new URL('./sqlite-child.cjs', import.meta.url));
    const child = spawn(
      process.execPath,
      ['--no-warnings', '--expose-gc', script, ...(temporaryFolder ? [temporaryFolder] : [])],
      {
        stdio: ['pipe', 'pipe', 'pipe', 'pipe'],
        // The parent's loaders, debugger and certificates would only slow its start or write into its replies.
        env: {
          ...process.env,
          NODE_OPTIONS: '',
          NODE_V8_COVERAGE: '',
          NODE_EXTRA_CA_CERTS: undefined,
          ELECTRON_RUN_AS_NODE: '1',
        },
        windowsHide: true,
      },
    );
    this.#child = child;
    let said = '';
    this.ended = new Promise((resolve) => {
      const end = (why: Error): void => {
        events.gone(why);
        resolve();
      };
      child.on('error', end).on('close', (status, signal) => {
        end(new Error(`its process ended with ${signal ?? `status ${status}`}${said && `: ${said.trim()}`}`));
      });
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
