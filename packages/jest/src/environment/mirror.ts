// In Jest an environment's `global` is the tests' global object. Here Node's own is made to look like it.
import type { Bag } from '../libraries/types.js';
import type { GlobalChanges } from './global-changes.js';

const { runInNewContext } = process.getBuiltinModule('node:vm');

/** A page's names for itself. */
const SELF = ['window', 'self', 'frames', 'top', 'parent'];

/** Copies environments' globals onto Node's global object. */
export class Mirror {
  /** The language's own globals, and those that Jest sets whatever the environment is. */
  readonly #kept = new Set<PropertyKey>([
    ...runInNewContext('Object.getOwnPropertyNames(this)'),
    'global',
    'process',
    'Buffer',
  ]);

  constructor(private readonly nodeNames: string[]) {}

  show(global: Bag, changes: GlobalChanges): void {
    if ('document' in global) this.#showPage(global, changes);
    else this.#showAdditions(global, changes);
  }

  /** An environment that builds on Jest's own for Node forwards Node's globals through accessors. */
  #showAdditions(global: Bag, changes: GlobalChanges): void {
    for (const key of Object.getOwnPropertyNames(global)) {
      const descriptor = Object.getOwnPropertyDescriptor(global, key) as PropertyDescriptor;
      if (this.#kept.has(key) || (descriptor.get && key in globalThis)) continue;
      changes.define(key, boundTo(global, descriptor));
    }
    changes.removeAll(this.nodeNames.filter((name) => !this.#kept.has(name) && !(name in global)));
  }

  #showPage(window: Bag, changes: GlobalChanges): void {
    // Node's `fetch` looks its helpers up among the globals, so a page that is given it has to keep them.
    if (!Object.hasOwn(window, 'fetch'))
      changes.removeAll(this.nodeNames.filter((name) => !this.#kept.has(name)));
    changes.remove(Symbol.toStringTag);
    const prototype = Object.getPrototypeOf(window);
    const inherited = Object.entries(Object.getOwnPropertyDescriptors(prototype)).filter(
      ([, { get }]) => get,
    );
    for (const [key, descriptor] of inherited) changes.define(key, boundTo(window, descriptor));
    for (const key of Reflect.ownKeys(window)) {
      if (this.#kept.has(key)) continue;
      changes.define(
        key,
        boundTo(window, Object.getOwnPropertyDescriptor(window, key) as PropertyDescriptor),
      );
    }
    changes.inheritFrom(prototype);
    for (const name of SELF)
      changes.define(name, {
        get: () => globalThis,
        set: (value) => changes.set(name, value),
        enumerable: true,
      });
    Object.defineProperty(window.document, 'defaultView', { get: () => globalThis, configurable: true });
    // jsdom then gives our global object as an event's target, and takes it as an event's `view`.
    if ('_globalProxy' in window) {
      window._globalProxy = globalThis;
      changes.define('_globalProxy', { value: globalThis });
    }
  }
}

function boundTo(owner: object, descriptor: PropertyDescriptor): PropertyDescriptor {
  if (descriptor.get) descriptor.get = descriptor.get.bind(owner);
  if (descriptor.set) descriptor.set = descriptor.set.bind(owner);
  return descriptor;
}
