import type { Matcher } from './values/marks.js';

export type AnyFunction = (...args: never[]) => unknown;
export type AnyClass<Instance = unknown> = abstract new (...args: never[]) => Instance;

/** Compared as a whole, so no matcher can stand inside. */
type Whole = AnyFunction | AnyClass | Date | RegExp | ArrayBufferView | ArrayBuffer | Promise<unknown>;

type WantedParts<T> = T extends Whole
  ? never
  : T extends ReadonlyMap<infer Key, infer Value>
    ? ReadonlyMap<Wanted<Key>, Wanted<Value>>
    : T extends ReadonlySet<infer Member>
      ? ReadonlySet<Wanted<Member>>
      : T extends readonly unknown[]
        ? WantedList<T>
        : T extends object
          ? { readonly [Key in keyof T]: Wanted<T[Key]> }
          : never;

// An interface defers the recursion, which a type such as JSON's would otherwise never leave.
interface WantedArray<Item> extends ReadonlyArray<Wanted<Item>> {}
interface LikeArray<Item> extends ReadonlyArray<Like<Item>> {}

type WantedList<T extends readonly unknown[]> = T[number][] extends T
  ? WantedArray<T[number]>
  : { readonly [Key in keyof T]: Wanted<T[Key]> };

type LikeParts<T> = T extends Whole
  ? never
  : T extends ReadonlyMap<infer Key, infer Value>
    ? ReadonlyMap<Like<Key>, Like<Value>>
    : T extends ReadonlySet<infer Member>
      ? ReadonlySet<Like<Member>>
      : T extends readonly (infer Item)[]
        ? LikeArray<Item>
        : T extends object
          ? { readonly [Key in keyof T]?: Like<T[Key]> }
          : never;

/** A matcher for the whole of a union, or for one of its members. */
type MatcherFor<T> = Matcher<T> | (T extends unknown ? Matcher<T> : never);

/** A `T` in which a matcher may stand for any part. */
export type Wanted<T> = T | MatcherFor<T> | WantedParts<T>;

/** A `Wanted<T>` that may leave out keys, at any depth. */
export type Like<T> = T | MatcherFor<T> | LikeParts<T>;

/** An error's class, a pattern for its message, a part of its message, some of its fields, or a matcher. */
export type WantedError = AnyClass | RegExp | string | object;
