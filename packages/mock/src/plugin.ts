import type { Plugin, TestScope } from '@tapstack/contracts';
import { invalid } from './arguments.js';
import type { Double } from './double.js';
import { mock } from './mock.js';
import { FunctionDouble, mockFn } from './mock-fn.js';
import { attach } from './patch.js';
import { claim } from './patching/concurrency.js';
import { storeProperty } from './patching/store.js';
import { internally } from './process-state.js';
import { type Callable, findDescriptor, getOwnPropertyDescriptor, isObject } from './reflection.js';
import { stub } from './stub.js';
import { DOUBLE } from './symbols.js';
import type { Mock, MockFn, Patched, StandIn, Stub } from './types/doubles.js';
import type { AnyClass, InstanceOf, MockOptions, StubOptions } from './types/options.js';

/** What the `mocking` plugin adds to `t`. */
export interface Mocking {
  /** An instance whose constructor and disposer don't run. Methods that aren't mocked are real. */
  mock<Class extends AnyClass>(
    Class: Class,
    options?: Omit<MockOptions<Class>, 'sink'>,
  ): Mock<InstanceOf<Class>>;
  /** That same object, mockable in place until the test ends. */
  patch<Target extends object>(target: Target): Patched<Target>;
  /** An object with nothing behind it. Using a member that was neither given nor mocked fails the test. */
  stub<Shape extends object = Record<string, (...args: unknown[]) => unknown>>(
    name?: string,
    options?: Omit<StubOptions<NoInfer<Shape>>, 'sink'>,
  ): Stub<Shape>;
  /** A function that expects no call until `fn.$mock()` says otherwise. */
  mockFn<Signature extends object = (...args: unknown[]) => unknown>(name?: string): MockFn<Signature>;
  /** Saves a property until the test ends. An object is patched, a function becomes a `mockFn`, a primitive stays. */
  store<Holder extends object, Name extends keyof Holder>(holder: Holder, key: Name): StandIn<Holder[Name]>;
  /** Sets a property until the test ends. In `process.env`, `undefined` removes the key. */
  store<Holder extends object, Name extends keyof Holder, Value extends Holder[Name]>(
    holder: Holder,
    key: Name,
    value: Value,
  ): Value;
  /** Calls `$assert()` on the test's mocks, in the order in which they were made. */
  assertMocks(): void;
}

/** The mocks of one test. */
class TestMocks {
  readonly #test: TestScope;
  readonly doubles: Double[] = [];

  constructor(test: TestScope) {
    this.#test = test;
  }

  /** Adds the test as the sink. Invalid options pass unchanged, for the callee to refuse. */
  withSink<Options>(options: Options | undefined): Options {
    const isOptions =
      options === undefined ||
      (typeof options === 'object' && options && !internally(() => Array.isArray(options)));
    return (isOptions ? { ...options, sink: this.#test } : options) as Options;
  }

  keep<Made extends object>(made: Made): Made {
    const double = (made as { [DOUBLE]: Double })[DOUBLE];
    internally(() => this.#add(double, () => double.release()));
    return made;
  }

  patch(target: unknown): unknown {
    internally(() => {
      const attached = attach(target, this.#test);
      if (attached) this.#add(...attached);
    });
    return target;
  }

  store(holder: unknown, key: PropertyKey, change: [] | [unknown]): unknown {
    if (!isObject(holder)) throw invalid('store()', 'an object that holds the property', holder);
    if (!['string', 'number', 'symbol'].includes(typeof key))
      throw invalid('store()', "a property's name", key);
    claim(holder, this.#test);
    this.#set(holder, key, change);
    if (change.length > 0) return change[0];
    const value = findDescriptor(holder, key) && (holder as Record<PropertyKey, unknown>)[key];
    if (typeof value !== 'function') return isObject(value) ? this.patch(value) : value;
    if (this.doubles.includes(getOwnPropertyDescriptor(value, DOUBLE)?.value)) return value;
    const double = new FunctionDouble(String(key), this.#test, { original: value as Callable, holder });
    this.#add(double, () => double.restore());
    this.#set(holder, key, [double.fn]);
    return double.fn;
  }

  #set(holder: object, key: PropertyKey, change: [] | [unknown]): void {
    const undo = storeProperty(holder, key, change);
    this.#test.teardown(() => internally(undo));
  }

  #add(double: Double, undo: () => void): void {
    this.doubles.push(double);
    this.#test.teardown(undo);
  }
}

/** Puts the mocks on `t`. At the test's end it undoes every patch and judges what no assert has. */
export const mocking: Plugin<Mocking> = (test) => {
  const mocks = new TestMocks(test);
  test.onEnd(() =>
    internally(() => {
      for (const double of mocks.doubles.splice(0)) double.close();
    }),
  );
  const assertMocks = (): void =>
    internally(() => {
      for (const double of mocks.doubles) double.assert(assertMocks);
    });
  return {
    mock: (Class, options) => mocks.keep(mock(Class, mocks.withSink(options))),
    patch: ((target: unknown) => mocks.patch(target)) as Mocking['patch'],
    stub: (name, options) => mocks.keep(stub(name, mocks.withSink(options))),
    mockFn: (name) => mocks.keep(mockFn(name, { sink: test })),
    store: ((holder: unknown, key: PropertyKey, ...change: [] | [unknown]) =>
      internally(() => mocks.store(holder, key, change))) as Mocking['store'],
    assertMocks,
  };
};
