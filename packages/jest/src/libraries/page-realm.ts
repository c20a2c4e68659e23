const vm = process.getBuiltinModule('node:vm');

/**
 * jsdom gives a page that runs scripts a realm of its own. The tests run in Node's, where its elements would be no
 * `instanceof Object` and its errors no `instanceof Error`. With this `vm`, a page is made in Node's realm.
 */
export class PageRealm {
  readonly #pages = new WeakSet<object>();
  #opening = false;

  readonly vm = {
    ...vm,
    createContext: (object: object, options?: object): object => {
      // A frame gets a real one.
      if (!this.#opening) return vm.createContext(object, options);
      this.#opening = false;
      // Since version 27, jsdom passes a symbol that asks for a new object.
      const page = typeof object === 'symbol' ? {} : object;
      this.#pages.add(page);
      return page;
    },
    isContext: (object: object): boolean => this.#pages.has(object) || vm.isContext(object),
    runInContext: (code: string, context: object, options?: object): unknown => {
      if (!this.#pages.has(context)) return vm.runInContext(code, context, options);
      return code === 'this' ? context : vm.runInThisContext(code, options);
    },
  };

  /** The first context that `open` asks for is Node's realm. */
  share<Result>(open: () => Result): Result {
    this.#opening = true;
    try {
      return open();
    } finally {
      this.#opening = false;
    }
  }
}
