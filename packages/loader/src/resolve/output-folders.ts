import { join, resolve } from 'node:path';
import { readTsconfig, strings, withReferences } from './tsconfig.js';

/**
 * The folders that TypeScript writes to, for the `tsconfig.json` in this folder and its references.
 * A broken config gives none: it is reported when a file that it governs is loaded.
 */
export function outputFolders(folder: string): string[] {
  try {
    return withReferences(readTsconfig(join(folder, 'tsconfig.json')), readTsconfig).flatMap((config) =>
      strings([config.options.outDir, config.options.declarationDir]).map((path) =>
        resolve(config.folder, path),
      ),
    );
  } catch {
    return [];
  }
}
