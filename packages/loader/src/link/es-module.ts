import type { Unit } from '../modules/unit.js';
import { all, handled, isPromise, type MaybePromise } from '../platform/maybe-async.js';
import type { Export, Request } from '../transform/compiled.js';
import type { ModuleRecord } from './commonjs-module.js';
import { couldBeType, mentions, missingExport } from './missing-export.js';
import {
  type Bindings,
  Foreign,
  ForeignNamespace,
  type Interop,
  Namespace,
  type Origin,
} from './namespace.js';
import { type Source, waitsFor } from './source.js';
import { type Exporter, type Gathered, gather } from './stars.js';

type Bind = (index: number, namespace: object) => void;
type Opening = [bind: Bind, ...getters: (() => unknown)[]];
type Body = Generator<void, void> | AsyncGenerator<void, void>;
export type Start = (open: (...opening: Opening) => void) => Body;

/** Finds the modules that an ES module imports, when their turn comes. */
export interface Linker {
  /** A promise means that it must be asked again when that has settled. */
  link(importer: EsModule, specifier: string): MaybePromise<Source | undefined>;
  /** A module that is there before any other, such as `vitest`. */
  provided(importer: EsModule, specifier: string): Source | undefined;
}

const { defineProperty, getOwnPropertyDescriptor } = Object;
/** The imports of each unit, as `index name`, that proved to be types. */
const typeImports = new WeakMap<Unit, Set<string>>();

export function interopOf({ semantics, native }: Unit): Interop {
  if (semantics === 'node') return native ? 'node' : 'typescript';
  return semantics === 'vite' ? 'vite' : 'babel';
}

/**
 * An ES module, in the phases of a real one. `open` hoists its functions, `publish` fills its namespace and binds
 * its imports, and only when the whole graph has come that far does `evaluate` run anything. A `sequential` module
 * instead finds each import when the one before has run, as the code that Vite or Babel makes of it would.
 */
export class EsModule implements Source, Exporter {
  readonly id: string;
  readonly unit: Unit;
  /** One for each request, once it is linked. */
  readonly sources: (Source | undefined)[] = [];
  /** What its calls of `import()` are loading. */
  readonly dynamicImports = new Set<Source>();
  readonly namespace: Namespace;
  readonly exports: readonly Export[];
  gathered: Gathered | undefined;
  sequential: boolean;
  started = false;
  readonly #linker: Linker;
  readonly #interop: Interop;
  /** For a module that has `import` statements and also sets `module.exports`. */
  readonly #foreign: Foreign | undefined;
  #body: Body | undefined;
  #opening: Opening | undefined;
  #ended = false;
  #isGuarded = false;
  #failure: { error: unknown } | undefined;
  #pending: Promise<void> | undefined;

  constructor(unit: Unit, linker: Linker, record: ModuleRecord | undefined) {
    this.id = unit.module.id;
    this.unit = unit;
    this.exports = unit.compiled.exports;
    this.namespace = new Namespace(unit.semantics !== 'node');
    this.sequential = unit.semantics !== 'node' || unit.uses.runImports;
    this.#linker = linker;
    this.#interop = interopOf(unit);
    this.#foreign = record && new Foreign(record);
  }

  get growing(): boolean {
    return this.#foreign || this.sequential ? !this.#ended : this.gathered?.complete === false;
  }

  /** With top-level await, the body can start at once only after the promise that this gives. */
  open(start: Start): Promise<unknown> | undefined {
    this.#body = start((...opening) => {
      this.#opening = opening;
    });
    const first = this.#body.next();
    return this.unit.compiled.async ? (first as Promise<unknown>) : undefined;
  }

  publish(): void {
    const { namespace, exports } = this;
    if (!this.sequential && this.unit.compiled.requests.some((request) => request.star)) {
      this.#publishWithStars();
      return;
    }
    const opening = this.#opening as Opening;
    const mirrors = this.unit.semantics === 'node';
    for (let index = 0; index < exports.length; index++) {
      const exported = exports[index] as Export;
      namespace.define(exported[0], opening[index + 1] as () => unknown);
      if (mirrors && exported[2] !== undefined) namespace.originOf ??= (key) => this.#originOf(key);
    }
  }

  /** Binds the imports that are known already, so that a hoisted function can run early in a cycle. */
  bindEarly(): void {
    for (let index = 0; index < this.sources.length; index++) this.#bind(index);
  }

  evaluate(): Promise<void> | undefined {
    if (this.#failure) throw this.#failure.error;
    if (this.started) {
      if (!this.#ended && this.unit.semantics !== 'node') this.#guardExports();
      return this.#pending;
    }
    this.started = true;
    try {
      const waiting = this.unit.uses.runImports ? this.#bindProvided() : this.runImports();
      const running = waiting ? waiting.then(() => this.#run()) : this.#run();
      if (!running) return this.#end();
      this.#pending = handled(
        running.then(
          () => this.#end(),
          (error) => this.#fail(error),
        ),
      );
      return this.#pending;
    } catch (error) {
      return this.#fail(error);
    }
  }

  /** Runs what the module imports. It gives a promise only if it has to wait. */
  runImports(): Promise<unknown> | undefined {
    if (this.sequential) return this.#runImportsFrom(0);
    let waits: Promise<void>[] | undefined;
    for (let index = 0; index < this.sources.length; index++) {
      const wait = this.#evaluateImport(this.sources[index] as Source);
      if (wait) {
        waits ??= [];
        waits.push(wait);
      } else {
        this.#bind(index);
      }
    }
    return waits && all(waits).then(() => this.bindEarly());
  }

  awaited(): readonly (Source | undefined)[] {
    if (this.#ended || !this.started) return [];
    return this.sequential ? [...this.sources, ...this.dynamicImports] : this.sources;
  }

  namespaceFor(interop: Interop): Namespace {
    return this.#foreign ? this.#foreign.namespace(interop) : this.namespace;
  }

  required(): unknown {
    if (this.#foreign) return this.#foreign.holder.exports;
    const { bindings } = this.namespace;
    if ('module.exports' in bindings) return bindings['module.exports'];
    if (!('__esModule' in bindings)) defineProperty(bindings, '__esModule', { value: true });
    return this.namespace.object;
  }

  stars(): ReturnType<Exporter['stars']> {
    return this.#starSources().map((star) => {
      if (star instanceof EsModule && !star.#foreign && !star.sequential) return star;
      const foreign = star.namespaceFor(this.#interop);
      return { foreign, complete: foreign !== undefined && !star.growing };
    });
  }

  /** In a cycle, the module that closes it doesn't wait. */
  #evaluateImport(source: Source): Promise<void> | undefined {
    const { started } = source;
    const wait = source.evaluate();
    return wait && started && waitsFor(source, this) ? undefined : wait;
  }

  #runImportsFrom(first: number): Promise<unknown> | undefined {
    const { requests } = this.unit.compiled;
    for (let index = first; index < requests.length; index++) {
      const source = this.sources[index] ?? this.#linker.link(this, (requests[index] as Request).specifier);
      if (isPromise(source)) return source.then(() => this.#runImportsFrom(index));
      this.sources[index] = source;
      const wait = this.#evaluateImport(source as Source);
      if (wait) {
        return wait.then(() => {
          this.#take(index);
          return this.#runImportsFrom(index + 1);
        });
      }
      this.#take(index);
    }
    return undefined;
  }

  /** Binds an import that has run. Of two stars that export one name, the first counts. */
  #take(index: number): void {
    const view = this.#bind(index) as Bindings | undefined;
    if (!view || !this.unit.compiled.requests[index]?.star) return;
    const { namespace } = this;
    for (const name of Object.keys(view)) {
      if (name === 'default' || name === '__esModule' || name in namespace.bindings) continue;
      namespace.define(name, () => view[name]);
    }
  }

  #bindProvided(): undefined {
    for (const [index, { specifier }] of this.unit.compiled.requests.entries()) {
      const source = this.#linker.provided(this, specifier);
      this.sources[index] = source;
      source?.evaluate();
      this.#bind(index);
    }
    return undefined;
  }

  #bind(index: number): object | undefined {
    const namespace = this.sources[index]?.namespaceFor(this.#interop);
    if (!namespace) return undefined;
    const { names } = this.unit.compiled.requests[index] as Request;
    const view = namespace.view(names);
    if (names && this.unit.uses.runImports) for (const name of names) namespace.offers(name);
    (this.#opening as Opening)[0](index, view);
    return view;
  }

  /** Under Vitest and Babel, an export that is read too early in a cycle is undefined. */
  #guardExports(): void {
    if (this.#isGuarded) return;
    this.#isGuarded = true;
    for (const [index, [name]] of this.exports.entries()) {
      const get = (this.#opening as Opening)[index + 1] as () => unknown;
      this.namespace.define(name, () => {
        try {
          return get();
        } catch {
          return undefined;
        }
      });
    }
  }

  #run(): Promise<unknown> | undefined {
    if (this.gathered?.complete === false) this.#publishWithStars();
    if (this.unit.semantics === 'node') this.#checkImportedNames();
    const result = (this.#body as Body).next();
    return this.unit.compiled.async ? (result as Promise<unknown>) : undefined;
  }

  #checkImportedNames(): void {
    const { requests } = this.unit.compiled;
    for (let index = 0; index < requests.length; index++) {
      const { names } = requests[index] as Request;
      const namespace = names && this.sources[index]?.namespaceFor(this.#interop);
      if (!names || !namespace) continue;
      for (let at = 0; at < names.length; at++) {
        if (!namespace.offers(names[at] as string)) this.#lacks(index, names[at] as string, namespace);
      }
    }
  }

  #end(): undefined {
    this.#ended = true;
    this.#pending = this.#body = undefined;
    this.#foreign?.refresh();
    if (this.unit.uses.namelessDefault) {
      const value = this.namespace.bindings.default;
      const name = typeof value === 'function' && getOwnPropertyDescriptor(value, 'name');
      if (name && name.value === `${this.unit.compiled.prefix}export_default__`) {
        Reflect.defineProperty(value, 'name', { value: 'default' });
      }
    }
    return undefined;
  }

  #fail(error: unknown): never {
    this.#failure = { error };
    throw error;
  }

  #lacks(index: number, name: string, namespace: Namespace): void {
    const { unit } = this;
    const source = this.sources[index] as Source;
    if (source.growing) {
      if (namespace instanceof ForeignNamespace) namespace.expect(name);
      return;
    }
    const types = typeImports.get(unit) ?? new Set<string>();
    if (!types.has(`${index} ${name}`)) {
      if (!couldBeType(unit, index, name) || !EsModule.#mayDeclareType(source, name, new Set())) {
        const { specifier } = unit.compiled.requests[index] as Request;
        throw missingExport(unit, specifier, name, source.id, namespace.names());
      }
      typeImports.set(unit, types.add(`${index} ${name}`));
    }
    for (const [exported, request, original] of unit.compiled.exports) {
      if (request === index && original === name) delete this.namespace.bindings[exported];
    }
  }

  static #mayDeclareType(source: Source, name: string, seen: Set<Source>): boolean {
    if (!(source instanceof EsModule)) return true;
    if (seen.has(source)) return false;
    seen.add(source);
    const inStar = (star: Source): boolean => EsModule.#mayDeclareType(star, name, seen);
    return mentions(source.unit, name) || source.#starSources().some(inStar);
  }

  #starSources(): Source[] {
    const { requests } = this.unit.compiled;
    return this.sources.filter((source, index): source is Source => Boolean(source && requests[index]?.star));
  }

  #publishWithStars(): void {
    const { namespace } = this;
    const own = new Map(
      this.exports.map(([name], index) => [name, this.#opening?.[index + 1] as () => unknown]),
    );
    // A second time, the names go in again, since they must stay sorted.
    for (const name of namespace.names()) delete namespace.bindings[name];
    this.gathered = gather(this);
    const { names } = this.gathered;
    for (const name of [...names.keys()].sort()) {
      const bindings = names.get(name)?.namespace.bindings as Bindings;
      namespace.define(name, own.get(name) ?? (() => bindings[name]));
    }
    namespace.originOf = (key) => this.#originOf(key);
  }

  #originOf(name: string): Origin | undefined {
    const declarer = this.gathered?.names.get(name) ?? this;
    if (declarer !== this) return [declarer.namespace.object, name];
    const [, request, original] = this.exports.find(([exported]) => exported === name) ?? [];
    if (request === undefined || original === undefined) return undefined;
    const namespace = this.sources[request]?.namespaceFor(this.#interop);
    return namespace && original in namespace.bindings ? [namespace.object, original] : undefined;
  }
}
