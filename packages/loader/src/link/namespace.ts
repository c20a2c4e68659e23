export type Bindings = Record<string, unknown>;

/** The property that an export only mirrors. */
export type Origin = [owner: object, key: string];

const { create, defineProperty, getOwnPropertyDescriptor, keys } = Object;

/** A module's exports, as getters that a test can patch. */
export class Namespace {
  /** What named imports read from. */
  readonly bindings: Bindings = defineProperty(create(null), Symbol.toStringTag, { value: 'Module' });
  /** Set where exports mirror another object's properties. */
  originOf: ((name: string) => Origin | undefined) | undefined;
  readonly #assignable: boolean;
  #proxy: Bindings | undefined;

  constructor(assignable = false) {
    this.#assignable = assignable;
  }

  define(name: string, get: () => unknown): void {
    const set = this.#assignable ? (value: unknown) => this.define(name, () => value) : undefined;
    defineProperty(this.bindings, name, { get, set, enumerable: true, configurable: true });
  }

  /** Can this name be imported? */
  offers(name: string): boolean {
    return name in this.bindings;
  }

  names(): string[] {
    return keys(this.bindings);
  }

  /** What an import of these names reads from. Without names, it takes the whole namespace. */
  view(names: readonly string[] | undefined): object {
    return names ? this.bindings : this.object;
  }

  /** What `import *` gives. A patch of a mirrored export lands on its origin, where every importer sees it. */
  get object(): Bindings {
    if (!this.originOf) return this.bindings;
    const holder = (key: string | symbol): [object, string | symbol] =>
      (typeof key === 'string' && key in this.bindings && this.originOf?.(key)) || [this.bindings, key];
    this.#proxy ??= new Proxy(this.bindings, {
      defineProperty: (_bindings, key, descriptor) => Reflect.defineProperty(...holder(key), descriptor),
      getOwnPropertyDescriptor: (_bindings, key) => getOwnPropertyDescriptor(...holder(key)),
    });
    return this.#proxy;
  }
}

/**
 * What the default import of a CommonJS module is. In `node` it is all of the exports. The others take their
 * `default` if they are marked `__esModule`: `vite` only if there is one. `vite` and `babel` allow any name.
 */
export type Interop = 'node' | 'typescript' | 'vite' | 'babel';

/** The namespace of something that we didn't compile as an ES module: CommonJS, JSON, a built-in, a mock. */
export class ForeignNamespace extends Namespace {
  readonly #holder: { exports: unknown };
  readonly #interop: Interop;
  readonly #shape: Shape;
  #isListed = false;

  constructor(holder: { exports: unknown }, interop: Interop, shape: Shape) {
    super();
    this.#holder = holder;
    this.#interop = interop;
    this.#shape = shape;
    if (shape === 'namespace') return;
    this.define('default', () => (this.#hasOwnDefault ? this.#exports.default : holder.exports));
    this.originOf = (name) => {
      const own =
        name !== 'default' || this.#hasOwnDefault ? getOwnPropertyDescriptor(this.#exports, name) : undefined;
      return own?.configurable && own.enumerable ? [this.#exports, name] : undefined;
    };
  }

  /** Adds the exports that have appeared since they were listed. */
  refresh(): void {
    const { exports } = this.#holder;
    if (!this.#isListed || Array.isArray(exports) || Object(exports) !== exports) return;
    for (const name of keys(exports as object)) if (name !== '__esModule') this.expect(name);
  }

  override offers(name: string): boolean {
    if (!(name in this.bindings) && name in this.#exports) this.expect(name);
    return name in this.bindings;
  }

  /** Defines a name whether or not it is exported yet. */
  expect(name: string): void {
    if (name in this.bindings) return;
    const holder = this.#holder;
    const set = (value: unknown): void => void Reflect.set(this.#exports, name, value);
    defineProperty(this.bindings, name, {
      get: () => (holder.exports as Bindings | undefined)?.[name],
      set: this.#allowsAnyName ? set : undefined,
      enumerable: true,
      configurable: true,
    });
  }

  override names(): string[] {
    this.#list();
    return super.names();
  }

  override view(names: readonly string[] | undefined): object {
    if (!this.#allowsAnyName) return super.view(names);
    if (this.#shape === 'namespace') return this.#exports;
    if (this.#interop === 'babel' && (this.#hasOwnDefault || names?.includes('default') === false))
      return this.#exports;
    for (const name of names ?? []) this.expect(name);
    return super.view(names);
  }

  override get object(): Bindings {
    this.#list();
    return super.object;
  }

  /** Most importers take a few names, so the rest get their getters only when someone looks. */
  #list(): void {
    if (this.#isListed) return;
    this.#isListed = true;
    this.refresh();
  }

  get #allowsAnyName(): boolean {
    return this.#interop === 'vite' || this.#interop === 'babel';
  }

  get #hasOwnDefault(): boolean {
    if (this.#interop === 'node' || this.#shape === 'whole') return false;
    const exports = this.#exports;
    return Boolean(exports.__esModule) && (this.#interop !== 'vite' || 'default' in exports);
  }

  get #exports(): Bindings {
    return Object(this.#holder.exports);
  }
}

/** A value is a module's `exports`, or its `namespace`, or its default export as a `whole` whatever it holds. */
export type Shape = 'exports' | 'namespace' | 'whole';

/** A value that was exported in one piece, and its namespace for each kind of importer. */
export class Foreign {
  readonly holder: { exports: unknown };
  readonly shape: Shape;
  readonly #namespaces: Partial<Record<Interop, ForeignNamespace>> = {};

  constructor(holder: { exports: unknown }, shape: Shape = 'exports') {
    this.holder = holder;
    this.shape = shape;
  }

  namespace(interop: Interop): ForeignNamespace {
    const kind = interop === 'typescript' && this.shape !== 'exports' ? 'node' : interop;
    this.#namespaces[kind] ??= new ForeignNamespace(this.holder, kind, this.shape);
    return this.#namespaces[kind];
  }

  refresh(): void {
    for (const namespace of Object.values(this.#namespaces)) namespace.refresh();
  }
}
