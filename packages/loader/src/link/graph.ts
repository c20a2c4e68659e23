import type { Unit, Units } from '../cache/units.js';
import { readText, readTextIfThere } from '../disk.js';
import { LoadError, placeOfImport } from '../errors.js';
import { parseJson } from '../json.js';
import type { Mode, Resolver } from '../resolve/resolver.js';
import { CommonJsModule, type ModuleObject, moduleObject } from './commonjs-module.js';
import { Replacement } from './dependency.js';
import { EsModule, type Start } from './es-module.js';
import type { Homes } from './homes.js';
import type { Bindings, Interop } from './namespace.js';
import { type Importer, importMetaFor, moduleBuiltinFor, requireFor } from './scope.js';
import type { Source } from './source.js';

/** What all the graphs of a process have in common. */
export interface Surroundings {
  readonly units: Units;
  readonly resolver: Resolver;
  readonly homes: Homes;
  /** The one copy of something that stays loaded. */
  lasting(target: string, graph: Graph): Source;
}

/** The modules that one call has added, which are either all linked or all dropped. */
interface Batch {
  keys: string[];
  modules: EsModule[];
  openings: Promise<unknown>[];
}

const QUERY = /(?<=.)[?#].*$/;
const all = Promise.all.bind(Promise);

/** One set of copies of the project's modules. */
export class Graph implements Importer {
  readonly modules = new Map<string, Source>();
  /** By the specifier as it is written, or by what that resolves to. */
  replacements: Map<string, Replacement> | undefined;
  /** The graph of the shared modules keeps its own copies of them. */
  keepsShared = false;
  readonly reached: Set<string>;
  readonly #world: Surroundings;
  #moduleBuiltin: Source | undefined;

  constructor(world: Surroundings, reached: Set<string>) {
    this.#world = world;
    this.reached = reached;
  }

  /** Links and runs a file as one of this graph's own, wherever it lies. */
  load(file: string, recheck: boolean): Promise<Bindings> {
    return this.#run((batch) => this.#own(file, '', batch, recheck), 'typescript');
  }

  link(file: string): Source {
    return this.#linked((batch) => this.#own(file, '', batch, false)).source;
  }

  resolve(specifier: string, from: string, mode: Mode): string {
    const { resolver, homes } = this.#world;
    let found = resolver.resolve(specifier, from, mode);
    if (typeof found === 'string') return found;
    // The watcher must hear of the file when it appears.
    for (const path of found.tried) if (homes.isProjectFile(path)) this.reached.add(path);
    const { advice } = found;
    if (QUERY.test(specifier)) found = resolver.resolve(specifier.replace(QUERY, ''), from, mode);
    if (typeof found === 'string') return found;
    throw new LoadError(
      mode === 'import' ? 'ERR_MODULE_NOT_FOUND' : 'MODULE_NOT_FOUND',
      `Cannot find module '${specifier}', imported from ${from}. ${advice}`,
      placeOfImport(from, readTextIfThere(from) ?? '', specifier),
    );
  }

  require(specifier: string, from: string): unknown {
    if (typeof specifier !== 'string' || specifier === '') {
      throw new LoadError('LOAD_BAD_IMPORT', `${from} called require() without the name of a module.`);
    }
    const { source } = this.#linked((batch) => {
      const replacement = this.replacements?.get(specifier);
      return replacement ?? this.#source(this.resolve(specifier, from, 'require'), '', batch, false);
    });
    if (source.evaluate() && !source.requirable) {
      throw new LoadError(
        'LOAD_ASYNC_REQUIRE',
        `${from} requires "${specifier}", which uses top-level await, itself or in what it imports. Load it with import.`,
        placeOfImport(from, readTextIfThere(from) ?? '', specifier),
      );
    }
    return source.required();
  }

  async #import(specifier: string, unit: Unit): Promise<Bindings> {
    // The importer finishes loading first, as it would in Node.
    await undefined;
    return this.#run(
      (batch) => this.#request(specifier, unit, undefined, batch),
      unit.native ? 'node' : 'typescript',
    );
  }

  async #run(find: (batch: Batch) => Source, interop: Interop): Promise<Bindings> {
    const { source, openings } = this.#linked(find);
    if (openings.length > 0) await all(openings);
    const pending = source.evaluate();
    if (pending) await pending;
    return source.namespaceFor(interop)?.object as Bindings;
  }

  #linked(find: (batch: Batch) => Source): { source: Source; openings: Promise<unknown>[] } {
    const batch: Batch = { keys: [], modules: [], openings: [] };
    try {
      const source = find(batch);
      // The list grows as we go. Recursion would overflow the stack on a long chain of imports.
      for (const { unit, sources } of batch.modules) {
        const { requests } = unit.compiled;
        for (let index = 0; index < requests.length; index++) {
          sources.push(this.#request(requests[index]?.specifier as string, unit, index, batch));
        }
      }
      // The deepest first, so that a barrel can build on the barrels beneath it.
      for (const module of batch.modules.reverse()) module.publish();
      for (const module of batch.modules) module.bindEarly();
      return { source, openings: batch.openings };
    } catch (error) {
      for (const key of batch.keys) this.modules.delete(key);
      throw error;
    }
  }

  /** `index` is that of an `import` statement, whose target is remembered; `import()` has none. */
  #request(specifier: string, unit: Unit, index: number | undefined, batch: Batch): Source {
    const replacement = this.replacements?.get(specifier);
    if (replacement) return replacement;
    let target = index === undefined ? undefined : unit.targets[index];
    if (target === undefined) {
      target = this.resolve(specifier, unit.file, index === undefined ? 'import' : unit.mode);
      if (index !== undefined) unit.targets[index] = target;
    }
    const query = specifier.includes('?') ? (QUERY.exec(specifier)?.[0] ?? '') : '';
    try {
      return this.#source(target, query, batch, index === undefined);
    } catch (error) {
      if (error instanceof LoadError && error.code === 'LOAD_UNKNOWN_TYPE') {
        error.place ??= placeOfImport(unit.file, unit.source, specifier);
      }
      throw error;
    }
  }

  #source(target: string, query: string, batch: Batch, recheck: boolean): Source {
    const known = this.replacements?.get(target) ?? this.modules.get(query ? target + query : target);
    if (known) return known;
    const home = this.#world.homes.of(target);
    if (home === 'project' || (home === 'shared' && this.keepsShared)) {
      return this.#own(target, query, batch, recheck);
    }
    if (target !== 'node:module') return this.#world.lasting(target, this);
    this.#moduleBuiltin ??= new Replacement(target, moduleBuiltinFor(this));
    return this.#moduleBuiltin;
  }

  #own(file: string, query: string, batch: Batch, recheck: boolean): Source {
    const key = query ? file + query : file;
    const known = this.modules.get(key);
    if (known) return known;
    this.reached.add(file);
    batch.keys.push(key);
    const unit = file.endsWith('.json') ? undefined : this.#world.units.get(file, recheck);
    if (unit?.compiled.format !== 'module') {
      const module = new CommonJsModule(file, (object) => {
        if (unit) this.#call(unit, query, object);
        else object.exports = parseJson(file, readText(file), 'LOAD_SYNTAX');
      });
      this.modules.set(key, module);
      return module;
    }

    const object = unit.usesModule ? moduleObject(file) : undefined;
    const module = new EsModule(
      unit,
      unit.native ? 'node' : 'typescript',
      unit.compiled.mixed ? object : undefined,
    );
    this.modules.set(key, module);
    batch.modules.push(module);
    const opening = module.open(this.#call(unit, query, object) as Start);
    if (opening) batch.openings.push(opening);
    return module;
  }

  /** The arguments are in the order of the parameters in to-function.ts. */
  #call(unit: Unit, query: string, module: ModuleObject | undefined): unknown {
    const { file } = unit;
    const require = unit.usesRequire ? requireFor(this, file) : undefined;
    if (module) module.require = require;
    return unit.run.call(
      module?.exports,
      (specifier: unknown) => this.#import(String(specifier), unit),
      unit.usesMeta ? importMetaFor(this, file, query) : undefined,
      this.#world.units.meter?.countersFor(unit),
      require,
      file,
      unit.folder,
      module,
      module?.exports,
    );
  }
}
