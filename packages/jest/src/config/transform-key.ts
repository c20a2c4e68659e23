import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { findPackage } from '@tapstack/dialect/install';
import type { ProjectConfig } from './options.js';

/** Each changes with what is installed. */
const INSTALL_RECORDS = [
  'node_modules/.package-lock.json',
  'node_modules/.pnpm/lock.yaml',
  'node_modules/.yarn-integrity',
  'node_modules/.yarn-state.yml',
  'bun.lock',
];
const COMPILERS = ['typescript', '@babel/core', '@swc/core', 'esbuild'];

function foldersFrom(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...foldersFrom(dirname(folder))];
}

/** Digests the installed packages, whose files are left out of what a transformer is seen to read. */
export function transformKey({ rootDir }: ProjectConfig): string {
  const hash = createHash('sha256');
  for (const folder of foldersFrom(rootDir)) {
    for (const record of INSTALL_RECORDS.map((name) => join(folder, name)))
      if (existsSync(record)) hash.update(readFileSync(record));
  }
  const versions = COMPILERS.map((name) => findPackage(name, [rootDir])?.version);
  return hash.update(JSON.stringify(versions)).digest('hex');
}
