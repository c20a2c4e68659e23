import { basename, dirname } from 'node:path';
import { isThenable } from '@tapstack/inlined/is-thenable';
import { kindOf } from '../platform/disk.js';
import { LoadError } from '../platform/errors.js';
import { allSettled, isPromise } from '../platform/maybe-async.js';
import type { Mode } from '../seams/plugin.js';
import { type Finding, listFindings } from './findings.js';
import { type FreshImport, importFresh } from './fresh-import.js';
import { Graph } from './graph.js';
import { InputLog, type Inputs, listInputs } from './inputs.js';
import { boxed, type Interceptor, type MockOptions, type UnusedMock } from './mocks.js';
import type { ModuleTable } from './module-table.js';
import type { Bindings, Interop } from './namespace.js';
import type { Request } from './requests.js';
import type { Services } from './services.js';
import type { SharedModules } from './shared-modules.js';

const INTEROP: Record<Services['semantics'], Interop> = {
  node: 'typescript',
  vite: 'vite',
  commonjs: 'babel',
};

/** One test file's copies of the modules, and its mocks. `from` is always the absolute path of the calling file. */
export class Registry {
  readonly #services: Services;
  readonly #shared: SharedModules;
  readonly #log = new InputLog();
  readonly #graph: Graph;

  constructor(services: Services, shared: SharedModules) {
    this.#services = services;
    this.#shared = shared;
    this.#graph = new Graph(services, this.#log, (target) =>
      target.kind === 'shared' ? shared.get(target) : undefined,
    );
  }

  /** Runs the file at this absolute path, and what it imports, unless it has run here already. */
  load(file: string): Promise<Bindings> {
    const real = this.#services.resolutions.resolver.folders.file(file);
    if (real === undefined) {
      this.#log.missing.add(file);
      return Promise.reject(new LoadError('ERR_MODULE_NOT_FOUND', `There is no file ${file}. Fix the path.`));
    }
    const target = this.#graph.router.targetOf(real);
    const request = { ...this.#graph.dynamicRequest(real, target), isCall: false };
    const own = target.kind === 'native' || target.kind === 'own' ? undefined : target;
    return this.#graph.import(request, INTEROP[this.#services.semantics], own);
  }

  /** Runs a file as the program of this thread: it is `require.main`, and has `import.meta.main`. */
  runMain(file: string): Promise<Bindings> {
    this.#graph.main = file;
    return this.load(file);
  }

  /** Has a file be `require.main` once it runs. */
  setMain(file: string): void {
    this.#graph.main = file;
  }

  /** As `import()` in that file. */
  import(specifier: string, from: string): Promise<Bindings> {
    return this.#import(specifier, from);
  }

  /** Imports the real module, even if it is mocked. What it imports is mocked as usual. */
  importActual(specifier: string, from: string): Promise<Bindings> {
    return this.#import(specifier, from, 'mocks');
  }

  /** Imports that very file, or a built-in by its `node:` name. */
  importFile(path: string, from = path): Promise<Bindings> {
    return this.#import(path, from, 'resolving');
  }

  /** As `require()` in that file. */
  require(specifier: string, from: string): unknown {
    return this.#require(specifier, from);
  }

  requireActual(specifier: string, from: string): unknown {
    return this.#require(specifier, from, 'mocks');
  }

  requireFile(path: string, from = path): unknown {
    return this.#require(path, from, 'resolving');
  }

  /** The id of the module that a specifier names. Nothing if there is none, or while a plugin has yet to answer. */
  resolve(specifier: string, from: string, mode: Mode = 'import'): string | undefined {
    const { router } = this.#graph;
    const found = router.resolve(specifier, router.targetOf(from), mode);
    if (isPromise(found)) found.catch(() => {});
    return isPromise(found) ? undefined : found.target?.id;
  }

  /** Loads new copies of a module and of the project's modules beneath it, with some imports replaced. */
  importFresh(
    specifier: string,
    from: string,
    replacements: Record<string, unknown> = {},
  ): Promise<FreshImport> {
    const real = this.#services.resolutions.resolver.folders.file(from) ?? from;
    return importFresh(
      { services: this.#services, log: this.#log, graph: this.#graph },
      specifier,
      real,
      replacements,
    );
  }

  /** Serves a specifier from a ready object, to every importer. */
  provide(specifier: string, value: (from: string) => object): void {
    this.#graph.router.mocks.provide(specifier, value);
  }

  /** Sets the function that is asked first on every request. */
  intercept(interceptor: Interceptor | undefined): void {
    this.#graph.router.mocks.interceptor = interceptor;
  }

  /** Answers later requests for a module, which need not exist, with what `factory` gives when it is first needed. */
  mock(specifier: string, from: string, factory: (id: string) => unknown, options: MockOptions = {}): void {
    const { mocks } = this.#graph.router;
    const { shape = mocks.rules.shape, only, place } = options;
    const name = `The mock of "${specifier}"`;
    mocks.add({
      specifier,
      from,
      only,
      place,
      name,
      make: (id) => boxed(factory(id), shape, shape === 'namespace'),
    });
  }

  unmock(specifier: string, from: string): void {
    this.#graph.router.mocks.remove(specifier, from);
  }

  /** The mocks whose module nothing has asked for. */
  unusedMocks(): UnusedMock[] {
    return this.#graph.router.mocks.unused();
  }

  /** Has later requests use another table of modules, by default an empty one. Gives the one that was in use. */
  swapModules(table: ModuleTable = new Map()): ModuleTable {
    const old = this.#graph.table;
    this.#graph.table = table;
    return old;
  }

  /** Has modules run again when they are next asked for. */
  resetModules(): void {
    this.#reset();
  }

  /** Runs `work`, which may be async, as after `resetModules`, and then brings the earlier modules back. */
  isolateModules<Result>(work: () => Result): Result {
    const restore = this.#reset();
    let result: Result | undefined;
    try {
      result = work();
      return isThenable(result) ? (Promise.resolve(result).finally(restore) as Result) : result;
    } finally {
      if (!isThenable(result)) restore();
    }
  }

  /** Waits for every `import()` that has begun, and for those that they begin. */
  async settled(): Promise<void> {
    const { importing } = this.#graph;
    while (importing.size > 0) await allSettled([...importing]);
  }

  /** Adds a path that was read or looked for to `inputs().files`. */
  noteInput(path: string): void {
    this.#log.paths.add(path);
  }

  /** What the modules were made from, and what decided where their imports led. */
  inputs(): Inputs {
    return listInputs(
      this.#log.usesShared ? [this.#log, this.#shared.log] : [this.#log],
      this.#services.resolutions,
    );
  }

  /** Every project file that was loaded or looked for. */
  reached(): string[] {
    const { modules, missing, configs, files } = this.inputs();
    const { kinds } = this.#services.resolutions;
    // Look-ups go up to the root of the disk, which is too far to watch.
    const near = [...missing, ...configs, ...files].filter(
      (path) =>
        basename(path) !== 'node_modules' && (dirname(path).length >= kinds.root.length || kindOf(path)),
    );
    return [...new Set([...modules, ...near])].filter((path) => kinds.isProjectFile(path));
  }

  /** What loaded here although Node would refuse it. */
  findings(): Finding[] {
    return listFindings(this.#log, this.#services);
  }

  #import(specifier: string, from: string, skips?: Request['skips']): Promise<Bindings> {
    const graph = this.#graph;
    const request = graph.dynamicRequest(specifier, graph.router.targetOf(from), skips);
    return graph.import(request, INTEROP[this.#services.semantics]);
  }

  #require(specifier: string, from: string, skips?: Request['skips']): unknown {
    const importer = this.#graph.router.targetOf(from);
    return this.#graph.require({ specifier, importer, mode: 'require', isCall: true, skips });
  }

  /** Gives the function that undoes it. */
  #reset(): () => void {
    const { router, table } = this.#graph;
    const { resetsAll } = router.mocks.rules;
    this.#graph.table = new Map(resetsAll ? [] : [...table].filter(([key]) => router.targetOf(key).external));
    const restoreValues = resetsAll ? router.mocks.forgetValues() : undefined;
    return () => {
      this.#graph.table = table;
      restoreValues?.();
    };
  }
}
