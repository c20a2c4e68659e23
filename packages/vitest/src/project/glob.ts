import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { type GlobOptions, globSync } from 'tinyglobby';

/** Gives absolute paths, sorted. `onFolder` hears of each folder whose listing decided them. */
export function glob(patterns: string[], options: GlobOptions, onFolder: (path: string) => void): string[] {
  function list(folder: string, how: { withFileTypes: true }): unknown {
    onFolder(resolve(folder));
    return readdirSync(folder, how);
  }
  const fs = { readdirSync: list as typeof readdirSync };
  return globSync(patterns, { ...options, absolute: true, expandDirectories: false, fs }).sort();
}
