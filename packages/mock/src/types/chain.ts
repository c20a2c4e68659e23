import type { Wanted } from '@tapstack/assert/internal';
import type { Construction, Signature } from './signatures.js';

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

type NoneUnlessPrimitive<Result> = unknown extends Result
  ? []
  : [Result] extends [string | number | boolean | bigint | symbol]
    ? [theMethodReturnsNoObject: never]
    : [];

type Body<Way> =
  Way extends Signature<infer Args, infer Result>
    ? ((...args: Args) => Result) | (Way extends Construction ? new (...args: Args) => Result : never)
    : never;

type Content<Args, Position extends number> = Args extends unknown[]
  ? Refill<[never, ...Args][Position]>
  : never;

type Refill<Argument> = unknown extends Argument ? unknown : (Argument & object) | Boxed<Argument>;

type Taking<Way, Args> =
  Way extends Signature<infer Own> ? (Args extends Readonly<WantedArguments<Own>> ? Way : never) : never;

/** The overloads that take these arguments; all of them where the compiler can't tell. */
type Fitting<Way extends Signature, Args> = [Taking<Way, Args>] extends [never]
  ? Way
  : Extract<Taking<Way, Args>, Signature>;

type IsUnion<Member, All = Member> = Member extends unknown ? ([All] extends [Member] ? false : true) : never;

/** Is the empty type once `Args` is inferred. As the parameters' own type, `Args` would let a misspelt key through. */
type Noticed<Args> = [Args] extends [never] ? Args : never;

/** A method with one signature gets a plain function, whose errors read best. */
type ArgumentStep<Way extends Signature> =
  true extends IsUnion<Way>
    ? <const Args extends unknown[]>(
        ...args: WantedArguments<Way['args']> | Noticed<Args>
      ) => MockedMethod<Way, Fitting<Way, Args>>
    : (...args: WantedArguments<Way['args']>) => MockedMethod<Way>;

/** Any mocked method, whatever its signature. */
export interface AnyMockedMethod {
  readonly calls: readonly unknown[];
  because(reason: string): unknown;
}

/**
 * What is expected of one method. It has a list of slots: call k is answered by slot k and judged against it.
 * The current slot is the one last touched, also from an earlier chain.
 * `Way` is the method's overloads, and `Fit` those that take the arguments which the chain has just given.
 */
export interface MockedMethod<Way extends Signature = Signature, Fit extends Signature = Way> {
  /** Sets the current slot's arguments. If it has some, adds a slot first, unless `call` chose this one. */
  expect: ArgumentStep<Way>;
  /** Followed by an answer: answers matching calls, however many, ahead of the slots and outside the count. */
  given: ArgumentStep<Way>;
  /** Answers with this value. */
  returns(...value: Value<Fit['result']>): this;
  /** Answers with the object that the method was called on. */
  returnsThis(...none: NoneUnlessPrimitive<Fit['result']>): this;
  /** Answers with a promise of this value. */
  resolves(...value: Value<Resolved<Fit['result']>>): this;
  /** Answers with a rejected promise, made at the moment of the call. */
  rejects(error: Rejection<Fit['result']>): this;
  /** Answers by throwing. */
  throws(error: unknown): this;
  /** Answers by running this function with the call's `this` and arguments. */
  runs(body: (...args: Fit['args']) => Fit['result']): this;
  /** Answers by running a function that fits one of the method's overloads, or a class in place of a class. */
  runs(body: Body<Fit>): this;
  /** Answers by running the real method. */
  callsThrough(): this;
  /** Chooses an argument, from 1, to change once the call is judged. */
  parameter<Position extends number>(
    position: Position,
  ): {
    /** Refills an array, object, map or set in place, or assigns a field reference's `value`. */
    sets(value: Content<Fit['args'], Position>): MockedMethod<Way, Fit>;
  };
  /** Adds a slot at the end. */
  next(): MockedMethod<Way>;
  /** Makes this slot current. Slots skipped over accept any arguments and return `undefined`. */
  call(slot: number): MockedMethod<Way>;
  /** Copies that slot, as it is now, into the current one. */
  copy(slot: number): MockedMethod<Way>;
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
  reset(): MockedMethod<Way>;
  /** The calls since the last assert. Of those under `always` and `given`, the last 1,000. */
  readonly calls: readonly Call<Way['args'], Way['result']>[];
}
