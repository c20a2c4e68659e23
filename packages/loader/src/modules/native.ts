import { createRequire, Module } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { withUsualFlags } from '../cache/optimiser.js';
import { withChildLoading } from '../children/spawn.js';
import { withRealFs } from '../platform/disk.js';
import { handled, isPromise, type MaybePromise } from '../platform/maybe-async.js';
import type { Mode } from '../seams/plugin.js';
import { AddonState } from './addon-state.js';
import type { Target } from './kinds.js';
import type { LoaderOptions } from './options.js';

/** Node has these since version 22. */
const compileCache = Module as { enableCompileCache?(folder: string): unknown; flushCompileCache?(): void };

/** A module's value in a box, since the value may itself be a promise. */
export interface Loaded {
  exports: unknown;
}

export const nodeRequire = createRequire(import.meta.url);
const NEEDS_IMPORT = new Set(['ERR_REQUIRE_ASYNC_MODULE', 'ERR_REQUIRE_ESM', 'ERR_REQUIRE_CYCLE_MODULE']);

export function isNamespace(value: unknown): boolean {
  const tag =
    typeof value === 'object' && value && Object.getOwnPropertyDescriptor(value, Symbol.toStringTag);
  return Boolean(tag && tag.value === 'Module' && Object.getPrototypeOf(value) === null);
}

/** Compiled by Node itself, since this file may run from stored bytecode, where `import()` has no loader. */
async function nativeImport(url: string): Promise<Loaded> {
  const holder = new Module('import') as Module & { _compile(source: string, file: string): void };
  holder._compile('module.exports = (url) => import(url);', `${fileURLToPath(import.meta.url)}.js`);
  return { exports: await holder.exports(url) };
}

/** The modules that Node loads, once for the process. */
export class NativeModules {
  readonly #options: LoaderOptions;
  readonly #isModule: (file: string) => boolean;
  readonly #loaded = {
    import: new Map<string, MaybePromise<Loaded>>(),
    require: new Map<string, MaybePromise<Loaded>>(),
  };
  readonly #addons: AddonState[] = [];
  #hasUnsavedCode = false;

  constructor(options: LoaderOptions, isModule: (file: string) => boolean) {
    this.#options = options;
    this.#isModule = isModule;
  }

  load({ file, kind }: Target, mode: Mode): MaybePromise<Loaded> {
    const isPackage = kind !== 'builtin' && kind !== 'addon' && kind !== 'own';
    const known = this.#loaded[isPackage ? mode : 'require'];
    let loaded = known.get(file);
    if (loaded) return loaded;
    const { aroundShared, onBuiltin, loadsInChildren, root, cacheDir } = this.#options;
    if (kind === 'builtin') onBuiltin?.(file);
    const load = (): MaybePromise<Loaded> => this.#load(file, isPackage && mode === 'import');
    const isFirst = !this.#loaded.import.has(file) && !this.#loaded.require.has(file);
    if (isPackage && isFirst) {
      withUsualFlags(() => compileCache.enableCompileCache?.(`${cacheDir}/node`));
      this.#hasUnsavedCode = true;
    }
    loaded = isPackage && isFirst && aroundShared ? aroundShared(file, load) : load();
    if (kind === 'builtin' && loadsInChildren) {
      loaded = { exports: withChildLoading(file, (loaded as Loaded).exports as object, { root, cacheDir }) };
    }
    known.set(file, loaded);
    if (isPromise(loaded)) {
      handled(
        loaded.then(
          (value) => known.set(file, value),
          () => known.delete(file),
        ),
      );
    } else if (kind === 'addon') {
      this.#addons.push(new AddonState(loaded.exports));
    }
    return loaded;
  }

  /** Node would store its bytecode only as it exits, and a worker is killed. */
  saveBytecode(): void {
    if (this.#hasUnsavedCode) withUsualFlags(() => compileCache.flushCompileCache?.());
    this.#hasUnsavedCode = false;
  }

  /** Puts the exports of addons back as they were loaded. Gives whether that worked. */
  restoreAddons(): boolean {
    return this.#addons.filter((addon) => !addon.restore()).length === 0;
  }

  /** `require` takes ES modules too, shares Node's one copy with `import`, and needs no turn of the event loop. */
  #load(file: string, wantsNamespace: boolean): MaybePromise<Loaded> {
    if (file.startsWith('data:')) return nativeImport(file);
    try {
      const exports = withUsualFlags(() => withRealFs(() => nodeRequire(file)));
      // An ES module with an export named "module.exports" shows `require` nothing else.
      const isHidden =
        wantsNamespace && !isNamespace(exports) && /\.m?js$/.test(file) && this.#isModule(file);
      if (!isHidden) return { exports };
    } catch (error) {
      if (!NEEDS_IMPORT.has((error as { code?: string } | undefined)?.code ?? '')) throw error;
    }
    return nativeImport(pathToFileURL(file).href);
  }
}
