// Puts `expect` together from chai and Vitest's matchers.
import type { Assertion, Expect, Packages, Test, WorkerState } from './packages.js';
import { type FakeTime, type Patience, waitFor } from './polling.js';

const PLUGINS = ['JestExtend', 'JestChaiExpect', 'ChaiStyleAssertions', 'JestAsymmetricMatchers'];

/** An assertion whose matcher is tried again, on a new value from `read`, until it passes. */
function polling(
  packages: Packages,
  assertion: Assertion,
  read: () => unknown,
  wait: (attempt: () => unknown) => Promise<unknown>,
): Assertion {
  const { util } = packages.expect.chai;
  const test = util.flag(assertion, 'vitest-test') as Test | undefined;
  if (!test) throw new Error('expect.poll() must be called inside a test');
  const proxy: Assertion = new Proxy(assertion, {
    get(target, name) {
      const member = Reflect.get(target, name);
      if (typeof member !== 'function') return typeof member === 'object' ? proxy : member;
      if (/snapshot|throw/i.test(String(name)))
        throw new SyntaxError(`expect.poll() is not supported in combination with .${String(name)}().`);
      return (...values: unknown[]) => {
        const unawaited = new Error(`expect.poll(assertion).${String(name)}() was not awaited.`);
        let started: Promise<unknown> | undefined;
        async function attempt(): Promise<unknown> {
          util.flag(assertion, 'object', await read());
          return (member as (...all: unknown[]) => unknown).apply(assertion, values);
        }
        test.onFinished ??= [];
        test.onFinished.push(() => {
          if (!started) throw unawaited;
        });
        const start = (): Promise<unknown> => (started ??= wait(attempt));
        const lazily = (method: 'then' | 'catch' | 'finally') => [
          method,
          (...handlers: []) => Reflect.apply(Promise.prototype[method], start(), handlers),
        ];
        return Object.fromEntries((['then', 'catch', 'finally'] as const).map(lazily));
      };
    },
  });
  return proxy;
}

/** Gives the function that makes the global `expect`, or one that belongs to a test. */
export function expectFactory(
  packages: Packages,
  state: WorkerState,
  time: FakeTime,
): (test?: Test) => Expect {
  const { chai, getState, setState } = packages.expect;
  for (const name of PLUGINS) if (packages.expect[name]) chai.use(packages.expect[name]);

  return (own) => {
    const expect = ((value, message) => {
      expect.getState().assertionCalls++;
      const assertion = chai.expect(value, message);
      const test = own ?? packages.runner.getCurrentTest();
      return test ? assertion.withTest(test) : assertion;
    }) as Expect;
    function announce(isMet: (calls: number) => boolean, words: (calls: number) => string): void {
      const error = new Error();
      expect.setState({
        checkCount: (calls) => (isMet(calls) ? undefined : Object.assign(error, { message: words(calls) })),
      });
    }
    Object.assign(expect, chai.expect, Reflect.get(globalThis, Symbol.for('asymmetric-matchers-object')), {
      getState: () => getState(expect),
      setState: (changes: object) => setState(changes, expect),
      assert: chai.assert,
      extend: (matchers: object) => chai.expect.extend(expect, matchers),
      addEqualityTesters: packages.expect.addCustomEqualityTesters,
      addSnapshotSerializer: packages.snapshot.addSerializer,
      soft: (value: unknown, message?: string) => expect(value, message).withContext({ soft: true }),
      poll: (read: () => unknown, options: Patience & { message?: string } = {}) =>
        polling(packages, expect(null, options.message).withContext({ poll: true }), read, (attempt) =>
          waitFor(time, attempt, { ...state.config.expect.poll, ...options }),
        ),
      unreachable: (message?: string) =>
        chai.assert.fail(`expected${message ? ` "${message}" ` : ' '}not to be reached`),
      assertions: (count: number) =>
        announce(
          (calls) => calls === count,
          (calls) => `expected number of assertions to be ${count}, but got ${calls}`,
        ),
      hasAssertions: () =>
        announce(
          (calls) => calls > 0,
          () => 'expected any number of assertion, but got none',
        ),
    });
    expect.setState({ assertionCalls: 0, testPath: state.filepath, currentTestName: own?.fullTestName });
    expect.extend(packages.expect.customMatchers);
    return expect;
  };
}
