import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { perProcess } from '../../process-state.js';

// Taken at import, in case a test fakes the file system.
const { mkdtempSync, rmSync } = fs;

function openFolders(): Set<string> {
  return perProcess('folders', () => {
    const folders = new Set<string>();
    process.on('exit', () => folders.forEach(removeTemporaryFolder));
    return folders;
  });
}

export function createTemporaryFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'tapstack-sql-'));
  openFolders().add(folder);
  return folder;
}

export function removeTemporaryFolder(folder: string): void {
  openFolders().delete(folder);
  try {
    rmSync(folder, { recursive: true, force: true });
  } catch {
    // Windows keeps a file that is open; the last child removes it then.
  }
}
