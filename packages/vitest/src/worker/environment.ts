import { findPackage, installCommand } from '@tapstack/dialect/install';
import type { Registry } from '@tapstack/loader/internal';
import type { Settings } from '@tapstack/runner/extension';
import { VitestProjectError } from '../project/errors.js';
import type { ProjectOptions, Target } from '../project/options.js';
import { withSlashes } from '../project/paths.js';
import { toRegExp } from '../project/pattern.js';
import { environmentIn } from './docblock.js';
import type { Environment, Library } from './library.js';

const { join, resolve } = process.getBuiltinModule('node:path');

/** Vitest's own environments, with the package that each needs. */
const BUILT_IN: Record<string, string> = {
  jsdom: 'jsdom',
  'happy-dom': 'happy-dom',
  'edge-runtime': '@edge-runtime/vm',
};

export interface OpenEnvironment {
  /** May wait, and runs before leaks are judged. */
  afterTests?(): unknown;
  afterFile?(): void;
}

/** A file's environment: by its docblock, else by the config's globs, else the run's or the project's. */
export function environmentOf(
  path: string,
  source: string,
  { environment }: ProjectOptions,
  settings: Settings,
): string {
  const matched = environment.byPath.find(([pattern]) => toRegExp(pattern).test(withSlashes(path)));
  return environmentIn(source) ?? matched?.[1] ?? settings.environment?.name ?? environment.name;
}

/** A custom environment's target is known only once it has loaded, so its name has to tell. */
export function targetOf(environment: string): Target {
  return /dom|nuxt/i.test(environment) ? 'client' : 'ssr';
}

async function loadCustom(name: string, root: string, registry: Registry): Promise<Environment> {
  const specifier = /^(?:[./]|[A-Za-z]:)/.test(name) ? resolve(root, name) : `vitest-environment-${name}`;
  const { default: environment } = (await registry.import(specifier, join(root, 'index.html'))) as {
    default?: Environment;
  };
  if (typeof environment?.setup === 'function') return environment;
  throw new VitestProjectError(
    'VITEST_INVALID_CONFIG',
    `The environment "${name}" has to export an object with a setup method.`,
  );
}

/** Sets a file's environment up, with Vitest's own code for its built-in ones. */
export async function openEnvironment(
  name: string,
  options: object,
  { root, install }: ProjectOptions,
  library: Library,
  registry: Registry,
): Promise<OpenEnvironment> {
  if (name === 'node') return {};
  const needed = BUILT_IN[name];
  if (!needed) {
    const opened = await (await loadCustom(name, root, registry)).setup(globalThis, options);
    return { afterTests: () => opened.teardown(globalThis) };
  }
  if (!findPackage(needed, [install.folder, root])) {
    const message = `The environment "${name}" is not installed: ${installCommand(root, [needed])}`;
    throw new VitestProjectError('VITEST_MISSING_PACKAGE', message);
  }
  const opened = await (await library.builtInEnvironment(name)).setup(globalThis, options);
  // The runner puts the globals back once the file's left-over work has ended, so Vitest gets a decoy to clear.
  const close = (): unknown => opened.teardown({});
  return name === 'happy-dom' ? { afterTests: close } : { afterFile: close };
}
