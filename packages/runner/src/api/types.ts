import type { Plugin } from '@tapstack/contracts';

/** For a test, or for all the tests of a group. */
export interface TestOptions {
  /** The time limit in milliseconds. The default is 5,000, and 90,000 for an integration test. */
  timeout?: number | undefined;
  /** Names by which `--tag` chooses it. */
  tags?: readonly string[] | undefined;
  /** `"optional"` lets it pass without a check, for a test that relies on `node:assert` or supertest. */
  checks?: 'required' | 'optional' | undefined;
  /** Skips it if true, or if a reason is given. */
  skip?: boolean | string | undefined;
  /** How often it is run again after a failure. One that then passes is reported as flaky. */
  retry?: number | undefined;
  /** Runs it side by side with the concurrent tests next to it, up to five at once. */
  concurrent?: boolean | undefined;
  /** What a timer or a handle that it leaves open does. The default is the run's. */
  leaks?: 'fail' | 'warn' | 'off' | undefined;
}

/** What the runner puts on `t`. Plugins give it the rest. */
export interface TestContext {
  /** The test's name. */
  readonly name: string;
  /** Is aborted at the time limit, and when the run is interrupted. */
  readonly signal: AbortSignal;
  /** Gives the checks after it a context, shown as `When <context>`. */
  when(context: string): void;
  /** Adds a line to the test's report. */
  note(text: string): void;
  /** Fails the test unless it makes exactly this many checks. */
  plan(checks: number): void;
  /** Ends the test here and reports it as skipped, unless it has failed already. */
  skip(reason?: string): never;
  /** Runs a step when the test ends, however it ends. Steps run newest first. */
  teardown(step: () => unknown): void;
  /**
   * Loads a fresh copy of a module and of the project's modules beneath it, with the named packages,
   * built-ins or files replaced. Paths are relative to the test file. For types, write
   * `t.import<typeof import("./billing.js")>("./billing.js")`.
   */
  import<Module = Record<string, unknown>>(
    path: string,
    replacements?: Record<string, unknown>,
  ): Promise<Module>;
}

/** The type of `t` for a list of plugins. */
export type ContextOf<Plugins extends readonly Plugin<object>[]> = Plugins extends readonly [
  ...infer Earlier extends readonly Plugin<object>[],
  infer Last extends Plugin<object>,
]
  ? ContextOf<Earlier> & ReturnType<Last>
  : TestContext;

interface Declares<Body> {
  (name: string, body: Body): void;
  (name: string, options: TestOptions, body: Body): void;
}

interface Modifiers<Self, Body> {
  /** With a limit of 90 seconds, and chosen by `--integration`. */
  readonly integration: Self;
  /** Runs side by side with the concurrent tests next to it, up to five at once. */
  readonly concurrent: Self;
  /** Is reported, but not run. */
  readonly skip: Self;
  /** Skips the file's other tests. Fails the run when `CI` is set. */
  readonly only: Self;
  /** Is still to be written: reported, but not run. */
  todo(name: string, body?: Body): void;
}

/** Declares a test. */
export interface DeclareTest<Context>
  extends Declares<(t: Context) => unknown>,
    Modifiers<DeclareTest<Context>, (t: Context) => unknown> {
  /** One test for each row. In the name, `$field` is that field of the row, `$0` an element, `$#` its number. */
  each<Row extends readonly unknown[] | []>(rows: Iterable<Row>): Declares<(t: Context, row: Row) => unknown>;
  each<Row>(rows: Iterable<Row>): Declares<(t: Context, row: Row) => unknown>;
}

/** Declares a group of tests, which share its options and its hooks. */
export interface Describe extends Declares<() => void>, Modifiers<Describe, () => void> {
  /** One group for each row, named as in `test.each`. */
  each<Row extends readonly unknown[] | []>(rows: Iterable<Row>): Declares<(row: Row) => void>;
  each<Row>(rows: Iterable<Row>): Declares<(row: Row) => void>;
}

/** A `test` function, with `describe` and the hooks for the same plugins. */
export interface Test<Context> extends DeclareTest<Context> {
  readonly describe: Describe;
  /** Runs before the group's first test. Its limit is the longest among those tests, unless one is given. */
  readonly beforeAll: (step: () => unknown, options?: Pick<TestOptions, 'timeout'>) => void;
  /** Runs after the group's last test, also after a failure. Its limit is as for `beforeAll`. */
  readonly afterAll: (step: () => unknown, options?: Pick<TestOptions, 'timeout'>) => void;
  /** Runs before each test of the group, with that test's `t`. */
  readonly beforeEach: (step: (t: Context) => unknown) => void;
  /** Runs after each test of the group, also after a failure, with that test's `t`. */
  readonly afterEach: (step: (t: Context) => unknown) => void;
}
