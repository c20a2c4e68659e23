import type { MockedMethod } from './chain.js';
import type { MethodOptions } from './options.js';
import type { CheckedPath, MemberAt } from './paths.js';
import type { AnyFunction, Signature, SignaturesOf } from './signatures.js';

type IsMethod<Member> = unknown extends Member
  ? true
  : [NonNullable<Member>] extends [AnyFunction]
    ? true
    : false;

/** A member that is no function is mocked by its getter. */
type WaysToCall<Member, Options> = Options extends { setter: true }
  ? Signature<[value: Member], void>
  : Options extends { getter: true }
    ? Signature<[], Member>
    : unknown extends Member
      ? Signature
      : IsMethod<Member> extends true
        ? SignaturesOf<NonNullable<Member>>
        : Signature<[], Member>;

/** These options let through a name that the type doesn't show. */
type Unchecked = { add: true } | { private: true };

type NameFor<Target, Path, Options> = Options extends Unchecked ? Path : CheckedPath<Target, Path>;

/** At run time a stub can't tell a property from a method, so it has to be told. */
type StubOptionsFor<Member, Options> =
  IsMethod<Member> extends true
    ? [options?: Options]
    : [options: Options & ({ getter: true } | { setter: true })];

interface Verdicts {
  /** Judges every mocked method and forgets its calls. The same expectations stand for another round. */
  $assert(): void;
  /** Un-mocks every method and drops its expectations. A call that had already failed is still reported. */
  $reset(): void;
  /** Puts back everything that was replaced. */
  $restore(): void;
}

interface Controls<Target> extends Verdicts {
  /** Replaces a method, named directly or by a dotted path. It expects no call until the chain says otherwise. */
  $mock<Path extends string | symbol, const Options extends MethodOptions = MethodOptions>(
    name: NameFor<Target, Path, NoInfer<Options>>,
    options?: Options & MethodOptions,
  ): MockedMethod<WaysToCall<MemberAt<Target, Path>, Options>>;
}

interface StubControls<Shape> extends Verdicts {
  /** Adds a method, named directly or by a dotted path. It expects no call until the chain says otherwise. */
  $mock<Path extends string | symbol, const Options extends MethodOptions = MethodOptions>(
    name: NameFor<Shape, Path, NoInfer<Options>>,
    ...options: StubOptionsFor<MemberAt<Shape, Path>, Options>
  ): MockedMethod<WaysToCall<MemberAt<Shape, Path>, Options>>;
}

interface FunctionControls<Fn> extends Verdicts {
  /** Starts a chain of expectations for the function. */
  $mock(options?: Pick<MethodOptions, 'parameters'>): MockedMethod<SignaturesOf<Fn>>;
}

/** What `mock` makes: an instance with the `$` members. */
export type Mock<Instance> = Instance & Controls<Instance>;

/** What `patch` gives: the object with the `$` members. */
export type Patched<Target> = Target &
  Controls<Target> &
  (Target extends AsyncDisposable ? unknown : Disposable);

/** What `stub` makes. */
export type Stub<Shape> = Shape & StubControls<Shape>;

/** What `mockFn` makes. */
export type MockFn<Fn = (...args: unknown[]) => unknown> = Fn & FunctionControls<Fn>;

/** What `t.store` gives for a property of this type. */
export type StandIn<Value> = Value extends AnyFunction
  ? MockFn<Value>
  : Value extends object
    ? Patched<Value>
    : Value;
