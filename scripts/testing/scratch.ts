import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

export type Files = Record<string, string | Uint8Array>;

const parent = mkdtempSync(join(realpathSync(tmpdir()), 'tapstack-test-'));
process.on('exit', () => rmSync(parent, { recursive: true, force: true }));

export function writeFiles(folder: string, files: Files): void {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}

/** A folder outside the checkout that holds these files and goes away with the process. */
export function scratch(files: Files = {}): string {
  const folder = mkdtempSync(join(parent, 'p-'));
  writeFiles(folder, files);
  return folder;
}
