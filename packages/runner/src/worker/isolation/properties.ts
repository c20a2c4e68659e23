export type Key = string | symbol;

const { ownKeys, getOwnPropertyDescriptor, defineProperty, deleteProperty } = Reflect;
const { is } = Object;

/** An object's own properties at one moment. */
export class Properties {
  readonly #descriptors = new Map<Key, PropertyDescriptor>();
  #index: { keys: Key[]; values: unknown[]; accessors: [Key, unknown][] } | undefined;
  readonly #postponed = new Set<Key>();

  /** Keys that are `postponed` are not looked at until `catchUp` is called. */
  constructor(
    readonly holder: object,
    postponed?: (key: Key) => boolean,
  ) {
    for (const key of ownKeys(holder)) {
      if (postponed?.(key)) this.#postponed.add(key);
      else this.adopt(key);
    }
  }

  catchUp(): void {
    for (const key of this.#postponed) this.adopt(key);
    this.#postponed.clear();
  }

  has(key: Key): boolean {
    return this.#descriptors.has(key);
  }

  wasAccessor(key: Key): boolean {
    return this.#descriptors.get(key)?.get !== undefined;
  }

  /** The keys that have been added, removed or given another value since. */
  changedKeys(): Key[] {
    if (this.#looksTheSame()) return [];
    return [...new Set([...ownKeys(this.holder), ...this.#descriptors.keys()])].filter((key) => {
      if (this.#postponed.has(key)) return false;
      const was = this.#descriptors.get(key);
      const now = getOwnPropertyDescriptor(this.holder, key);
      return !was || !now || !is(was.value, now.value) || was.get !== now.get;
    });
  }

  /** Makes the key's present state the one to go back to. */
  adopt(key: Key): void {
    const descriptor = getOwnPropertyDescriptor(this.holder, key);
    if (descriptor) this.#descriptors.set(key, descriptor);
    else this.#descriptors.delete(key);
    this.#index = undefined;
  }

  /** Gives whether it could be done. */
  putBack(key: Key): boolean {
    const was = this.#descriptors.get(key);
    return was ? defineProperty(this.holder, key, was) : deleteProperty(this.holder, key);
  }

  /** This runs after every file, and reading a value is many times quicker than reading its descriptor. */
  #looksTheSame(): boolean {
    const holder = this.holder as Record<Key, unknown>;
    if (ownKeys(holder).length !== this.#descriptors.size + this.#postponed.size) return false;
    if (!this.#index) {
      this.#index = { keys: [], values: [], accessors: [] };
      for (const [key, { get, value }] of this.#descriptors) {
        if (get) this.#index.accessors.push([key, get]);
        else {
          this.#index.keys.push(key);
          this.#index.values.push(value);
        }
      }
    }
    const { keys, values, accessors } = this.#index;
    try {
      for (let at = 0; at < keys.length; at++) if (!is(holder[keys[at] as Key], values[at])) return false;
    } catch {
      return false;
    }
    return accessors.every((accessor) => getOwnPropertyDescriptor(holder, accessor[0])?.get === accessor[1]);
  }
}
