import type { FSWatcher } from 'node:fs';

const { watch } = process.getBuiltinModule('node:fs');
const { join } = process.getBuiltinModule('node:path');

/** An editor saves in several steps, a few milliseconds apart. */
const QUIET_MS = 10;

/**
 * Watches folders rather than files, since editors save by renaming, and one by one, since Node's recursive
 * watch on Linux would take in all of node_modules.
 */
export class Changes {
  readonly #watchers = new Map<string, FSWatcher>();
  #paths = new Set<string>();
  #timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly onChange: (paths: Set<string>) => void,
    private readonly onError: (folder: string, error: Error) => void,
  ) {}

  watchOnly(folders: Set<string>): void {
    for (const folder of this.#watchers.keys()) if (!folders.has(folder)) this.#drop(folder);
    for (const folder of folders) if (!this.#watchers.has(folder)) this.#add(folder);
  }

  close(): void {
    clearTimeout(this.#timer);
    this.watchOnly(new Set());
  }

  #add(folder: string): void {
    try {
      const watcher = watch(folder, (_, name) => this.#note(name ? join(folder, name) : folder));
      this.#watchers.set(
        folder,
        watcher.on('error', () => this.#drop(folder)),
      );
    } catch (error) {
      if (!['ENOENT', 'ENOTDIR', 'EACCES', 'EPERM'].includes((error as NodeJS.ErrnoException).code ?? ''))
        this.onError(folder, error as Error);
    }
  }

  #drop(folder: string): void {
    this.#watchers.get(folder)?.close();
    this.#watchers.delete(folder);
  }

  #note(path: string): void {
    // A folder that was removed and made again is another folder to the system.
    this.#drop(path);
    this.#paths.add(path);
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      const paths = this.#paths;
      this.#paths = new Set();
      this.onChange(paths);
    }, QUIET_MS);
  }
}
