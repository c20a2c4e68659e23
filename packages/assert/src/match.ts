import { types } from './builtins.js';
import { isLike, missingMembers } from './equality/equal.js';
import { AssertUsageError } from './errors.js';
import { primitiveText } from './print/outline.js';
import { show } from './print/show.js';
import { className, isInstance, nativeName } from './values/class-info.js';
import { hasKeys, isObject, MATCHER, type Matcher } from './values/marks.js';
import type { AnyClass, Like, Wanted } from './wanted.js';

/** A class, so that a matcher is never taken for plain data and copied. */
export class CustomMatcher<T> implements Matcher<T> {
  readonly [MATCHER] = true;

  constructor(
    readonly describe: () => string,
    readonly test: (found: T) => boolean,
    /** What `match.like` was made from, so that a diff can point inside it. */
    readonly partial?: object,
    /** A sentence on why a value fails the test. */
    readonly hint?: (found: unknown) => string | undefined,
  ) {}

  get [Symbol.toStringTag](): 'Matcher' {
    return 'Matcher';
  }
}

export function demand(holds: boolean, what: string, value: unknown): void {
  if (!holds) throw new AssertUsageError(`${what}, but was given ${show(value)}.`);
}

export function isClass(value: unknown): value is AnyClass {
  return typeof value === 'function' && (isObject(value.prototype) || value === Function);
}

export function demandPattern(name: string, pattern: unknown): void {
  demand(
    typeof pattern === 'string' || types.isRegExp(pattern),
    `${name} needs a RegExp or a string`,
    pattern,
  );
}

export function fitsPattern(found: unknown, pattern: RegExp | string): boolean {
  if (typeof found !== 'string') return false;
  // Unlike `test`, `search` neither reads nor moves the lastIndex of a global pattern.
  return typeof pattern === 'string' ? found.includes(pattern) : found.search(pattern) !== -1;
}

export function patternText(pattern: RegExp | string): string {
  return typeof pattern === 'string' ? primitiveText(pattern) : String(pattern);
}

export function demandTolerance(name: string, wanted: unknown, tolerance: unknown): void {
  demand(typeof wanted === 'number' && !Number.isNaN(wanted), `${name} needs a number to be near to`, wanted);
  const isSound = typeof tolerance === 'number' && Number.isFinite(tolerance) && tolerance >= 0;
  demand(isSound, `${name} needs a finite tolerance of 0 or more`, tolerance);
}

export function isNear(found: unknown, wanted: number, tolerance: number): boolean {
  if (typeof found !== 'number') return false;
  // In binary, 1.1 - 1 is a hair above 0.1, though anyone would call 1.1 within 0.1 of 1.
  const slack = Math.min(Number.EPSILON * Math.abs(wanted), tolerance * 1e-6);
  return found === wanted || Math.abs(found - wanted) <= tolerance + slack;
}

function any(type?: AnyClass): Matcher {
  if (type === undefined)
    return new CustomMatcher(
      () => 'match.any()',
      () => true,
    );
  demand(isClass(type), 'match.any needs a class or nothing', type);
  const primitive = /^(String|Number|Boolean|BigInt|Symbol)$/.exec(nativeName(type))?.[0].toLowerCase();
  // Under a fake clock `Date` is a stand-in, which must still know the dates made before it.
  const isFakeDate = Object.hasOwn(type, 'isFake') && type.name.endsWith('Date');
  return new CustomMatcher(
    () => `match.any(${isFakeDate ? 'Date' : className(type)})`,
    (found) => typeof found === primitive || isInstance(found, type) || (isFakeDate && types.isDate(found)),
  );
}

/** The makers of matchers, which stand anywhere inside a wanted value. */
export interface Match {
  /** Any value at all, `undefined` too. Its key must be there. */
  any(): Matcher;
  any(type: StringConstructor): Matcher<string>;
  any(type: NumberConstructor): Matcher<number>;
  any(type: BooleanConstructor): Matcher<boolean>;
  any(type: BigIntConstructor): Matcher<bigint>;
  any(type: SymbolConstructor): Matcher<symbol>;
  any(type: ObjectConstructor): Matcher<object>;
  /** Any instance of the class, or with `String`, `Number` and their like, any such primitive. */
  any<Instance>(type: AnyClass<Instance>): Matcher<Instance>;
  /** This very object, and no copy of it. */
  same<T>(object: T): Matcher<T>;
  /** Anything that has these keys with these values, at any depth. */
  like<T = unknown>(partial: NoInfer<Like<T>> & object): Matcher<T>;
  /** An object that `match.like` would refuse: a key is absent, or its value differs. */
  notLike<T = unknown>(partial: NoInfer<Like<T>> & object): Matcher<T>;
  /** An array or a set that has each of these members, in any order and among others. One listed twice must be there twice. */
  contains<Item = unknown>(
    members: readonly NoInfer<Wanted<Item>>[],
  ): Matcher<readonly Item[] | ReadonlySet<Item>>;
  /** A string that fits the pattern, or that contains the given string. */
  text(pattern: RegExp | string): Matcher<string>;
  /** A number no further than `tolerance` from `wanted`. */
  near(wanted: number, tolerance: number): Matcher<number>;
  /** Anything for which the predicate is true. The description stands for it in a failure. */
  that<T = unknown>(predicate: (found: T) => boolean, description: string): Matcher<T>;
}

/** Matchers, which stand for a part of a wanted value: `{ id: match.any(Number) }`. */
export const match: Match = {
  any: any as Match['any'],

  same: (object) =>
    new CustomMatcher(
      () => `match.same(${show(object, 50)})`,
      (found) => Object.is(found, object),
    ),

  like(partial) {
    demand(isObject(partial), 'match.like needs an object', partial);
    return new CustomMatcher(
      () => `match.like(${show(partial, 200)})`,
      (found) => isLike(found, partial),
      partial,
    );
  },

  notLike(partial) {
    demand(isObject(partial), 'match.notLike needs an object', partial);
    return new CustomMatcher(
      () => `match.notLike(${show(partial, 200)})`,
      // Otherwise a missing result or a forgotten await would pass.
      (found) => hasKeys(found) && !types.isPromise(found) && !isLike(found, partial),
    );
  },

  contains(members) {
    demand(Array.isArray(members), 'match.contains needs an array of members', members);
    const missingFrom = (found: unknown, mostMissing: number): unknown[] | undefined =>
      Array.isArray(found) || types.isSet(found)
        ? missingMembers([...found], members, mostMissing)
        : undefined;
    return new CustomMatcher(
      () => `match.contains(${show(members, 200)})`,
      (found) => missingFrom(found, 0)?.length === 0,
      undefined,
      (found) => {
        const missing = missingFrom(found, 20);
        return missing ? `It lacks ${show(missing, 200)}.` : 'Only an array or a set has members.';
      },
    );
  },

  text(pattern) {
    demandPattern('match.text', pattern);
    return new CustomMatcher(
      () => `match.text(${patternText(pattern)})`,
      (found) => fitsPattern(found, pattern),
    );
  },

  near(wanted, tolerance) {
    demandTolerance('match.near', wanted, tolerance);
    return new CustomMatcher(
      () => `match.near(${wanted}, ${tolerance})`,
      (found) => isNear(found, wanted, tolerance),
    );
  },

  that(predicate, description) {
    demand(typeof predicate === 'function', 'match.that needs a function', predicate);
    return new CustomMatcher(
      () => `match.that(${description ?? (predicate.name || 'a predicate')})`,
      (found) => {
        const verdict: unknown = predicate(found);
        if (!types.isPromise(verdict)) return Boolean(verdict);
        verdict.catch(() => {});
        throw new AssertUsageError('match.that got a promise from its predicate, which must answer at once.');
      },
    );
  },
};
