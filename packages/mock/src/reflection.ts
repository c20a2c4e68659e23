import { unpatched } from '@tapstack/assert/internal';

export type Key = string | symbol;
export type Callable = (this: unknown, ...args: unknown[]) => unknown;
/** A function of ours that the user called; a recorded line is that of its caller. */
export type EntryPoint = (...args: never[]) => unknown;

// Taken early, because a test may patch any of them.
export const {
  apply,
  construct,
  defineProperty,
  deleteProperty,
  getOwnPropertyDescriptor,
  getPrototypeOf,
  ownKeys,
} = Reflect;
const functionToString = Function.prototype.toString;

export function isObject(value: unknown): value is object {
  return (typeof value === 'object' && value !== null) || typeof value === 'function';
}

/** The descriptor of an own or inherited property. No getter runs. */
export function findDescriptor(object: object | null, key: PropertyKey): PropertyDescriptor | undefined {
  for (let holder = object; holder; holder = getPrototypeOf(holder)) {
    const descriptor = getOwnPropertyDescriptor(holder, key);
    if (descriptor) return descriptor;
  }
  return undefined;
}

/** The object and its prototypes, short of the `Object.prototype` of any realm. */
export function prototypeChain(object: object): object[] {
  const holders = [object];
  for (let next = getPrototypeOf(object); next && getPrototypeOf(next); next = getPrototypeOf(next)) {
    holders.push(next);
  }
  return holders;
}

export function nameOfKey(key: Key): string {
  return typeof key === 'symbol' ? `[${key.description}]` : key;
}

export function hidden(value: unknown): PropertyDescriptor {
  return { value, writable: true, enumerable: false, configurable: true };
}

export function visible(value: unknown): PropertyDescriptor {
  return { value, writable: true, enumerable: true, configurable: true };
}

export function sourceOf(fn: object): string {
  return apply(functionToString, unpatched(fn), []);
}

export function isNative(fn: object): boolean {
  return sourceOf(fn).endsWith('{ [native code] }');
}

export function isPlain(object: object): boolean {
  const prototype = getPrototypeOf(object);
  if (prototype === null || prototype === Object.prototype) return true;
  return getPrototypeOf(prototype) === null && className(object) === 'Object';
}

export function className(object: object): string {
  const name = findDescriptor(object, 'constructor')?.value?.name;
  return typeof name === 'string' ? name : '';
}

/** A module's exports, as a loader or a compiler lays them out. */
export function isModule(object: object): boolean {
  return (
    getOwnPropertyDescriptor(object, Symbol.toStringTag)?.value === 'Module' ||
    getOwnPropertyDescriptor(object, '__esModule') !== undefined
  );
}
