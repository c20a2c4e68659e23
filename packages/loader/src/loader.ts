import { digest } from '@tapstack/inlined/digest';
import { DiskCache } from './cache/cache.js';
import { Fingerprints } from './cache/fingerprints.js';
import { Registry } from './link/registry.js';
import type { Services } from './link/services.js';
import { SharedModules } from './link/shared-modules.js';
import { Compiler } from './modules/compiler.js';
import { type FileImports, importsOf } from './modules/imports-of.js';
import { Kinds } from './modules/kinds.js';
import { LexedExports } from './modules/lexed-exports.js';
import { NativeModules, nodeRequire } from './modules/native.js';
import type { LoaderOptions } from './modules/options.js';
import { typeScriptProgram } from './modules/programs.js';
import { Resolutions } from './modules/resolutions.js';
import { StoredAnswers } from './modules/stored-answers.js';
import { type Tools, Units } from './modules/units.js';
import { LoadError } from './platform/errors.js';
import { isInstalled } from './resolve/folders.js';
import { Resolver } from './resolve/resolver.js';
import type { LoaderPlugin } from './seams/plugin.js';
import { mapStackText, mapStackTraces } from './stack/traces.js';

/** What is made again when files may have changed. */
type FromDisk = Pick<Services, 'resolutions' | 'lexed'>;

/** Compiles each module once, and runs it again for each test file. */
export class Loader {
  readonly #options: LoaderOptions;
  readonly #plugins: LoaderPlugin[];
  readonly #variables = { ...process.env };
  #state: Services | undefined;
  #shared: SharedModules | undefined;
  #variant: string | undefined;

  constructor(options: LoaderOptions) {
    this.#options = options;
    this.#plugins = [...(options.plugins ?? [])];
  }

  /** Names the part of the cache that this loader's plugins and options lead to. */
  get variant(): string {
    if (this.#variant) return this.#variant;
    const { semantics = 'node', compilerOptions } = this.#options;
    const plugins = this.#plugins.map(({ name, cacheKey }) => [name, cacheKey]);
    this.#variant = digest(JSON.stringify([semantics, compilerOptions, plugins]));
    return this.#variant;
  }

  /** Adds a plugin after those of the options. Nothing may have been loaded yet. */
  addPlugin(plugin: LoaderPlugin): void {
    if (this.#shared)
      throw new LoadError(
        'LOAD_PLUGIN',
        `The plugin "${plugin.name}" came after the first module had loaded.`,
      );
    this.#plugins.push(plugin);
    this.#state = undefined;
    this.#variant = undefined;
  }

  /** Starts a test file: no module has run for it yet. */
  readonly openRegistry = (): Registry => {
    const services = this.#services;
    const { units, resolutions, native } = services;
    this.saveBytecode();
    resolutions.drop(units.nextTestFile());
    native.restoreAddons();
    // A package that stays loaded may have had Node load some of the project's files, such as its configuration.
    for (const file in nodeRequire.cache) {
      if (!isInstalled(file) && resolutions.kinds.isFresh(file)) delete nodeRequire.cache[file];
    }
    this.#shared ??= new SharedModules(services, this.#options.aroundShared);
    return new Registry(services, this.#shared);
  };

  /** Call it when a test file has ended: it stores what makes the next run quicker. `openRegistry` does so too. */
  readonly saveBytecode = (): void => {
    this.#state?.units.saveBytecode();
    this.#state?.native.saveBytecode();
    this.#state?.resolutions.save();
  };

  /** Files may have changed, appeared or gone: check everything that is held in memory before using it again. */
  forget(): void {
    if (!this.#state) return;
    this.saveBytecode();
    const { tools, ...fromDisk } = this.#readDisk();
    Object.assign(this.#state, fromDisk);
    this.#state.units.distrust(tools);
    // Shared modules may hold a server or a pool, so they run again only if one of them has changed.
    if (this.#shared?.areCurrent() === false)
      this.#shared = new SharedModules(this.#state, this.#options.aroundShared);
  }

  /** From now on, a `stack` shows the lines and columns of the source. */
  mapStackTraces(): void {
    mapStackTraces((id, line, column) => this.#state?.units.locate(id, line, column));
  }

  /** Maps the unmapped stack of another process that uses the same cache, whose loader had this `variant`. */
  mapStack(text: string, variant?: string): string {
    return mapStackText(text, (id, line, column) =>
      this.#services.units.locateOnDisk(id, line, column, variant),
    );
  }

  /** The source's line for the position of a raw `CallSite`. */
  readonly originalLine = (file: string, line: number, column: number): number =>
    this.#state?.units.lineOf(file, line, column) ?? line;

  /** Is this the user's own code, not Node's, a dependency's or tapstack's? */
  readonly isProjectFile = (path: string): boolean => this.#services.resolutions.kinds.isProjectFile(path);

  /** Does this file's code run again for each test file? */
  readonly isFresh = (path: string): boolean => {
    const { units, resolutions } = this.#services;
    if (!resolutions.kinds.isFresh(path) || this.#shared?.has(path)) return false;
    return !isInstalled(path) || (units.hasRun(path) && !(path in nodeRequire.cache));
  };

  /** Ask after a test file. False if it changed an addon's exports in a way that can't be undone. */
  isReusable(): boolean {
    return this.#state?.native.restoreAddons() ?? true;
  }

  /** Lists what a file imports, without running it. */
  importsOf(file: string): Promise<FileImports> {
    return importsOf(file, this.#services.units, this.#services.resolutions);
  }

  /** The file that a path names, if it is a program that Node couldn't run because it has or imports TypeScript. */
  typeScriptProgram(path: string): string | undefined {
    return typeScriptProgram(path, this.#services.units, this.#services.resolutions);
  }

  get #services(): Services {
    if (this.#state) return this.#state;
    const options = this.#options;
    const plugins = this.#plugins;
    const { tools, ...fromDisk } = this.#readDisk();
    const state: Services = {
      ...fromDisk,
      plugins,
      semantics: options.semantics ?? 'node',
      notFoundMessage: options.notFoundMessage,
      sealedRequire: options.sealedRequire ?? false,
      units: new Units(options, plugins, this.variant, tools),
      native: new NativeModules(options, (file) => state.resolutions.resolver.isModule(file)),
    };
    this.#state = state;
    return state;
  }

  /** Everything that remembers what is on disk. */
  #readDisk(): FromDisk & { tools: Tools } {
    const options = this.#options;
    const resolver = new Resolver({ ...options.resolve, cacheDir: options.cacheDir });
    const fingerprints = new Fingerprints(this.#variables);
    const answers = new StoredAnswers(new DiskCache(options.cacheDir, this.variant), fingerprints);
    const resolutions = new Resolutions(
      resolver,
      new Kinds(options, resolver.folders),
      this.#plugins,
      answers,
    );
    const tools = { fingerprints, compiler: new Compiler(options, resolver) };
    return { resolutions, lexed: new LexedExports(options.cacheDir, resolver), tools };
  }
}

/** Makes a loader. It reads nothing until it is used. */
export function createLoader(options: LoaderOptions): Loader {
  return new Loader(options);
}
