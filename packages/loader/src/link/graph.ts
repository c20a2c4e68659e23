import { isAbsolute } from 'node:path';
import { runsInNode, type Target } from '../modules/kinds.js';
import { isNamespace, type Loaded } from '../modules/native.js';
import { DYNAMIC_IMPORT } from '../modules/plain-commonjs.js';
import { modeOf, type Unit } from '../modules/unit.js';
import { LoadError } from '../platform/errors.js';
import { all, isPromise, type MaybePromise } from '../platform/maybe-async.js';
import { type Mode, RUN_IMPORTS } from '../seams/plugin.js';
import { Builtins } from './builtins.js';
import { CommonJsModule, type ForImport, type ModuleRecord } from './commonjs-module.js';
import { EsModule, interopOf, type Linker, type Start } from './es-module.js';
import { importMetaOf } from './import-meta.js';
import type { InputLog } from './inputs.js';
import type { ModuleTable } from './module-table.js';
import type { Bindings, Interop } from './namespace.js';
import { NodeModuleFacade } from './node-module.js';
import { cannotWait, placeOf, type Request, Router } from './requests.js';
import type { Services } from './services.js';
import { type Source, waitsFor } from './source.js';
import { type Value, ValueModule } from './value-module.js';

/** The modules that one call has added, which are either all linked or all dropped. */
interface Batch {
  keys: string[];
  modules: EsModule[];
  openings: Promise<unknown>[];
}

/** Gives the copy that another graph has of a module, if this one is not to run its own. */
export type Borrow = (target: Target, request: Request) => Source | Promise<unknown> | undefined;

function nativeValue({ exports }: Loaded): Value {
  return { exports, shape: isNamespace(exports) ? 'namespace' : 'exports' };
}

/** One set of copies of the modules: a test file's, one call of `t.import`'s, or the shared ones. */
export class Graph {
  table: ModuleTable = new Map();
  /** The file that runs as the program, in a thread or a forked child. */
  main: string | undefined;
  readonly router: Router;
  /** The calls of `import()` that have not ended. */
  readonly importing = new Set<Promise<unknown>>();
  readonly #services: Services;
  readonly #log: InputLog;
  readonly #borrow: Borrow | undefined;
  readonly #builtins: Builtins;
  readonly #native = { import: new Map<string, Source>(), require: new Map<string, Source>() };
  /** What each `module` that we made is to run. */
  readonly #toRun = new WeakMap<ModuleRecord, [Target, Unit | undefined]>();
  #facade: NodeModuleFacade | undefined;

  /** A graph that can't `borrow` is that of the shared modules. It leaves installed files to Node. */
  constructor(services: Services, log: InputLog, borrow?: Borrow) {
    this.#services = services;
    this.#log = log;
    this.#borrow = borrow;
    this.router = new Router(services, log);
    this.#builtins = new Builtins((id) => {
      const { exports } = services.native.load(this.router.targetOf(id), 'require') as Loaded;
      return id === 'node:module' ? this.#commonJs.Module : (exports as object);
    }, services.semantics === 'vite');
  }

  /** Links and runs a module, and gives its namespace. With `own`, that file runs here whatever its kind. */
  import(request: Request, interop: Interop, own?: Target): Promise<Bindings> {
    if (!request.isCall) return this.#import(request, interop, own);
    const importing = this.#import(request, interop, own).finally(() => this.importing.delete(importing));
    this.importing.add(importing);
    return importing;
  }

  require(request: Request, forImport: ForImport = false): unknown {
    const source = this.#linked((batch) => this.#find(request, batch));
    if (isPromise(source)) throw cannotWait(request, 'needs a plugin that works asynchronously');
    if (source.evaluate()) throw cannotWait(request, 'uses top-level await, itself or in what it imports');
    if (forImport === 'namespace') return source.namespaceFor('typescript')?.view(undefined);
    return source.required(forImport);
  }

  /** Links a module without running it. A promise means that it must be asked again when that has settled. */
  link(target: Target, request: Request): Source | Promise<unknown> {
    return this.#linked((batch) => this.#sourceOf(target, request, batch));
  }

  /** What a call of `import()` in a file asks. */
  dynamicRequest(specifier: string, importer: Request['importer'], skips?: Request['skips']): Request {
    const factories = this.router.mocks.running(skips ? undefined : importer.file);
    const mode = this.#services.semantics === 'commonjs' ? 'require' : 'import';
    return { specifier, importer, mode, isCall: true, skips, factories };
  }

  async #import(request: Request, interop: Interop, own: Target | undefined): Promise<Bindings> {
    // The importer finishes loading first, as it would in Node.
    await undefined;
    const openings: Promise<unknown>[] = [];
    const find = (batch: Batch): Source | Promise<unknown> =>
      own ? this.#instantiate(own, request, batch) : this.#find(request, batch);
    let source = this.#linked(find, openings);
    while (isPromise(source)) {
      await source;
      source = this.#linked(find, openings);
    }
    const { by, factories = [] } = request;
    const importer = by instanceof EsModule && by.sequential ? by : undefined;
    for (const factory of factories) (factory as ValueModule).imports.push(source);
    importer?.dynamicImports.add(source);
    if (openings.length > 0) await all(openings);
    const { started } = source;
    const pending = source.evaluate();
    if (pending && !(started && importer && waitsFor(source, importer))) await pending;
    importer?.dynamicImports.delete(source);
    return source.namespaceFor(interop)?.view(undefined) as Bindings;
  }

  #linked(
    find: (batch: Batch) => Source | Promise<unknown>,
    openings: Promise<unknown>[] = [],
  ): Source | Promise<unknown> {
    const batch: Batch = { keys: [], modules: [], openings };
    try {
      const source = find(batch);
      if (batch.modules.length === 0) return source;
      // The list grows as we go. Recursion would overflow the stack on a long chain of imports.
      for (const module of batch.modules) if (!module.sequential) this.#linkImports(module, batch);
      // The deepest first, so that a barrel can build on the barrels beneath it.
      for (const module of batch.modules.reverse()) module.publish();
      for (const module of batch.modules) module.bindEarly();
      return source;
    } catch (error) {
      for (const key of batch.keys) this.table.delete(key);
      throw error;
    }
  }

  #linkImports(module: EsModule, batch: Batch): void {
    const { requests } = module.unit.compiled;
    for (let index = 0; index < requests.length; index++) {
      const found = this.#find(this.#staticRequest(module, requests[index]?.specifier as string), batch);
      if (isPromise(found)) {
        // It is asked again in its turn, and fails then if it must.
        found.catch(() => {});
        module.sequential = true;
      }
      module.sources.push(isPromise(found) ? undefined : found);
    }
  }

  #staticRequest(by: EsModule, specifier: string): Request {
    return { specifier, importer: by.unit.module, mode: modeOf(by.unit), isCall: false, by };
  }

  readonly #linker: Linker = {
    link: (importer, specifier) =>
      this.#linked((batch) =>
        this.#find(this.#staticRequest(importer, specifier), batch),
      ) as MaybePromise<Source>,
    provided: ({ unit }, specifier) => this.router.mocks.provided(specifier, unit.module.file),
  };

  #find(request: Request, batch: Batch): Source | Promise<unknown> {
    const routed = this.router.route(request);
    if (isPromise(routed) || !('kind' in routed)) return routed;
    try {
      return this.#sourceOf(routed, request, batch);
    } catch (error) {
      if (error instanceof LoadError && error.code === 'LOAD_UNKNOWN_TYPE') error.place ??= placeOf(request);
      throw error;
    }
  }

  #sourceOf(target: Target, request: Request, batch: Batch): Source | Promise<unknown> {
    const known = this.table.get(target.key);
    if (known) return known;
    if (target.kind === 'builtin') return this.#builtin(target, request);
    this.#log.targets.add(target);
    const isOurs =
      target.kind === 'shared' || (target.kind === 'fresh' && (this.#borrow || !runsInNode(target)));
    if (!isOurs) return this.#nativeModule(target, request.mode);
    return this.#borrow?.(target, request) ?? this.#instantiate(target, request, batch);
  }

  #builtin({ id }: Target, { specifier, importer, mode }: Request): Source {
    if (mode === 'require') return this.table.get(specifier) ?? this.#builtins.live(id);
    // A tapstack test may patch a built-in for the project's code, whichever way that imports it.
    return importer.external || this.#services.semantics === 'vite'
      ? this.#builtins.copied(id)
      : this.#builtins.live(id);
  }

  #nativeModule(target: Target, mode: Mode): Source {
    let module = this.#native[mode].get(target.id);
    if (!module) {
      module = new ValueModule(target.id, () => {
        const loaded = this.#services.native.load(target, mode);
        return isPromise(loaded) ? loaded.then(nativeValue) : nativeValue(loaded);
      });
      this.#native[mode].set(target.id, module);
    }
    return module;
  }

  #instantiate(target: Target, request: Request, batch: Batch): Source | Promise<unknown> {
    const { key, file } = target;
    const known = this.table.get(key);
    if (known) return known;
    this.#log.targets.add(target);
    const isHandled = request.mode === 'require' && this.#facade?.isHandled(file);
    const unit = isHandled ? undefined : this.#services.units.get(target, request.isCall);
    if (isPromise(unit)) return unit;
    if (unit) this.#log.units.add(unit);
    const module =
      unit?.compiled.format === 'module'
        ? this.#esModule(target, unit, batch)
        : this.#commonJsModule(target, unit, request);
    this.table.set(key, module);
    batch.keys.push(key);
    return module;
  }

  #esModule(target: Target, unit: Unit, batch: Batch): EsModule {
    const { uses, compiled } = unit;
    const record = uses.module || uses.require ? this.#commonJs.record(target.file) : undefined;
    const module = new EsModule(unit, this.#linker, compiled.mixed ? record : undefined);
    batch.modules.push(module);
    const opening = module.open(this.#call(target, unit, record, module) as Start);
    if (opening) batch.openings.push(opening);
    return module;
  }

  #commonJsModule(target: Target, unit: Unit | undefined, { parent, importer }: Request): CommonJsModule {
    const commonJs = this.#commonJs;
    const hasImporter = importer.file !== target.file && isAbsolute(importer.file);
    const record = commonJs.record(
      target.file,
      parent ?? (hasImporter ? commonJs.record(importer.file) : undefined),
    );
    this.#toRun.set(record, [target, unit]);
    return new CommonJsModule(target.file, record, () => commonJs.load(record, target.file));
  }

  /** What `require.extensions` does with a file unless someone changes it. */
  #runFile(record: ModuleRecord, file: string): void {
    const [target, known] = this.#toRun.get(record) ?? [this.router.targetOf(file)];
    const request: Request = { specifier: file, importer: target, mode: 'require', isCall: true };
    this.#log.targets.add(target);
    const unit = known ?? (target.kind === 'addon' ? undefined : this.#services.units.get(target, true));
    if (isPromise(unit)) throw cannotWait(request, 'needs a plugin that works asynchronously');
    if (unit) this.#log.units.add(unit);
    if (unit?.compiled.format === 'commonjs') {
      this.#call(target, unit, record, undefined);
      return;
    }
    const source = unit
      ? (this.#linked((batch) => this.#esModule(target, unit, batch)) as Source)
      : this.#nativeModule(target, 'require');
    if (source instanceof EsModule && !unit?.compiled.mixed) record.exports = source.required();
    if (source.evaluate()) throw cannotWait(request, 'uses top-level await, itself or in what it imports');
    record.exports = source.required();
  }

  #call(target: Target, unit: Unit, record: ModuleRecord | undefined, module: EsModule | undefined): unknown {
    const { file } = target;
    const { uses, folder, variables } = unit;
    const dynamicImport = (specifier: unknown): Promise<Bindings> => {
      const request = { ...this.dynamicRequest(String(specifier), unit.module), by: module, parent: record };
      if (unit.dynamicMode === 'require') request.mode = 'require';
      return this.import(
        request,
        unit.form === 'plain' && unit.semantics === 'node' ? 'node' : interopOf(unit),
      );
    };
    const variable = (name: string): unknown => {
      if (name === DYNAMIC_IMPORT) return dynamicImport;
      if (name === RUN_IMPORTS) return () => module?.runImports();
      const plugin = this.#services.plugins.findLast((each) => each.variables?.[name]);
      return plugin?.variables?.[name]?.(unit.module, unit.meta[plugin.name]);
    };
    if (record && file === this.main) this.#commonJs.takeAsMain(record);
    const run = variables.length === 0 ? unit.make() : unit.make(...variables.map(variable));
    const require = uses.require ? this.#commonJs.requireOf(record as ModuleRecord) : undefined;
    const exports = record?.exports;
    if (unit.form !== 'compiled') return run.call(exports, exports, require, record, file, folder);
    const meta = uses.meta ? this.#importMeta(target, unit) : undefined;
    // In the order of the parameters that the compiler writes.
    return run.call(exports, dynamicImport, meta, require, file, folder, record, exports);
  }

  #importMeta(target: Target, unit: Unit): object {
    const meta = importMetaOf(target, unit, (specifier) =>
      this.router.resolveNow(specifier, unit.module, 'import'),
    );
    meta.main = target.file === this.main;
    for (const plugin of this.#services.plugins) plugin.importMeta?.(meta, unit.module);
    return meta;
  }

  /** Made on first use, since a graph of ES modules needs none. */
  get #commonJs(): NodeModuleFacade {
    const graph = this;
    const { router } = this;
    this.#facade ??= new NodeModuleFacade({
      get table() {
        return graph.table;
      },
      set table(table) {
        graph.table = table;
      },
      root: this.#services.resolutions.kinds.root,
      sealed: this.#services.sealedRequire,
      require: (specifier, parent, forImport) => {
        const importer = this.#toRun.get(parent)?.[0] ?? router.targetOf(parent.filename);
        return this.require({ specifier, importer, mode: 'require', isCall: true, parent }, forImport);
      },
      resolveFilename: (specifier, from) => router.resolveNow(specifier, router.targetOf(from), 'require').id,
      runFile: (record, file) => this.#runFile(record, file),
      syncBuiltins: () => this.#builtins.sync(),
    });
    return this.#facade;
  }
}
