import type { Dirent } from 'node:fs';

const { readdirSync, statSync } = process.getBuiltinModule('node:fs');

export function kindOf(path: string): 'file' | 'folder' | undefined {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats && (stats.isDirectory() ? 'folder' : 'file');
  } catch {
    return undefined;
  }
}

/** Lists each folder once, however many projects search it. */
export class Folders {
  readonly #listings = new Map<string, Dirent[]>();

  list(folder: string): Dirent[] {
    let entries = this.#listings.get(folder);
    if (!entries) {
      entries = listFolder(folder);
      this.#listings.set(folder, entries);
    }
    return entries;
  }
}

function listFolder(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch (error) {
    // Gone meanwhile, or another user's, as a database's data folder is.
    if (['ENOENT', 'ENOTDIR', 'EACCES', 'EPERM'].includes((error as NodeJS.ErrnoException).code ?? ''))
      return [];
    throw error;
  }
}
