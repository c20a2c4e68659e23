const { defineProperty, deleteProperty, getOwnPropertyDescriptor, getPrototypeOf, ownKeys, setPrototypeOf } =
  Reflect;

interface Saved {
  prototype: object | null;
  properties: Map<string | symbol, PropertyDescriptor>;
}

/** The exports, a class among them, and its prototype. */
const DEPTH = 3;

function isSame(first: PropertyDescriptor | undefined, second: PropertyDescriptor): boolean {
  return (
    first !== undefined &&
    Object.is(first.value, second.value) &&
    first.get === second.get &&
    first.set === second.set
  );
}

/**
 * An addon's exports as they were loaded. The addon stays while the JavaScript around it runs again, and that
 * often wraps its methods or marks it as set up, expecting to be the first.
 */
export class AddonState {
  readonly #saved = new Map<object, Saved>();

  constructor(exports: unknown) {
    this.#save(exports, DEPTH);
  }

  /** Gives whether everything could be put back. */
  restore(): boolean {
    let restored = true;
    for (const [holder, { prototype, properties }] of this.#saved) {
      if (getPrototypeOf(holder) !== prototype && !setPrototypeOf(holder, prototype)) restored = false;
      for (const key of ownKeys(holder))
        if (!properties.has(key) && !deleteProperty(holder, key)) restored = false;
      for (const [key, descriptor] of properties) {
        if (isSame(getOwnPropertyDescriptor(holder, key), descriptor)) continue;
        if (!defineProperty(holder, key, descriptor)) restored = false;
      }
    }
    return restored;
  }

  #save(value: unknown, depth: number): void {
    const holder = Object(value);
    if (depth === 0 || holder !== value || ArrayBuffer.isView(holder) || this.#saved.has(holder)) return;
    const properties = new Map(
      ownKeys(holder).map((key) => [key, getOwnPropertyDescriptor(holder, key) as PropertyDescriptor]),
    );
    this.#saved.set(holder, { prototype: getPrototypeOf(holder), properties });
    for (const descriptor of properties.values()) this.#save(descriptor.value, depth - 1);
  }
}
