export type Mode = 'import' | 'require';
export type Language = 'js' | 'jsx' | 'ts' | 'tsx';

export interface ModuleInfo {
  /** The file and its query, a built-in's `node:` name, or a virtual id. */
  readonly id: string;
  /** The id without its query. */
  readonly file: string;
  /** Empty, or with its `?`. */
  readonly query: string;
  /** It is installed, and not listed by `inline`. */
  readonly external: boolean;
}

export interface PluginContext {
  /**
   * The result is made again when this file, or this folder's listing, changes, appears or goes. `$NAME` stands for
   * an environment variable as it was when the loader was made, and `?` for something that may change at any time.
   */
  dependsOn(path: string): void;
}

export interface ResolveContext extends PluginContext {
  mode: Mode;
  /** Asks the built-in resolver, by default from the importer. */
  resolve(specifier: string, from?: string): string | undefined;
}

export interface TransformContext extends PluginContext {
  /** What the code is now, if it is a script. */
  language: Language | undefined;
}

/** A module's id, or another specifier for the later plugins and the built-in resolver. */
export type ResolveResult = string | { specifier: string } | undefined;

export interface CodeResult {
  code: string;
  /** A source map, or its `mappings`. Without one, positions are taken to be unchanged. */
  map?: string | { mappings: string; sources?: readonly (string | null)[] } | null;
  /** What the code is now. `js` skips the transpiler, and is the default for a file that is no script. */
  language?: Language;
  /** The code is finished CommonJS, to be run as it is. */
  format?: 'commonjs';
  /** Stored as JSON with the module, and handed to the plugin's `variables`. */
  meta?: unknown;
  /** Keeps the module out of the cache on disk. */
  cache?: false;
}

type Answer<Value> = Value | undefined | PromiseLike<Value | undefined>;

/** Changes where imports lead and what modules hold. `load` and `transform` run only when the cache misses. */
export interface LoaderPlugin {
  name: string;
  /** All that decides the plugin's results, besides a module's text. Each set of keys has a cache of its own. */
  cacheKey: string;
  /** More of the key, for one module. It is asked on warm runs too. */
  cacheKeyOf?(module: ModuleInfo, source: string): string;
  /** Whether `load` and `transform` see a module. By default they see all but JSON and installed scripts. */
  appliesTo?(module: ModuleInfo): boolean;
  /** Asked once in a process for each specifier of each importer, dependencies included. */
  resolve?(specifier: string, importer: ModuleInfo, context: ResolveContext): Answer<ResolveResult>;
  /** Keeps the answers of `resolve` on disk, so that a warm run doesn't ask. */
  storesResolutions?: boolean;
  /** Gives a module's text in place of the file's. The first answer counts. */
  load?(module: ModuleInfo, context: PluginContext): Answer<CodeResult>;
  /**
   * When `transform` runs: on a script as it is on disk (`instrument`), before the transpiler (`source`, the
   * default), or after it, on JavaScript that still has its `import` and `export` statements (`script`).
   */
  stage?: 'instrument' | 'source' | 'script';
  transform?(code: string, module: ModuleInfo, context: TransformContext): Answer<CodeResult>;
  /** Variables in the scope of each module that mentions them, made each time it runs. */
  variables?: Record<string, (module: ModuleInfo, meta: unknown) => unknown>;
  /** Adds to `import.meta`, each time a module runs. */
  importMeta?(meta: Record<string, unknown>, module: ModuleInfo): void;
}

/**
 * A function in the scope of any module that mentions it. Such a module's `import` statements run when it is
 * called, so a plugin can put calls such as `vi.mock` before them. It gives a promise if it has to wait.
 */
export const RUN_IMPORTS = '__tapstack_run_imports__';
