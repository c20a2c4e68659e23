import type { ChildProcess } from 'node:child_process';

// Each line is the list of live process groups. The input ends when the host does, however it does.
const SCRIPT =
  'while read -r line; do groups=$line; done; for group in $groups; do kill -s KILL -- "-$group"; done';

/** A shell that kills the workers if the host is killed. A worker in an endless loop can't notice that itself. */
export class Reaper {
  readonly #groups = new Set<number>();
  #shell: ChildProcess | undefined;
  #gone: Promise<unknown> | undefined;

  add(group: number): void {
    this.#groups.add(group);
    this.#tell();
  }

  remove(group: number): void {
    if (this.#groups.delete(group)) this.#tell();
  }

  async close(): Promise<void> {
    this.#shell?.ref();
    this.#shell?.stdin?.end();
    this.#shell = undefined;
    await this.#gone;
  }

  #tell(): void {
    // On Windows, Node ties its children to its own life.
    if (process.platform === 'win32') return;
    if (!this.#shell) {
      const { spawn } = process.getBuiltinModule('node:child_process');
      const shell = spawn('/bin/sh', ['-c', SCRIPT], {
        detached: true,
        stdio: ['pipe', 'ignore', 'ignore'],
        env: {},
      });
      this.#gone = new Promise((resolve) => shell.on('exit', resolve).on('error', resolve));
      shell.stdin?.on('error', () => {});
      shell.unref();
      this.#shell = shell;
    }
    this.#shell.stdin?.write(`${[...this.#groups].join(' ')}\n`);
  }
}
