// Each test file gets a `node:module` of its own. It takes Node's steps under Node's names, so proxyquire, rewire,
// pirates and the like work, and what they patch goes away with the file.

import NodeModule from 'node:module';
import { basename, dirname, isAbsolute, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { compileScript } from '../cache/scripts.js';
import { nodeRequire } from '../modules/native.js';
import { readText } from '../platform/disk.js';
import { LoadError } from '../platform/errors.js';
import type { ForImport, ModuleRecord } from './commonjs-module.js';
import { type ModuleTable, RequireCaches } from './module-table.js';

/** What `node:module` asks of the graph that it belongs to. */
export interface RequireHost {
  table: ModuleTable;
  readonly root: string;
  /** A module's own `require` takes none of the steps that can be patched. */
  readonly sealed: boolean;
  require(specifier: string, parent: ModuleRecord, forImport: ForImport): unknown;
  /** Gives a path or a built-in's name, or throws. */
  resolveFilename(specifier: string, from: string): string;
  /** Runs a file's compiled function, with this as its `module`. */
  runFile(record: ModuleRecord, file: string): void;
  syncBuiltins(): void;
}

type Handler = (record: ModuleRecord, file: string) => unknown;
type Parent = Partial<ModuleRecord> | null | undefined;

interface ModuleClass {
  new (id?: string, parent?: ModuleRecord | null): ModuleRecord;
  prototype: ModuleRecord;
  _cache: object;
  _extensions: Record<string, Handler>;
  _load(specifier: string, parent: Parent, isMain?: boolean, forImport?: ForImport): unknown;
  _resolveFilename(
    specifier: string,
    parent: Parent,
    isMain?: boolean,
    options?: { paths?: string[] },
  ): string;
  wrapper: [string, string];
  wrap(code: string): string;
}

const { defineProperty, defineProperties } = Object;
const { isBuiltin, syncBuiltinESMExports } = NodeModule;
const { _nodeModulePaths: searchPaths } = NodeModule as unknown as {
  _nodeModulePaths(folder: string): string[];
};
const STATICS = Object.fromEntries(
  Object.entries(Object.getOwnPropertyDescriptors(NodeModule))
    .filter(([, { enumerable }]) => enumerable)
    .map(([name, descriptor]) => [name, { ...descriptor, configurable: true }]),
);

const IGNORES_CHANGES: ProxyHandler<object> = { set: () => true, deleteProperty: () => true };

function plain(value: unknown): PropertyDescriptor {
  return { value, writable: true, enumerable: true, configurable: true };
}

export class NodeModuleFacade {
  readonly Module: ModuleClass;
  readonly #host: RequireHost;
  readonly #caches = new RequireCaches((file) => this.record(file));
  #main = nodeRequire.main as unknown as ModuleRecord | undefined;
  readonly #handler: Handler;
  readonly #resolveFilename: ModuleClass['_resolveFilename'];

  constructor(host: RequireHost) {
    this.#host = host;
    const Module = function Module(this: ModuleRecord, id = '', parent?: ModuleRecord) {
      Object.assign(this, {
        id,
        path: dirname(id),
        exports: {},
        filename: null,
        loaded: false,
        children: [],
      });
      defineProperty(this, 'parent', { value: parent, writable: true, configurable: true });
      parent?.children?.push(this);
    } as unknown as ModuleClass;
    this.Module = Module;
    this.#addMethods(Module);
    const { _compile: compile } = Module.prototype;
    this.#handler = (record, file) =>
      record._compile === compile || /\.(?:json|node)$/.test(file)
        ? host.runFile(record, file)
        : record._compile(readText(file), file);
    this.#resolveFilename = (specifier, parent, _isMain, options) =>
      this.#resolve(specifier, parent, options?.paths);
    const own = {
      Module,
      _extensions: Object.assign(Object.create(null), {
        '.js': this.#handler,
        '.json': this.#handler,
        '.node': this.#handler,
      }),
      _load: this.#load,
      _resolveFilename: this.#resolveFilename,
      wrapper: ['(function (exports, require, module, __filename, __dirname) { ', '\n});'],
      wrap: (code: string) => Module.wrapper[0] + code + Module.wrapper[1],
      createRequire: (from: string | URL) => {
        const path = typeof from === 'string' && isAbsolute(from) ? from : fileURLToPath(from);
        return this.requireOf(this.record(/[\\/]$/.test(path) ? join(path, 'index.js') : path));
      },
      syncBuiltinESMExports: () => {
        syncBuiltinESMExports();
        host.syncBuiltins();
      },
    };
    defineProperties(Module, STATICS);
    for (const [name, value] of Object.entries(own)) defineProperty(Module, name, plain(value));
    defineProperty(Module, '_cache', {
      get: () => this.#caches.viewOf(host.table),
      set: (cache: object) => {
        host.table = this.#caches.tableOf(cache);
      },
    });
  }

  /** A `module` for a file. One with no parent would take itself for the main program, and might start a server. */
  record(file: string, parent?: ModuleRecord): ModuleRecord {
    const record = new this.Module(file, parent);
    record.filename = file;
    record.parent ??= this.#main ?? new this.Module('.');
    return record;
  }

  takeAsMain(record: ModuleRecord): void {
    this.#main = Object.assign(record, { id: '.', parent: null });
  }

  /** Whether code has put a function of its own into `require.extensions` for this kind of file. */
  isHandled(file: string): boolean {
    return !this.#host.sealed && this.#handlerOf(file) !== this.#handler;
  }

  load(record: ModuleRecord, file: string): void {
    if (this.#host.sealed) this.#host.runFile(record, file);
    else record.load(file);
    record.loaded = true;
  }

  requireOf(record: ModuleRecord): NodeJS.Require {
    const { Module } = this;
    const { sealed } = this.#host;
    const require = (specifier: string, given?: unknown): unknown => {
      const forImport = given === 'namespace' ? given : given === true;
      return sealed ? this.#load(specifier, record, false, forImport) : record.require(specifier, forImport);
    };
    const resolve = (specifier: string, options?: { paths?: string[] }): string =>
      sealed
        ? this.#resolve(specifier, record, options?.paths)
        : Module._resolveFilename(specifier, record, false, options);
    resolve.paths = (specifier: string) =>
      NodeModule.createRequire(this.#fileOf(record)).resolve.paths(specifier);
    require.resolve = resolve;
    require.main = this.#main;
    require.extensions = sealed ? Object.create(null) : Module._extensions;
    require.cache = sealed ? new Proxy(Module._cache, IGNORES_CHANGES) : Module._cache;
    return require as unknown as NodeJS.Require;
  }

  readonly #load: ModuleClass['_load'] = (specifier, parent, _isMain, forImport = false) => {
    const file = this.#fileOf(parent);
    if (typeof specifier !== 'string' || specifier === '') {
      throw new LoadError('LOAD_BAD_IMPORT', `${file} called require() without the name of a module.`);
    }
    const { _resolveFilename: resolveFilename } = this.Module;
    const redirected =
      this.#host.sealed || resolveFilename === this.#resolveFilename
        ? specifier
        : this.Module._resolveFilename(specifier, parent, false);
    return this.#host.require(
      redirected,
      parent?.filename ? (parent as ModuleRecord) : this.record(file),
      forImport,
    );
  };

  #fileOf(record: Parent): string {
    const file = record?.filename ?? record?.id;
    return file && isAbsolute(file) ? file : join(this.#host.root, 'index.js');
  }

  #resolve(specifier: string, parent: Parent, folders: string[] | undefined): string {
    if (isBuiltin(specifier)) return specifier;
    // resolve-from and its like pass a made-up parent.
    const from = folders?.map((folder) => resolve(folder, 'index.js')) ?? [];
    const last = from.pop() ?? this.#fileOf(parent);
    for (const file of from) {
      try {
        return this.#host.resolveFilename(specifier, file);
      } catch (error) {
        if ((error as LoadError).code !== 'MODULE_NOT_FOUND') throw error;
      }
    }
    return this.#host.resolveFilename(specifier, last);
  }

  /** The handler of the longest extension that has one. */
  #handlerOf(file: string): Handler {
    const handlers = this.Module._extensions;
    const name = basename(file);
    for (let dot = name.indexOf('.', 1); dot > 0; dot = name.indexOf('.', dot + 1)) {
      const handler = handlers[name.slice(dot)];
      if (handler) return handler;
    }
    return handlers['.js'] ?? this.#handler;
  }

  #addMethods(Module: ModuleClass): void {
    const facade = this;
    Module.prototype.require = function (specifier, forImport) {
      return Module._load(specifier, this, false, forImport);
    };
    Module.prototype.load = function (file) {
      this.filename = file;
      facade.#handlerOf(file)(this, file);
      this.loaded = true;
    };
    Module.prototype._compile = function (code, file) {
      this.filename ??= file;
      const script = compileScript({ id: file, code: Module.wrap(code.replace(/^#!/, '//')), lineOffset: 0 });
      return script
        .runInThisContext()
        .call(this.exports, this.exports, facade.requireOf(this), this, file, dirname(file));
    };
    defineProperty(Module.prototype, 'paths', {
      get(this: ModuleRecord) {
        this.paths = searchPaths(dirname(facade.#fileOf(this)));
        return this.paths;
      },
      set(this: ModuleRecord, paths: string[]) {
        defineProperty(this, 'paths', plain(paths));
      },
    });
  }
}
