import { types } from '../../platform/originals.js';
import { type Key, Properties } from './properties.js';

const { ownKeys, getOwnPropertyDescriptor, defineProperty, getPrototypeOf } = Reflect;
const { getOwnPropertySymbols, is, isFrozen } = Object;
const { isArray } = Array;
const { isView } = ArrayBuffer;
const plainPrototype = Object.prototype;
const realGlobal = globalThis;

/** A `prototype`'s accessors belong to its instances. What lies beneath an `instance` is part of it. */
type Role = 'definition' | 'prototype' | 'instance';

/** Where Node keeps its working state. */
const isPrivate = (key: Key): boolean => typeof key === 'symbol' || key[0] === '_';

/** A sloppy function has these two. They can't be changed, and each read walks the stack. */
const readsStack = (holder: object, key: Key): boolean =>
  (key === 'arguments' || key === 'caller') &&
  typeof holder === 'function' &&
  getOwnPropertyDescriptor(holder, key)?.configurable === false;

/** Most of the thousands of built-in functions have nothing of their own to watch. */
function isLeaf(value: () => unknown): boolean {
  const keys = ownKeys(value);
  return keys.length < 3 || (keys.length === 3 && keys[2] === 'prototype' && !/^[A-Z]/.test(value.name));
}

/** Some of Node's getters warn that they are deprecated. */
function quietly<Result>(read: () => Result): Result {
  const flags = process as { noDeprecation?: boolean };
  if (flags.noDeprecation) return read();
  const had = 'noDeprecation' in flags;
  flags.noDeprecation = true;
  try {
    return read();
  } finally {
    if (had) flags.noDeprecation = false;
    else delete flags.noDeprecation;
  }
}

/**
 * Everything that can be reached from some roots, as it was when it was first reached. A getter is never called
 * for that, since it may load a module: its value is walked when somebody first reads it, before they get it.
 */
export class BuiltIns {
  readonly all: Properties[] = [];
  /** While it is set, what a setter is given stays for later files. */
  keeping = false;
  readonly #byHolder = new Map<object, Properties>();
  /** For each setter that was called, what undoes the call. */
  readonly #undo = new Map<unknown, () => void>();
  /** For the accessors that can't be wrapped. */
  readonly #resets: (() => void)[] = [];

  has(holder: object): boolean {
    return this.#byHolder.has(holder);
  }

  /** Keys that are `skipped` are not even looked at, until they are given to `include`. */
  addRoot(root: object, skipped?: (key: Key) => boolean): void {
    if (!this.has(root)) this.#add(root, 'definition', skipped);
  }

  include(root: object, key: Key): void {
    const properties = this.#byHolder.get(root);
    if (properties) this.asNode(() => this.#addKey(properties, key, 'definition'));
  }

  /** Lets Node load a part of itself. What that keeps on the global object under a symbol stays. */
  asNode<Result>(load: () => Result): Result {
    const before = getOwnPropertySymbols(realGlobal);
    const result = load();
    for (const key of getOwnPropertySymbols(realGlobal))
      if (!before.includes(key)) this.#byHolder.get(realGlobal)?.adopt(key);
    return result;
  }

  /** Gives each accessor the value that it had. */
  resetAccessors(): void {
    for (const undo of this.#undo.values()) undo();
    this.#undo.clear();
    quietly(() => {
      for (const reset of this.#resets) reset();
    });
  }

  #add(holder: object, role: Role, skipped?: (key: Key) => boolean): void {
    const properties = new Properties(holder, role === 'instance');
    this.#byHolder.set(holder, properties);
    // Nothing of a frozen object can change, and Node's build settings alone are 600 frozen keys.
    if (!isFrozen(holder)) this.all.push(properties);
    for (const key of ownKeys(holder)) {
      if (skipped?.(key) || readsStack(holder, key)) properties.ignore(key);
      else this.#addKey(properties, key, role);
    }
    const parent = getPrototypeOf(holder);
    if (parent && !this.has(parent))
      this.#add(parent, typeof parent === 'function' ? 'definition' : 'prototype');
  }

  #addKey(properties: Properties, key: Key, role: Role): void {
    const { holder } = properties;
    const descriptor = getOwnPropertyDescriptor(holder, key);
    const value: unknown = descriptor?.value;
    const workingState = isPrivate(key) && role !== 'prototype' && typeof value !== 'function';
    if (workingState && holder !== realGlobal) {
      properties.ignore(key);
      return;
    }
    properties.adopt(key, descriptor);
    if (workingState || !descriptor) return;
    if (!descriptor.get)
      this.#reach(value, key === 'prototype' ? 'prototype' : role === 'instance' ? role : undefined);
    // RegExp's accessors only tell of the last match.
    else if (role !== 'prototype' && holder !== RegExp) this.#addAccessor(properties, key, descriptor);
  }

  #reach(value: unknown, role?: Role): void {
    if (typeof value === 'function') {
      if (!this.has(value) && !isLeaf(value as () => unknown)) this.#add(value, 'definition');
    } else if (
      typeof value === 'object' &&
      value &&
      !this.has(value) &&
      !isView(value) &&
      !types.isProxy(value)
    ) {
      const parent = getPrototypeOf(value);
      const plain = parent === null || parent === plainPrototype || isArray(value);
      this.#add(value, role ?? (plain ? 'definition' : 'instance'));
    }
  }

  #addAccessor(properties: Properties, key: Key, descriptor: PropertyDescriptor): void {
    const { holder } = properties;
    const { get, set, configurable } = descriptor as PropertyDescriptor & { get(): unknown };
    if (!configurable) {
      if (!set) return;
      const value = quietly(() => get.call(holder));
      this.#reach(value);
      this.#resets.push(() => is(get.call(holder), value) || set.call(holder, value));
      return;
    }

    let walked = false;
    const read = (): unknown => {
      if (walked) return get.call(holder);
      walked = true;
      const inPlace = getOwnPropertyDescriptor(holder, key)?.get === read;
      const value = this.asNode(() => get.call(holder));
      // A getter for something that loads on first use often gives way to its value.
      if (inPlace) properties.adopt(key);
      this.#reach(value);
      return value;
    };
    const write = (value: unknown): void => {
      const earlier = read();
      if (this.keeping) this.#undo.delete(write);
      else if (!this.#undo.has(write)) this.#undo.set(write, () => set?.call(holder, earlier));
      set?.call(holder, value);
    };
    // These two are read all the time, and cost nothing to reach.
    const isHot = holder === realGlobal && (key === 'process' || key === 'Buffer');
    if (isHot) read();
    defineProperty(holder, key, { ...descriptor, get: isHot ? get : read, set: set && write });
    properties.adopt(key);
  }
}
