// Taken now, because a test may fake any of `fs`.
const { existsSync, readFileSync, realpathSync } = process.getBuiltinModule('node:fs');
const { dirname, join } = process.getBuiltinModule('node:path');

export interface InstalledPackage {
  /** The real path, from which the package's own dependencies are found under pnpm too. */
  folder: string;
  version: string;
  major: number;
  manifest: Record<string, unknown>;
}

function findFrom(name: string, start: string): string | undefined {
  const folder = join(start, 'node_modules', name);
  if (existsSync(join(folder, 'package.json'))) return realpathSync.native(folder);
  return dirname(start) === start ? undefined : findFrom(name, dirname(start));
}

/** Finds a package in the `node_modules` at or above the first of these folders that has it. */
export function findPackage(name: string, folders: (string | undefined)[]): InstalledPackage | undefined {
  for (const start of folders) {
    const folder = start && findFrom(name, start);
    if (!folder) continue;
    const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    return { folder, version: manifest.version, major: Number.parseInt(manifest.version, 10), manifest };
  }
  return undefined;
}

/** The command that adds development dependencies with the package manager whose lock file is at or above `folder`. */
export function installCommand(folder: string, packages: string[]): string {
  const has = (file: string): boolean => existsSync(join(folder, file));
  if (has('pnpm-lock.yaml')) return `pnpm add -D ${packages.join(' ')}`;
  if (has('yarn.lock')) return `yarn add -D ${packages.join(' ')}`;
  if (has('package-lock.json') || dirname(folder) === folder) return `npm i -D ${packages.join(' ')}`;
  return installCommand(dirname(folder), packages);
}
