import { readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, extname, join, sep } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { isInside } from '@tapstack/inlined/is-inside';
import { decodeLossy } from '@tapstack/inlined/text';
import type { JestOptions, NamedModules, ProjectConfig } from './options.js';

const MOCKS = `${sep}__mocks__${sep}`;
const NEVER_ENTERED = new Set(['node_modules', '.git', '.hg', '.sl']);

function packageName(manifest: string): unknown {
  try {
    return JSON.parse(decodeLossy(readFileSync(manifest))).name;
  } catch {
    // A fixture may be broken on purpose.
    return undefined;
  }
}

/** Searches the roots as Jest does: a `__mocks__` folder at any depth can stand in for a package. */
export function findNamedModules(
  config: Pick<ProjectConfig, 'roots' | 'moduleFileExtensions' | 'modulePathIgnorePatterns'>,
): NamedModules {
  const mocks = new Map<string, string>();
  const packages = new Map<string, string>();
  const ignored = config.modulePathIgnorePatterns.map((pattern) => new RegExp(pattern));
  function search(folder: string): void {
    for (const entry of readdirSync(folder, { withFileTypes: true })) {
      const path = join(folder, entry.name);
      if (NEVER_ENTERED.has(entry.name) || ignored.some((pattern) => pattern.test(path))) continue;
      if (entry.isDirectory()) search(path);
      if (!entry.isFile()) continue;
      const extension = extname(path);
      if (path.includes(MOCKS) && config.moduleFileExtensions.includes(extension.slice(1))) {
        const name = path.split(MOCKS)[1] as string;
        mocks.set(name.slice(0, name.length - extname(name).length).replaceAll(sep, '/'), path);
      }
      const name = entry.name === 'package.json' && packageName(path);
      if (typeof name === 'string') packages.set(name, folder);
    }
  }
  for (const root of config.roots) search(root);
  return { mocks: Object.fromEntries(mocks), packages: Object.fromEntries(packages) };
}

/** Whether a new search would find other mocks or packages. The save of an ordinary file costs none. */
export function changeNamedModules(changed: string[], { config, mocks, packages }: JestOptions): boolean {
  const found = [...Object.values(mocks), ...Object.values(packages)];
  // A folder that comes or goes gives no event for what is in it.
  const mayMatter = (path: string): boolean =>
    path.includes(MOCKS) ||
    basename(path) === 'package.json' ||
    found.some((other) => isInside(path, other)) ||
    statSync(path, { throwIfNoEntry: false })?.isDirectory() === true;
  try {
    return changed.some(mayMatter) && !isDeepStrictEqual(findNamedModules(config), { mocks, packages });
  } catch {
    // A root has gone, or a folder went while it was read. Reading the config again tells which.
    return true;
  }
}
