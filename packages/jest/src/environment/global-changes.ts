const { defineProperty, deleteProperty, getOwnPropertyDescriptor, getPrototypeOf, setPrototypeOf } = Reflect;

/** Changes Node's global object for one test file, and puts it back. */
export class GlobalChanges {
  readonly #earlier = new Map<PropertyKey, PropertyDescriptor | undefined>();
  readonly #prototype = getPrototypeOf(globalThis);

  /** The property can always be redefined, or it could not be put back. */
  define(key: PropertyKey, descriptor: PropertyDescriptor): void {
    this.remove(key);
    defineProperty(globalThis, key, { ...descriptor, configurable: true });
  }

  set(key: PropertyKey, value: unknown): void {
    this.define(key, { value, writable: true, enumerable: true });
  }

  remove(key: PropertyKey): void {
    const descriptor = getOwnPropertyDescriptor(globalThis, key);
    if (!this.#earlier.has(key)) this.#earlier.set(key, descriptor);
    if (descriptor) deleteProperty(globalThis, key);
  }

  /** Reading one of Node's lazy globals runs code that needs the others, so all are read before any goes. */
  removeAll(keys: string[]): void {
    for (const key of keys)
      if (!this.#earlier.has(key)) this.#earlier.set(key, getOwnPropertyDescriptor(globalThis, key));
    for (const key of keys) deleteProperty(globalThis, key);
  }

  inheritFrom(prototype: object | null): void {
    setPrototypeOf(globalThis, prototype);
  }

  /** Gives whether all of it could be undone. */
  undo(): boolean {
    let undone = setPrototypeOf(globalThis, this.#prototype);
    for (const [key, descriptor] of this.#earlier) {
      if (!(descriptor ? defineProperty(globalThis, key, descriptor) : deleteProperty(globalThis, key)))
        undone = false;
    }
    this.#earlier.clear();
    return undone;
  }
}
