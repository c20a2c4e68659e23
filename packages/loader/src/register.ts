// The preload of a thread or a forked child. A program that is TypeScript, or imports some, runs through the loader.
// Any other runs in Node as ever, and the loader takes only the TypeScript files that it asks for later.

import Module, { createRequire } from 'node:module';
import { isAbsolute, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { getEnvironmentData, isMainThread } from 'node:worker_threads';
import { type ChildSettings, SETTINGS_KEY } from './children/settings.js';
import type { Registry } from './link/registry.js';
import type { Loader } from './loader.js';

interface Internals {
  runMain(entry?: string | URL): unknown;
  _extensions: Record<string, (module: NodeJS.Module, file: string) => void>;
  registerHooks?(hooks: { resolve: typeof redirect }): void;
}

const internals = Module as unknown as Internals;
const given = isMainThread ? process.env[SETTINGS_KEY] : getEnvironmentData(SETTINGS_KEY);
const settings: ChildSettings = JSON.parse(String(given));
delete process.env[SETTINGS_KEY];
process.execArgv = process.execArgv.filter((flag) => !flag.endsWith('register.cjs'));

let opened: { loader: Loader; registry: Registry } | undefined;

function open(): { loader: Loader; registry: Registry } {
  if (!opened) {
    const { createLoader, assetsPlugin }: typeof import('./internal.js') = createRequire(import.meta.url)(
      './internal.cjs',
    );
    const loader = createLoader({
      ...settings,
      shared: [],
      plugins: [assetsPlugin(settings)],
      loadsInChildren: true,
    });
    opened = { loader, registry: loader.openRegistry() };
  }
  return opened;
}

let isMapping = false;

/** The registry, for code that is about to run. */
function running(): Registry {
  const { loader, registry } = open();
  if (!isMapping) {
    isMapping = true;
    loader.mapStackTraces();
    process.once('exit', loader.saveBytecode);
  }
  return registry;
}

/**
 * A `resolve` hook for Node. `import()` awaits a namespace that has a `then`, so it gives what the loader loads.
 * It is sent to Node's thread for hooks as text, so it uses nothing of this file.
 */
function redirect(
  specifier: string,
  context: { conditions: Iterable<string> },
  next: (specifier: string, context: unknown) => unknown,
): unknown {
  if (
    !/^(?:file:|\/)[^?#]*\.[cm]?tsx?(?:$|[?#])/.test(specifier) ||
    ![...context.conditions].includes('import')
  ) {
    return next(specifier, context);
  }
  const load = `globalThis[Symbol.for("tapstack.import")](${JSON.stringify(specifier)})`;
  const code = `export const then = (resolve, reject) => ${load}.then(resolve, reject);`;
  return { url: `data:text/javascript,${encodeURIComponent(code)}`, shortCircuit: true };
}

/** For a pool of workers, whose program is installed and imports the file that it is told to. */
function takeImports(): void {
  const from = resolve(settings.root, 'index.js');
  Object.defineProperty(globalThis, Symbol.for('tapstack.import'), {
    value: (specifier: string) => running().import(specifier, from),
  });
  if (internals.registerHooks) internals.registerHooks({ resolve: redirect });
  else Module.register(`data:text/javascript,${encodeURIComponent(`export const resolve = ${redirect}`)}`);
}

for (const extension of ['.ts', '.tsx', '.mts', '.cts']) {
  // Not enumerable, so that Node doesn't try these extensions on a path that has none.
  Object.defineProperty(internals._extensions, extension, {
    value: (module: NodeJS.Module, file: string) => {
      module.exports = running().requireFile(file);
    },
    writable: true,
    configurable: true,
  });
}

if (settings.isEval) takeImports();

const { runMain } = internals;
internals.runMain = (entry = process.argv[1] as string) => {
  internals.runMain = runMain;
  const path = typeof entry === 'string' && isAbsolute(entry) ? entry : fileURLToPath(entry);
  if (/[\\/]node_modules[\\/]/.test(path) && !/\.[cm]?tsx?$/.test(path)) takeImports();
  else {
    const file = open().loader.typeScriptProgram(path);
    if (file !== undefined) return running().runMain(file);
  }
  return runMain(entry);
};
