import { ValueModule } from './value-module.js';

const { create, defineProperty, getOwnPropertyDescriptor, keys } = Object;

function copyValues(from: object, to: object): void {
  for (const name of keys(from)) {
    const descriptor = getOwnPropertyDescriptor(from, name) as PropertyDescriptor;
    const live = { get: () => Reflect.get(from, name) };
    const copy = 'value' in descriptor ? { value: Reflect.get(from, name), writable: true } : live;
    defineProperty(to, name, { ...copy, enumerable: true, configurable: true });
  }
}

/** One test file's views of Node's modules. */
export class Builtins {
  readonly #load: (id: string) => object;
  readonly #takesCopies: boolean;
  readonly #live = new Map<string, ValueModule>();
  readonly #copied = new Map<string, ValueModule>();
  readonly #copies = new Map<object, object>();

  /** With `takesCopies`, the exports are copied when a module is first asked for, before a test can patch them. */
  constructor(load: (id: string) => object, takesCopies: boolean) {
    this.#load = load;
    this.#takesCopies = takesCopies;
  }

  /** Named imports follow patches of the module, as they do in CommonJS. */
  live(id: string): ValueModule {
    let module = this.#live.get(id);
    if (!module) {
      const exports = this.#load(id);
      if (this.#takesCopies) this.#copyOf(exports);
      module = new ValueModule(id, () => ({ exports, shape: 'whole' }));
      this.#live.set(id, module);
    }
    return module;
  }

  /** Named imports keep their values, as in Node. A wrapper that patches the module relies on that. */
  copied(id: string): ValueModule {
    let module = this.#copied.get(id);
    if (!module) {
      const exports = this.#copyOf(this.#load(id));
      module = new ValueModule(id, () => ({ exports, shape: 'namespace' }));
      this.#copied.set(id, module);
    }
    return module;
  }

  /** What `syncBuiltinESMExports` does. */
  sync(): void {
    for (const [real, copy] of this.#copies) copyValues(real, copy);
  }

  #copyOf(real: object): object {
    let copy = this.#copies.get(real);
    if (!copy) {
      copy = Object.assign(create(null) as object, { default: real });
      defineProperty(copy, Symbol.toStringTag, { value: 'Module' });
      copyValues(real, copy);
      this.#copies.set(real, copy);
    }
    return copy;
  }
}
