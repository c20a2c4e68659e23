import type { Matcher } from '../values/marks.js';
import type { AnyClass, AnyFunction, Like, Wanted, WantedError } from '../wanted.js';

type Primitive = string | number | bigint | boolean | symbol | null | undefined;

/** A wider object literal lacks keys, so it can't be equal; a value of a wider class or interface may well be. */
type Named<T> = T extends Primitive ? T : T extends Record<string, unknown> | readonly unknown[] ? never : T;

/** Lets through a wanted type that is wider than the found one, such as `string | undefined` for `string`. */
type Overlapping<Found, Other> = unknown extends Other
  ? unknown
  : [Other] extends [Wanted<Found>]
    ? never
    : [Extract<Other, Wanted<Found>> | Extract<Found, Named<Other>>] extends [never]
      ? never
      : unknown;

interface Comparing {
  <Found>(found: Found, wanted: NoInfer<Wanted<Found>>, message?: string): boolean;
  <Found, const Other>(found: Found, wanted: Other & Overlapping<Found, Other>, message?: string): boolean;
}

interface Containing {
  (found: string | null | undefined, part: string, message?: string): boolean;
  <Item>(
    found: readonly Item[] | ReadonlySet<Item> | null | undefined,
    member: NoInfer<Wanted<Item>>,
    message?: string,
  ): boolean;
}

interface Ordering {
  (found: number | bigint | null | undefined, limit: number | bigint, message?: string): boolean;
  (found: Date | null | undefined, limit: Date, message?: string): boolean;
}

type Rejecting = PromiseLike<unknown> | (() => PromiseLike<unknown>);

/** `Failed` is what `throws`, `notThrows` and `rejects` give when they fail. */
interface Assertions<Failed> {
  /** The value is falsy. */
  notOk(found: unknown, message?: string): boolean;
  /** Always holds: the line was reached. */
  pass(message?: string): boolean;
  /** Deep and strict equality. */
  is: Comparing;
  /** The opposite of `is`. */
  isNot: Comparing;
  /** The very same value, as `Object.is` has it. */
  same: Comparing;
  /** As `is`, but only the wanted keys count, at any depth. */
  like<Found>(found: Found, wanted: NoInfer<Like<Found>>, message?: string): boolean;
  /** The text has this part, or the array or set has an equal member. */
  contains: Containing;
  /** The text, array or set lacks it. Any other found value fails. */
  notContains: Containing;
  /** The text fits the pattern. */
  matches(found: string | null | undefined, pattern: RegExp | string, message?: string): boolean;
  /** Null, undefined, no characters or no members. */
  isEmpty(found: unknown, message?: string): boolean;
  /** The opposite of `isEmpty`. A promise or an iterator fails. */
  notEmpty(found: unknown, message?: string): boolean;
  /** No further than `tolerance` from `wanted`. */
  near(found: number | null | undefined, wanted: number, tolerance: number, message?: string): boolean;
  /** A number, bigint or date is strictly above the limit. */
  above: Ordering;
  /** A number, bigint or date is strictly below the limit. */
  below: Ordering;
  /** Two lists of records have the same columns and cells, whatever the records' classes. */
  rows<Row extends object>(
    found: readonly Row[] | null | undefined,
    wanted: readonly NoInfer<Wanted<Row>>[],
    message?: string,
  ): boolean;
  /** The function throws. Gives the error. */
  throws<Thrown>(run: () => unknown, wanted: AnyClass<Thrown>, message?: string): Thrown | Failed;
  throws(run: () => unknown, wanted?: WantedError | Matcher, message?: string): Error | Failed;
  /** The promise, or the one that the function returns, fulfils. Gives its value, and must be awaited. */
  notThrows<Value>(
    work: PromiseLike<Value> | (() => PromiseLike<Value>),
    message?: string,
  ): Promise<Value | Failed>;
  /** The function doesn't throw. Gives what it returns. */
  notThrows<Value>(run: () => Value, message?: string): Value | Failed;
  /** The promise rejects. Gives the error, and must be awaited. */
  rejects<Thrown>(work: Rejecting, wanted: AnyClass<Thrown>, message?: string): Promise<Thrown | Failed>;
  rejects(work: Rejecting, wanted?: WantedError | Matcher, message?: string): Promise<Error | Failed>;
  /** The object has the method. A class may have it as a static or for its instances. */
  hasMethod(found: unknown, name: string | symbol, message?: string): boolean;
  /** The function, or the class's constructor, declares a parameter of this name. */
  hasParameter(found: AnyFunction | AnyClass, name: string, message?: string): boolean;
  /** There is a file, and not a folder, at the path. */
  fileExists(path: string | URL, message?: string): boolean;
}

/** Assertions that end the test when they fail. */
export interface Must extends Assertions<never> {
  /** The value is truthy. Gives it back, with null and undefined taken out of its type. */
  ok<Found>(found: Found, message?: string): NonNullable<Found>;
  /** Fails, and ends the test. */
  fail(message?: string): never;
}

/** Each assertion reports a check and returns whether it held. The arguments go found, wanted, message. */
export interface Assert<Failed = undefined> extends Assertions<Failed> {
  /** The value is truthy. A promise fails, since it would always be. */
  ok(found: unknown, message?: string): boolean;
  /** Always fails: the line should not have been reached. */
  fail(message?: string): boolean;
  /** The same assertions, which end the test when they fail. */
  must: Must;
}
