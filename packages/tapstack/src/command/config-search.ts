import { isRecord } from '@tapstack/inlined/is-record';
import { decodeLossy } from '@tapstack/inlined/text';
import { UsageError } from './usage-error.js';

const { readdirSync, readFileSync } = process.getBuiltinModule('node:fs');
const { dirname, join } = process.getBuiltinModule('node:path');

/** The names that a config file may have, such as `vite.config.mts` for `vite.config`. */
export const withExtensions = (stem: string): string[] =>
  ['ts', 'mts', 'cts', 'js', 'mjs', 'cjs'].map((extension) => `${stem}.${extension}`);

export const CONFIG_NAMES = withExtensions('tapstack.config');

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

/** A folder and those above it, as far as the package that it is in, each with the names in it. */
export function* foldersUpFrom(start: string): Generator<[folder: string, names: string[]]> {
  for (let folder = start; ; folder = dirname(folder)) {
    const names = namesIn(folder);
    yield [folder, names];
    if (names.includes('package.json') || dirname(folder) === folder) return;
  }
}

/** The path of tapstack's config file in a folder, if it has one. */
export function configIn(folder: string, names = namesIn(folder)): string | undefined {
  const [first, second] = names.filter((name) => CONFIG_NAMES.includes(name));
  if (second) throw new UsageError('BAD_CONFIG', `${folder} has both ${first} and ${second}. Keep one.`);
  return first && join(folder, first);
}

export function findConfig(): string | undefined {
  for (const [folder, names] of foldersUpFrom(process.cwd())) {
    const path = configIn(folder, names);
    if (path) return path;
  }
  return undefined;
}

/** Empty if the file can't be read. */
export function textOf(path: string): string {
  try {
    return decodeLossy(readFileSync(path));
  } catch {
    return '';
  }
}

/** Empty if there is none. A broken one is reported by the loader, with its line. */
export function readManifest(folder: string): Record<string, unknown> {
  try {
    const manifest: unknown = JSON.parse(textOf(join(folder, 'package.json')));
    return isRecord(manifest) ? manifest : {};
  } catch {
    return {};
  }
}
