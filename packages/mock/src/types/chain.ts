import type { Wanted } from '@tapstack/assert/internal';
import type { Signature } from './signatures.js';

/** A recorded call. It has either `returned` or `thrown`. */
export interface Call<Args = unknown[], Result = unknown> {
  /** The live arguments, with any changes made to them since. */
  readonly args: Args;
  readonly returned?: Result;
  readonly thrown?: unknown;
}

/** A field reference is compared by its value, and set to one. */
type Boxed<Argument> = Argument extends { value: infer Value } ? Value : never;

type WantedInBox<Argument> = Argument extends { value: infer Value } ? Wanted<Value> : never;

type WantedArguments<Args> = { [Index in keyof Args]: Wanted<Args[Index]> | WantedInBox<Args[Index]> };

type Resolved<Result> = unknown extends Result
  ? unknown
  : Result extends PromiseLike<infer Value>
    ? Value
    : never;

type Rejection<Result> = [Resolved<Result>] extends [never] ? never : unknown;

/** A value that may be left out where it can be `undefined`. */
type Value<Type> = undefined extends Type ? [value?: Type] : [value: Type];

type Body<Way> = Way extends Signature<infer Args, infer Result> ? (...args: Args) => Result : never;

type Content<Args, Position extends number> = Args extends unknown[]
  ? Refill<[never, ...Args][Position]>
  : never;

type Refill<Argument> = unknown extends Argument ? unknown : (Argument & object) | Boxed<Argument>;

/** Any mocked method, whatever its signature. */
export interface AnyMockedMethod {
  readonly calls: readonly unknown[];
  because(reason: string): unknown;
}

/**
 * What is expected of one method. It has a list of slots: call k is answered by slot k and judged against it.
 * The current slot is the one last touched, also from an earlier chain.
 */
export interface MockedMethod<Way extends Signature = Signature> {
  /** Sets the current slot's arguments. If it has some, adds a slot first, unless `call` chose this one. */
  expect(...args: WantedArguments<Way['args']>): this;
  /** Followed by an answer: answers matching calls, however many, ahead of the slots and outside the count. */
  given(...args: WantedArguments<Way['args']>): this;
  /** Answers with this value. */
  returns(...value: Value<Way['result']>): this;
  /** Answers with the object that the method was called on. */
  returnsThis(): this;
  /** Answers with a promise of this value. */
  resolves(...value: Value<Resolved<Way['result']>>): this;
  /** Answers with a rejected promise, made at the moment of the call. */
  rejects(error: Rejection<Way['result']>): this;
  /** Answers by throwing. */
  throws(error: unknown): this;
  /** Answers by running this function with the call's `this` and arguments. */
  runs(body: (...args: Way['args']) => Way['result']): this;
  /** Answers by running a function that fits one of the method's overloads. */
  runs(body: Body<Way>): this;
  /** Answers by running the real method. */
  callsThrough(): this;
  /** Chooses an argument, from 1, to change once the call is judged. */
  parameter<Position extends number>(
    position: Position,
  ): {
    /** Refills an array, object, map or set in place, or assigns a field reference's `value`. */
    sets(value: Content<Way['args'], Position>): MockedMethod<Way>;
  };
  /** Adds a slot at the end. */
  next(): this;
  /** Makes this slot current. Slots skipped over accept any arguments and return `undefined`. */
  call(slot: number): this;
  /** Copies that slot, as it is now, into the current one. */
  copy(slot: number): this;
  /** The same as `times(2)`. */
  twice(): this;
  /** The current slot and copies of it, this many in all. The chain's next steps apply to each. */
  times(count: number): this;
  /** Expects this many calls in all. Calls past the last slot repeat it. */
  callCount(count: number): this;
  /** Expects this many calls or more. Calls past the last slot repeat it. */
  atLeast(count: number): this;
  /** The current slot answers all further calls, and the count is not judged. */
  always(): this;
  /** A call takes the first unused slot that its arguments match. */
  anyOrder(): this;
  /** The reason in the count's sentence. */
  because(reason: string): this;
  /** Drops the slots and the calls. The method stays mocked and expects no call. */
  reset(): this;
  /** The calls since the last assert. Of those under `always` and `given`, the last 1,000. */
  readonly calls: readonly Call<Way['args'], Way['result']>[];
}
