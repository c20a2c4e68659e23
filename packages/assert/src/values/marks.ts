export const IDENTITY = Symbol.for('tapstack.identity');
export const MATCHER = Symbol.for('tapstack.matcher');
const ORIGINAL = Symbol.for('tapstack.original');

export type Key = string | symbol;
export type Keyed = Record<Key, unknown>;

/** Stands in a wanted value for any `T` that passes its test. Made by `match`. */
export interface Matcher<T = unknown> {
  readonly [Symbol.toStringTag]: 'Matcher';
  /** How it reads in a failure. */
  describe(): string;
  test(found: T): boolean;
}

export function isObject(value: unknown): value is Keyed {
  return typeof value === 'object' && value !== null;
}

/** An object or a function. */
export function hasKeys(value: unknown): value is Keyed {
  return isObject(value) || typeof value === 'function';
}

export function isMatcher(value: unknown): value is Matcher {
  return isObject(value) && !value[IDENTITY] && value[MATCHER] === true;
}

/** What a `match.like` was made from, so that a failure can point inside it. */
export function partialOf(value: unknown): object | undefined {
  return isMatcher(value) ? (value as { partial?: object }).partial : undefined;
}

// Taken now, because a test may patch it.
const { getOwnPropertyDescriptor } = Reflect;

/** The function that a patch has replaced with this one, or else the value itself. */
export function unpatched(value: unknown): unknown {
  const original = typeof value === 'function' && getOwnPropertyDescriptor(value, ORIGINAL)?.value;
  return original ? unpatched(original) : value;
}
