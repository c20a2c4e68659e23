export type Key = string | symbol;

const {
  ownKeys,
  getOwnPropertyDescriptor,
  defineProperty,
  deleteProperty,
  getPrototypeOf,
  setPrototypeOf,
  isExtensible,
} = Reflect;
const { is } = Object;

const NONE: readonly Key[] = [];

/** Whether two descriptors, either of which may be missing, give the same value in the same way. */
export function sameProperty(a: PropertyDescriptor | undefined, b: PropertyDescriptor | undefined): boolean {
  if (!a || !b) return a === b;
  return is(a.value, b.value) && a.get === b.get && a.set === b.set && a.writable === b.writable;
}

/** An object's own properties and its prototype at one moment. */
export class Properties {
  readonly #descriptors = new Map<Key, PropertyDescriptor>();
  readonly #ignored = new Set<Key>();
  readonly #prototype: object | null;
  readonly #extensible: boolean;
  #index: { keys: Key[]; values: unknown[]; accessors: Key[]; getters: unknown[] } | undefined;

  /** It starts with no key: each is to be passed to `adopt` or `ignore`. */
  constructor(
    readonly holder: object,
    /** Its values belong together, as an HTTP agent's do, so putting one back could break it. */
    private readonly isInstance: boolean,
  ) {
    this.#prototype = getPrototypeOf(holder);
    this.#extensible = isExtensible(holder);
  }

  ignore(key: Key): void {
    this.#ignored.add(key);
  }

  /** Makes the key's present state the one to go back to. */
  adopt(key: Key, descriptor = getOwnPropertyDescriptor(this.holder, key)): void {
    if (descriptor) this.#descriptors.set(key, descriptor);
    else this.#descriptors.delete(key);
    this.#ignored.delete(key);
    this.#index = undefined;
  }

  /** The keys that have been added, removed or given another value since. */
  changedKeys(): readonly Key[] {
    if (this.#looksTheSame()) return NONE;
    const { holder } = this;
    return [...new Set([...ownKeys(holder), ...this.#descriptors.keys()])].filter(
      (key) =>
        !this.#ignored.has(key) &&
        !sameProperty(this.#descriptors.get(key), getOwnPropertyDescriptor(holder, key)),
    );
  }

  /** Gives whether it could be done. */
  putBack(key: Key): boolean {
    const { holder } = this;
    const was = this.#descriptors.get(key);
    if (!was) return deleteProperty(holder, key);
    if (this.isInstance && 'value' in was && typeof was.value !== 'function') return false;
    // Assigning lets a native property, such as `process.title`, act on the value.
    if (was.writable && getOwnPropertyDescriptor(holder, key)?.writable) Reflect.set(holder, key, was.value);
    return defineProperty(holder, key, was);
  }

  /** Puts the prototype back. Gives false if that fails, or if the object has been frozen or sealed. */
  putBackShape(): boolean {
    const { holder } = this;
    if (isExtensible(holder) !== this.#extensible) return false;
    return getPrototypeOf(holder) === this.#prototype || setPrototypeOf(holder, this.#prototype);
  }

  /** This runs after every file, and reading a value is many times quicker than reading its descriptor. */
  #looksTheSame(): boolean {
    const holder = this.holder as Record<Key, unknown>;
    if (ownKeys(holder).length !== this.#descriptors.size + this.#ignored.size) return false;
    this.#index ??= this.#makeIndex();
    const { keys, values, accessors, getters } = this.#index;
    try {
      for (let at = 0; at < keys.length; at++) if (!is(holder[keys[at] as Key], values[at])) return false;
    } catch {
      return false;
    }
    for (let at = 0; at < accessors.length; at++)
      if (getOwnPropertyDescriptor(holder, accessors[at] as Key)?.get !== getters[at]) return false;
    return true;
  }

  #makeIndex(): { keys: Key[]; values: unknown[]; accessors: Key[]; getters: unknown[] } {
    const index = {
      keys: [] as Key[],
      values: [] as unknown[],
      accessors: [] as Key[],
      getters: [] as unknown[],
    };
    this.#descriptors.forEach(({ get, value }, key) => {
      (get ? index.accessors : index.keys).push(key);
      (get ? index.getters : index.values).push(get ?? value);
    });
    return index;
  }
}
