// The source files that a path to JavaScript may stand for.

import { extname, join, resolve, sep } from 'node:path';
import { strings, type Tsconfig } from './tsconfig.js';

const SOURCES: Record<string, string[]> = {
  '.js': ['.ts', '.tsx'],
  '.jsx': ['.tsx', '.ts'],
  '.mjs': ['.mts'],
  '.cjs': ['.cts'],
};
const LAST_RESORTS: Record<string, string[]> = {
  '.js': ['.jsx', '.d.ts'],
  '.mjs': ['.d.mts'],
  '.cjs': ['.d.cts'],
};

function renamed(path: string, table: Record<string, string[]>): string[] {
  const extension = extname(path);
  return table[extension]?.map((other) => path.slice(0, -extension.length) + other) ?? [];
}

/** `a.ts` for `a.js`. */
export function sourcesBeside(path: string): string[] {
  return renamed(path, SOURCES);
}

/** What TypeScript takes for `a.js` if there is neither that nor `a.ts`. */
export function lastResortsBeside(path: string): string[] {
  return renamed(path, LAST_RESORTS);
}

function within(folder: string, path: string): string | undefined {
  return path.startsWith(folder + sep) ? path.slice(folder.length) : undefined;
}

/** Without `rootDir`, the output mirrors the folder that all the sources have in common. */
function rootsOf({ folder, options, include }: Tsconfig): string[] {
  if (typeof options.rootDir === 'string') return [resolve(folder, options.rootDir)];
  const included = include.map((pattern) => resolve(folder, pattern.replace(/[^/]*[*?].*/, '')));
  return [...new Set([...included, join(folder, 'src'), folder])];
}

/** `src/a.ts` for `dist/a.js`, if the project builds into `dist`. */
export function sourcesOfOutput(path: string, config: Tsconfig): string[] {
  const { outDir } = config.options;
  const rest = typeof outDir === 'string' && within(resolve(config.folder, outDir), path);
  return rest ? rootsOf(config).flatMap((root) => [...sourcesBeside(root + rest), root + rest]) : [];
}

/** The same path in each of the other `rootDirs`, which TypeScript treats as one folder. */
export function inOtherRoots(path: string, { folder, options }: Tsconfig): string[] {
  const roots = strings(options.rootDirs).map((root) => resolve(folder, root));
  const [own] = roots.filter((root) => within(root, path)).sort((a, b) => b.length - a.length);
  return own ? roots.filter((root) => root !== own).map((root) => root + path.slice(own.length)) : [];
}
