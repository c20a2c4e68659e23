import type { ChildProcess } from 'node:child_process';
import fs from 'node:fs';
import type { Socket } from 'node:net';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { perProcess } from '../../process-state.js';
import { childProcesses, helperOptions } from '../child-processes.js';

// Taken at import, in case a test fakes the file system.
const { existsSync, mkdtempSync, rmSync } = fs;

// Each waits for the end of its input, and tries again while the connections' processes are ending.
const SHELL_CLEANER = 'read -r _; rm -rf "$0" || { sleep 1; rm -rf "$0"; }';
const NODE_CLEANER = `process.stdin.resume().on('close', () =>
  require('node:fs').rm(process.argv[1], { recursive: true, force: true, maxRetries: 20 }, () => {}))`;

/**
 * Starts a process that removes the folder when this one is gone, however it ended. It is detached, so that it
 * outlives Ctrl-C, a kill of the process group, and on Windows the parent's job. A shell starts far quicker than Node.
 */
function startCleaner(folder: string): ChildProcess {
  const [program, ...args] =
    process.platform !== 'win32' && existsSync('/bin/sh')
      ? ['/bin/sh', '-c', SHELL_CLEANER]
      : [process.execPath, '-e', NODE_CLEANER];
  const cleaner = childProcesses().spawn(program as string, [...args, folder], {
    ...helperOptions(),
    cwd: tmpdir(),
    detached: true,
    stdio: ['pipe', 'ignore', 'ignore'],
  });
  cleaner.on('error', () => {}).unref();
  (cleaner.stdin as Socket | null)?.on('error', () => {}).unref();
  return cleaner;
}

function openFolders(): Set<TemporaryFolder> {
  return perProcess('temporary folders', () => {
    const folders = new Set<TemporaryFolder>();
    process.on('exit', () => {
      for (const folder of folders) folder.remove();
    });
    return folders;
  });
}

/** A folder that goes away with its pool, or with the process. */
export class TemporaryFolder {
  readonly path = mkdtempSync(join(resolve(tmpdir()), 'tapstack-sql-'));
  readonly #cleaner = startCleaner(this.path);

  constructor() {
    openFolders().add(this);
  }

  remove(): void {
    openFolders().delete(this);
    try {
      rmSync(this.path, { recursive: true, force: true });
    } catch {
      // Windows keeps a file that is open, and the cleaner waits for that.
    }
    this.#cleaner.stdin?.destroy();
  }
}
