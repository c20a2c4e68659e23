// Jest's `expect` builds six functions for every matcher on each call. This one has it build only those of the
// matcher that is used, and tells the file of each assertion.
import { isThenable } from '@tapstack/inlined/is-thenable';
import type { Bag, Callable, Expect, MatcherTable } from '../libraries/types.js';

/** One call of a matcher. */
export interface Assertion {
  matcher: string;
  /** What stands between `expect()` and the matcher, such as `resolves` and `not`. */
  modifiers: string[];
  actual: unknown;
  values: unknown[];
}

export interface AssertionListener {
  onAssertion(): void;
  /** Gets the promise of an asynchronous matcher, and gives the one to hand to the test. */
  onPromise(promise: PromiseLike<unknown>): PromiseLike<unknown>;
  onFailure(error: unknown, assertion: Assertion): void;
}

function modifiersAfter([first, second]: string[]): string[] {
  if (first === undefined) return ['not', 'resolves', 'rejects'];
  return first !== 'not' && second === undefined ? ['not'] : [];
}

/** Makes one file's `expect`. Its own properties, such as `extend` and `any`, are those of Jest's. */
export function createExpect(real: Expect, table: MatcherTable, listener: AssertionListener): Expect {
  function assert(assertion: Assertion, implementation: unknown): unknown {
    const { matcher, modifiers, actual, values } = assertion;
    const all = table.matchers;
    let expectation: Bag;
    table.matchers = { [matcher]: implementation };
    try {
      expectation = modifiers.reduce((level, name) => level[name] as Bag, real(actual));
    } finally {
      table.matchers = all;
    }
    listener.onAssertion();
    try {
      const result = (expectation[matcher] as Callable)(...values);
      return isThenable(result) ? listener.onPromise(result) : result;
    } catch (error) {
      listener.onFailure(error, assertion);
      throw error;
    }
  }

  function expectationOf(actual: unknown, modifiers: string[]): Bag {
    function memberOf(name: string | symbol): unknown {
      if (typeof name !== 'string') return undefined;
      const implementation = table.matchers[name];
      if (implementation)
        return (...values: unknown[]) => assert({ matcher: name, modifiers, actual, values }, implementation);
      return modifiersAfter(modifiers).includes(name)
        ? expectationOf(actual, [...modifiers, name])
        : undefined;
    }
    const target: Bag = {};
    return new Proxy(target, {
      get: (own, name) => (Object.hasOwn(own, name) ? own[name] : (memberOf(name) ?? own[name])),
      // Libraries that wrap `expect` list its matchers.
      has: (own, name) => name in own || memberOf(name) !== undefined,
      ownKeys: (own) => [
        ...new Set([...modifiersAfter(modifiers), ...Object.keys(table.matchers), ...Reflect.ownKeys(own)]),
      ],
      getOwnPropertyDescriptor(own, name) {
        const value = Object.hasOwn(own, name) ? undefined : memberOf(name);
        return value
          ? { value, enumerable: true, writable: true, configurable: true }
          : Reflect.getOwnPropertyDescriptor(own, name);
      },
    });
  }

  return new Proxy(real, {
    // Jest's refuses a second argument.
    apply: (_, __, values) => (values.length > 1 ? real(...values) : expectationOf(values[0], [])),
  });
}
