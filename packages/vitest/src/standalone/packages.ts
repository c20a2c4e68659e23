// The parts of Vitest's separate libraries from which `expect`, `vi` and the runner are put together.
import type { Chai, Library, TestTask } from '../worker/library.js';

export type Method = (this: Assertion, ...values: never[]) => unknown;

export interface Assertion {
  withTest(test: Test): Assertion;
  withContext(flags: object): Assertion;
  [matcher: string]: unknown;
}

export interface Test extends TestTask {
  fullTestName: string;
  context: { expect: Expect; hasOwnExpect: boolean };
  onFinished?: (() => void)[];
}

export interface ExpectState {
  assertionCalls: number;
  /** Gives the error for a test whose count of assertions is not what it announced. */
  checkCount?: ((calls: number) => Error | undefined) | undefined;
  [field: string]: unknown;
}

export interface Expect {
  (value: unknown, message?: string): Assertion;
  getState(): ExpectState;
  setState(state: Partial<ExpectState>): void;
  extend(matchers: object): void;
  addSnapshotSerializer(serializer: unknown): void;
  addEqualityTesters(testers: unknown[]): void;
}

export interface FullChai extends Chai {
  use(plugin: unknown): void;
  expect: ((value: unknown, message?: string) => Assertion) & {
    extend(expect: Expect, matchers: object): void;
  };
  assert: { fail(message: string): never };
  should: unknown;
  util: {
    flag(assertion: object, name: string, value?: unknown): unknown;
    addMethod(owner: object, name: string, method: Method): void;
  };
}

export interface ExpectPackage {
  chai: FullChai;
  customMatchers: object;
  getState(expect: Expect): ExpectState | undefined;
  setState(state: object, expect: Expect): void;
  addCustomEqualityTesters(testers: unknown[]): void;
  equals(a: unknown, b: unknown, testers: unknown[]): boolean;
  wrapAssertion(util: object, name: string, method: Method): Method;
  recordAsyncExpect(
    test: Test,
    promise: Promise<unknown>,
    text: string,
    error: Error,
    soft: unknown,
  ): unknown;
  [name: string]: unknown;
}

export interface SnapshotClient {
  setup(file: string, options: unknown): Promise<void>;
  finish(file: string): Promise<{ uncheckedKeys: string[] }>;
  skipTest(file: string, name: string): void;
  clearTest(file: string, id: string): void;
  assert(options: object): void;
  assertRaw(options: object): Promise<void>;
}

export interface SnapshotPackage {
  SnapshotClient: new (options: object) => SnapshotClient;
  addSerializer(serializer: unknown): void;
  stripSnapshotIndentation(text: string): string;
}

export interface RunnerPackage {
  getCurrentTest(): Test | undefined;
  getFn: Library['bodyOf'];
  startTests: Library['startTests'];
  [name: string]: unknown;
}

export interface Packages {
  expect: ExpectPackage;
  snapshot: SnapshotPackage;
  runner: RunnerPackage;
  spy: Record<string, (...values: unknown[]) => unknown>;
}

/** What the worker keeps in `__vitest_worker__`. */
export interface WorkerState {
  config: {
    fakeTimers: object;
    expect: { requireAssertions?: boolean; poll?: { interval?: number; timeout?: number } };
    snapshotOptions: { updateSnapshot: string };
    [option: string]: unknown;
  };
  metaEnv: Record<string, unknown>;
  filepath: string;
  providedContext: Record<string, unknown>;
  onCleanup(cleanUp: () => unknown): void;
}
