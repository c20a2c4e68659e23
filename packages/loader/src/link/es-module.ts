import type { Unit } from '../cache/units.js';
import type { Export, Request } from '../transform/compiled.js';
import type { ModuleObject } from './commonjs-module.js';
import { couldBeType, mentions, missingExport } from './missing-export.js';
import {
  type Bindings,
  Foreign,
  ForeignNamespace,
  type Interop,
  Namespace,
  type Origin,
} from './namespace.js';
import type { Source } from './source.js';
import { type Exporter, type Gathered, gather } from './stars.js';

type Bind = (index: number, namespace: object) => void;
type Opening = [bind: Bind, ...getters: (() => unknown)[]];
type Body = Generator<void, void> | AsyncGenerator<void, void>;
export type Start = (open: (...opening: Opening) => void) => Body;

const { keys, defineProperty, getOwnPropertyDescriptor } = Object;
const all = Promise.all.bind(Promise);
const ignore = (): void => {};

/**
 * A project's ES module, in the phases of a real one. `open` hoists its functions, `publish` fills its namespace
 * and binds its imports, and only when the whole graph has come that far does `evaluate` run anything.
 */
export class EsModule implements Source, Exporter {
  readonly id: string;
  readonly unit: Unit;
  /** One for each request. */
  readonly sources: Source[] = [];
  readonly namespace = new Namespace();
  readonly exports: readonly Export[];
  gathered: Gathered | undefined;
  readonly #interop: Interop;
  /** For a module that has `import` statements and also sets `module.exports`. */
  readonly #foreign: Foreign | undefined;
  #body: Body | undefined;
  #opening: Opening | undefined;
  #started = false;
  #ended = false;
  #failure: { error: unknown } | undefined;
  #pending: Promise<void> | undefined;

  constructor(unit: Unit, interop: Interop, module: ModuleObject | undefined) {
    this.id = unit.file;
    this.unit = unit;
    this.exports = unit.compiled.exports;
    this.#interop = interop;
    this.#foreign = module && new Foreign(module);
  }

  get growing(): boolean {
    return this.#foreign ? !this.#ended : this.gathered?.complete === false;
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
    const { exports, requests } = this.unit.compiled;
    const opening = this.#opening as Opening;
    const namespace = this.namespace;
    if (requests.some((request) => request.star)) {
      this.#publishWithStars();
    } else {
      for (let index = 0; index < exports.length; index++) {
        const [name, , original] = exports[index] as Export;
        namespace.define(name, opening[index + 1] as () => unknown);
        if (original !== undefined) namespace.originOf ??= (key) => this.#originOf(key);
      }
    }
  }

  /** Binds the imports that are known already, so that a hoisted function can run early in a cycle. */
  bindEarly(): void {
    for (let index = 0; index < this.sources.length; index++) this.#bind(index);
  }

  evaluate(): Promise<void> | undefined {
    if (this.#failure) throw this.#failure.error;
    if (this.#started) return this.#pending;
    this.#started = true;
    try {
      let waits: Promise<void>[] | undefined;
      for (let index = 0; index < this.sources.length; index++) {
        const wait = (this.sources[index] as Source).evaluate();
        if (wait) waits = [...(waits ?? []), wait];
        else this.#bind(index);
      }
      const running = waits ? all(waits).then(() => this.#runAfterWaiting()) : this.#run();
      if (!running) return this.#end();
      this.#pending = running.then(
        () => this.#end(),
        (error) => this.#fail(error),
      );
      // Whoever would have awaited it may have failed for another reason by then.
      this.#pending.catch(ignore);
      return this.#pending;
    } catch (error) {
      return this.#fail(error);
    }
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

  #bind(index: number): void {
    const namespace = (this.sources[index] as Source).namespaceFor(this.#interop);
    if (!namespace) return;
    const { names } = this.unit.compiled.requests[index] as Request;
    (this.#opening as Opening)[0](index, names ? namespace.bindings : namespace.object);
  }

  #runAfterWaiting(): Promise<unknown> | undefined {
    this.bindEarly();
    return this.#run();
  }

  #run(): Promise<unknown> | undefined {
    if (this.gathered?.complete === false) this.#publishWithStars();
    const { requests, async } = this.unit.compiled;
    for (let index = 0; index < requests.length; index++) {
      const { names } = requests[index] as Request;
      if (!names) continue;
      const namespace = (this.sources[index] as Source).namespaceFor(this.#interop);
      for (let at = 0; at < names.length; at++) {
        if (namespace && !namespace.offers(names[at] as string))
          this.#lacks(index, names[at] as string, namespace);
      }
    }
    const result = (this.#body as Body).next();
    return async ? (result as Promise<unknown>) : undefined;
  }

  #end(): undefined {
    this.#ended = true;
    this.#pending = this.#body = undefined;
    this.#foreign?.refresh();
    if (this.unit.namesDefault) {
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
      if (namespace instanceof ForeignNamespace) namespace.promise(name);
      return;
    }
    if (!unit.types?.has(`${index} ${name}`)) {
      if (!couldBeType(unit, index, name) || !EsModule.#mayDeclareType(source, name, new Set())) {
        const { specifier } = unit.compiled.requests[index] as Request;
        throw missingExport(unit, specifier, name, source.id, keys(namespace.bindings));
      }
      unit.types = (unit.types ?? new Set<string>()).add(`${index} ${name}`);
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
    return mentions(source.unit.source, name) || source.#starSources().some(inStar);
  }

  #starSources(): Source[] {
    return this.sources.filter((_source, index) => this.unit.compiled.requests[index]?.star);
  }

  stars(): ReturnType<Exporter['stars']> {
    return this.#starSources().map((star) => {
      if (star instanceof EsModule && !star.#foreign) return star;
      const foreign = star.namespaceFor(this.#interop);
      return { foreign, complete: foreign !== undefined && !star.growing };
    });
  }

  #publishWithStars(): void {
    const { namespace } = this;
    const own = new Map(
      this.exports.map(([name], index) => [name, this.#opening?.[index + 1] as () => unknown]),
    );
    // A second time, the names go in again, since they must stay sorted.
    for (const name of keys(namespace.bindings)) delete namespace.bindings[name];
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
