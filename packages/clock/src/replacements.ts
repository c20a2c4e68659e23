/** Changes to objects, which last until `undo`. */
export class Replacements {
  readonly #undo: (() => void)[] = [];

  set(holder: object, key: PropertyKey, value: unknown): void {
    this.define(holder, key, { value, writable: true });
  }

  define(holder: object, key: PropertyKey, descriptor: PropertyDescriptor): void {
    const before = Object.getOwnPropertyDescriptor(holder, key);
    Object.defineProperty(holder, key, { ...descriptor, configurable: true });
    this.#undo.push(() =>
      before ? Reflect.defineProperty(holder, key, before) : Reflect.deleteProperty(holder, key),
    );
  }

  setPrototype(object: object, prototype: object): void {
    const before = Object.getPrototypeOf(object);
    if (Reflect.setPrototypeOf(object, prototype))
      this.#undo.push(() => Reflect.setPrototypeOf(object, before));
  }

  undo(): void {
    for (const step of this.#undo.splice(0).reverse()) step();
  }
}
