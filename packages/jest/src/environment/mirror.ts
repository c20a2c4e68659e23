// In Jest an environment's `global` is the tests' global object. Here Node's own is made to look like it.
import type { Bag } from '../libraries/types.js';
import { keepGlobalsForNode, keepTimersForNode } from './for-node.js';
import type { GlobalChanges } from './global-changes.js';

const { runInNewContext } = process.getBuiltinModule('node:vm');

/** jsdom has none of these, so a page that does was given Node's. */
const FROM_NODE = ['fetch', 'Request', 'Response'];
/** Node has no setter for these, and Jest's environment does. */
const READ_ONLY = ['crypto', 'navigator'];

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

  /** @param global Undefined for Jest's own environment for Node. */
  show(global: Bag | undefined, changes: GlobalChanges): void {
    if (global && 'document' in global) {
      this.#showPage(global, changes);
      return;
    }
    for (const name of READ_ONLY) {
      const descriptor = Object.getOwnPropertyDescriptor(globalThis, name);
      if (descriptor?.get) changes.define(name, { ...descriptor, set: (value) => changes.set(name, value) });
    }
    if (global) this.#showAdditions(global, changes);
  }

  /** An environment that builds on Jest's own for Node forwards Node's globals through accessors. */
  #showAdditions(global: Bag, changes: GlobalChanges): void {
    for (const key of Object.getOwnPropertyNames(global)) {
      const descriptor = Object.getOwnPropertyDescriptor(global, key) as PropertyDescriptor;
      if (this.#kept.has(key) || (descriptor.get && key in globalThis)) continue;
      changes.define(key, forwarded(global, key, descriptor));
    }
    changes.removeAll(this.nodeNames.filter((name) => !this.#kept.has(name) && !(name in global)));
  }

  #showPage(window: Bag, changes: GlobalChanges): void {
    const hidden = this.nodeNames.filter((name) => !this.#kept.has(name));
    const usesNode = FROM_NODE.some((name) => Object.hasOwn(window, name));
    const forNode = new Map(usesNode ? hidden.map((name) => [name, (globalThis as Bag)[name]]) : []);
    changes.removeAll(hidden);
    changes.remove(Symbol.toStringTag);
    const prototype = Object.getPrototypeOf(window);
    const inherited = Object.entries(Object.getOwnPropertyDescriptors(prototype)).filter(
      ([, { get }]) => get,
    );
    for (const [key, descriptor] of inherited) changes.define(key, forwarded(window, key, descriptor));
    for (const key of Reflect.ownKeys(window)) {
      if (this.#kept.has(key)) continue;
      changes.define(
        key,
        forwarded(window, key, Object.getOwnPropertyDescriptor(window, key) as PropertyDescriptor),
      );
    }
    changes.inheritFrom(prototype);
    if (usesNode) keepGlobalsForNode(forNode, changes);
    if (usesNode) keepTimersForNode();
    Object.defineProperty(window.document, 'defaultView', { get: () => globalThis, configurable: true });
    // jsdom then gives our global object as an event's target, and takes it as an event's `view`.
    if ('_globalProxy' in window) {
      window._globalProxy = globalThis;
      changes.define('_globalProxy', { value: globalThis });
    }
  }
}

/** As on the global object of Jest's context, an assignment to a property with no setter does nothing. */
function forwarded(owner: Bag, key: PropertyKey, descriptor: PropertyDescriptor): PropertyDescriptor {
  if ('value' in descriptor) return descriptor;
  return {
    get() {
      const value = owner[key];
      return value === owner ? globalThis : value;
    },
    set: (value) => void Reflect.set(owner, key, value),
    enumerable: descriptor.enumerable === true,
  };
}
