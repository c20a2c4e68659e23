// The types of `vitest` and `vitest/config` for a project that has uninstalled Vitest and kept its libraries.

declare module 'vitest' {
  import type * as Expect from '@vitest/expect';
  import type { Test } from '@vitest/runner';
  import type { SnapshotSerializer } from '@vitest/snapshot';
  import type * as Spy from '@vitest/spy';

  export type {
    Assertion,
    AsymmetricMatchersContaining,
    ExpectStatic,
    JestAssertion,
    MatcherState,
    Matchers,
  } from '@vitest/expect';
  export { chai } from '@vitest/expect';
  export type { SuiteAPI, TestAPI, TestContext, TestFunction, TestOptions } from '@vitest/runner';
  export {
    afterAll,
    afterEach,
    aroundAll,
    aroundEach,
    beforeAll,
    beforeEach,
    describe,
    it,
    onTestFailed,
    onTestFinished,
    suite,
    test,
  } from '@vitest/runner';
  export type { SnapshotSerializer } from '@vitest/snapshot';
  export type { Mock, Mocked, MockedClass, MockedFunction, MockedObject, MockInstance } from '@vitest/spy';
  export { expectTypeOf } from 'expect-type';

  /** Add to it the values that a global set-up provides. */
  export interface ProvidedContext {}

  interface Patience {
    interval?: number;
    timeout?: number;
  }

  type Factory<Module> = (
    importOriginal: <Original extends Module = Module>() => Promise<Original>,
  ) => Partial<Module> | Promise<Partial<Module>>;
  type Mocker<Result> = <Module = object>(
    path: string | Promise<Module>,
    factory?: Factory<Module> | { spy?: boolean },
  ) => Result;
  type Chained = Record<
    | 'useRealTimers'
    | 'runAllTimers'
    | 'runOnlyPendingTimers'
    | 'runAllTicks'
    | 'advanceTimersToNextTimer'
    | 'advanceTimersToNextFrame'
    | 'clearAllTimers'
    | 'clearAllMocks'
    | 'resetAllMocks'
    | 'restoreAllMocks'
    | 'unstubAllGlobals'
    | 'unstubAllEnvs'
    | 'resetModules',
    () => VitestUtils
  > &
    Record<
      'runAllTimersAsync' | 'runOnlyPendingTimersAsync' | 'advanceTimersToNextTimerAsync',
      () => Promise<VitestUtils>
    >;

  export interface VitestUtils extends Chained {
    fn: typeof Spy.fn;
    spyOn: typeof Spy.spyOn;
    isMockFunction: typeof Spy.isMockFunction;
    mocked<T>(item: T, options?: false | { partial?: false; deep?: false }): Spy.MaybeMocked<T>;
    mocked<T>(item: T, options: true | { partial?: false; deep: true }): Spy.MaybeMockedDeep<T>;
    mocked<T>(item: T, options: { partial: true; deep?: false }): Spy.MaybePartiallyMocked<T>;
    mocked<T>(item: T, options: { partial: true; deep: true }): Spy.MaybePartiallyMockedDeep<T>;
    mock: Mocker<void>;
    doMock: Mocker<{ [Symbol.dispose](): void }>;
    unmock(path: string | Promise<unknown>): void;
    doUnmock(path: string | Promise<unknown>): void;
    hoisted<T>(factory: () => T): T;
    importActual<T = Record<string, unknown>>(path: string): Promise<T>;
    importMock<T = Record<string, unknown>>(path: string): Promise<Spy.MaybeMockedDeep<T>>;
    mockObject<T>(value: T, options?: { spy?: boolean }): Spy.MaybeMockedDeep<T>;
    dynamicImportSettled(): Promise<void>;
    useFakeTimers(config?: {
      now?: number | Date;
      toFake?: string[];
      loopLimit?: number;
      shouldAdvanceTime?: boolean;
      advanceTimeDelta?: number;
      shouldClearNativeTimers?: boolean;
    }): VitestUtils;
    isFakeTimers(): boolean;
    advanceTimersByTime(ms: number): VitestUtils;
    advanceTimersByTimeAsync(ms: number): Promise<VitestUtils>;
    setTimerTickMode(mode: 'manual' | 'nextTimerAsync' | 'interval', interval?: number): VitestUtils;
    setSystemTime(time: number | string | Date): VitestUtils;
    getTimerCount(): number;
    getMockedSystemTime(): Date | null;
    getRealSystemTime(): number;
    stubGlobal(name: PropertyKey, value: unknown): VitestUtils;
    stubEnv(name: string, value: string | boolean | undefined): VitestUtils;
    waitFor<T>(callback: () => T | Promise<T>, options?: number | Patience): Promise<T>;
    waitUntil<T>(callback: () => T | Promise<T>, options?: number | Patience): Promise<NonNullable<T>>;
    defineHelper<Helper>(helper: Helper): Helper;
    setConfig(config: Record<string, unknown>): void;
    resetConfig(): void;
  }

  export const vi: VitestUtils;
  export const vitest: VitestUtils;
  export const expect: Expect.ExpectStatic;
  export const assert: Chai.AssertStatic;
  export const should: () => Chai.Should;
  export function createExpect(test?: Test): Expect.ExpectStatic;
  export function assertType<T>(value: T): void;
  export function inject<Key extends keyof ProvidedContext>(key: Key): ProvidedContext[Key];

  module '@vitest/expect' {
    interface ExpectStatic {
      soft<T>(actual: T, message?: string): Assertion<T>;
      poll<T>(actual: () => T, options?: Patience & { message?: string }): PromisifyAssertion<Awaited<T>>;
      assert: Chai.AssertStatic;
      assertions(count: number): void;
      hasAssertions(): void;
      unreachable(message?: string): never;
      addEqualityTesters(testers: Tester[]): void;
      addSnapshotSerializer(serializer: SnapshotSerializer): void;
    }

    // Not `Assertion`, which would then no longer take what a project adds to it through `vitest`.
    interface JestAssertion<T> {
      toMatchSnapshot(properties?: object | string, hint?: string): void;
      toMatchInlineSnapshot(properties?: object | string, snapshot?: string, hint?: string): void;
      toMatchFileSnapshot(path: string, hint?: string): Promise<void>;
      toThrowErrorMatchingSnapshot(hint?: string): void;
      toThrowErrorMatchingInlineSnapshot(snapshot?: string, hint?: string): void;
    }
  }

  module '@vitest/runner' {
    interface TestContext {
      readonly expect: Expect.ExpectStatic;
    }
  }
}

declare module 'vitest/config' {
  export function defineConfig<Config extends object>(config: Config): Config;
  export function defineProject<Config extends object>(config: Config): Config;
  export function mergeConfig<Base extends object, More extends object>(base: Base, more: More): Base & More;
  export const defaultInclude: string[];
  export const defaultExclude: string[];
  export const configDefaults: { include: string[]; exclude: string[] };
  export const coverageConfigDefaults: { exclude: string[] };
}
