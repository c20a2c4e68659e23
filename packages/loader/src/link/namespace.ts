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
  #proxy: Bindings | undefined;

  define(name: string, get: () => unknown): void {
    defineProperty(this.bindings, name, { get, enumerable: true, configurable: true });
  }

  /** Can this name be imported? */
  offers(name: string): boolean {
    return name in this.bindings;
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

/** What the default import of a CommonJS module is: all of it as in Node, or what TypeScript's interop picks. */
export type Interop = 'node' | 'typescript' | 'namespace';

/** The namespace of something that we didn't compile as an ES module: CommonJS, JSON, a dependency. */
export class ForeignNamespace extends Namespace {
  readonly #holder: { exports: unknown };

  constructor(holder: { exports: unknown }, interop: Interop) {
    super();
    this.#holder = holder;
    if (interop !== 'namespace') {
      const compiled = (): boolean => interop === 'typescript' && Boolean(this.#exports.__esModule);
      this.define('default', () => (compiled() ? this.#exports.default : holder.exports));
      this.originOf = (name) => {
        const own =
          name !== 'default' || compiled() ? getOwnPropertyDescriptor(this.#exports, name) : undefined;
        return own?.configurable && own.enumerable ? [this.#exports, name] : undefined;
      };
    }
    this.refresh();
  }

  /** Adds the exports that have appeared since. */
  refresh(): void {
    const { exports } = this.#holder;
    if (Array.isArray(exports) || Object(exports) !== exports) return;
    for (const name of keys(exports as object)) if (name !== '__esModule') this.offers(name);
  }

  override offers(name: string): boolean {
    if (!(name in this.bindings) && name in this.#exports) this.promise(name);
    return name in this.bindings;
  }

  /** For a name that a module in a cycle has yet to export. */
  promise(name: string): void {
    if (!(name in this.bindings)) this.define(name, () => (this.#holder.exports as Bindings)[name]);
  }

  get #exports(): Bindings {
    return Object(this.#holder.exports);
  }
}

/** A value that was exported whole, and its namespace for each kind of importer. */
export class Foreign {
  readonly holder: { exports: unknown };
  readonly #only: Interop | undefined;
  readonly #namespaces: Partial<Record<Interop, ForeignNamespace>> = {};

  constructor(holder: { exports: unknown }, only?: Interop) {
    this.holder = holder;
    this.#only = only;
  }

  namespace(interop: Interop): ForeignNamespace {
    const kind = this.#only ?? interop;
    this.#namespaces[kind] ??= new ForeignNamespace(this.holder, kind);
    return this.#namespaces[kind];
  }

  refresh(): void {
    for (const namespace of Object.values(this.#namespaces)) namespace.refresh();
  }
}

export function isNamespace(value: unknown): boolean {
  const tag = typeof value === 'object' && value && getOwnPropertyDescriptor(value, Symbol.toStringTag);
  return Boolean(tag && tag.value === 'Module' && Object.getPrototypeOf(value) === null);
}
