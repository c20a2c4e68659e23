import { join } from 'node:path';
import { type Files, scratch } from '../../../../scripts/testing/scratch.js';
import { createLoader, type LoaderOptions } from '../../src/loader.js';

export const ESM = { 'package.json': '{ "type": "module" }' };

/** A throwaway project and a loader for it. Each `load` is a test file of its own. */
export function loaderProject(files: Files, options: Partial<LoaderOptions> = {}) {
  const root = scratch(files);
  const another = () => createLoader({ root, cacheDir: join(root, '.cache'), shared: [], ...options });
  const loader = another();
  const path = (name: string) => join(root, name);
  const load = (name = 'main.ts') => loader.openRegistry().load(path(name));
  const failure = (name = 'main.ts') =>
    load(name).then(
      () => Promise.reject(new Error(`${name} loaded`)),
      (error) => error,
    );
  return { root, loader, another, path, load, failure };
}

/** What a project's main file exports as `result`. */
export async function resultOf(files: Files, main = 'main.ts') {
  return (await loaderProject(files).load(main)).result;
}
