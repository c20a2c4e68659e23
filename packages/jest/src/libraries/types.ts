// The parts of Jest's libraries that we call. They come from the project's install, so none is imported.
import type { FakeTimersConfig, GlobalConfig, ProjectConfig } from '../config/options.js';

export type Callable = (...values: unknown[]) => unknown;
export type Bag = Record<PropertyKey, unknown>;

export interface ExpectState extends Bag {
  assertionCalls: number;
  expectedAssertionsNumber: number | null;
  isExpectingAssertions: boolean;
  suppressedErrors: unknown[];
}

export interface Expect extends Bag {
  (...actual: unknown[]): Bag;
  not: Bag;
  extend(matchers: object): void;
  getState(): ExpectState;
  setState(state: object): void;
  extractExpectedAssertionsErrors(): { error: Error }[];
}

/** What every copy of `expect` in a realm shares. */
export interface MatcherTable {
  matchers: Bag;
  state: ExpectState;
  customEqualityTesters: unknown[];
}

export interface SnapshotState {
  match(options: { error?: Error | undefined; isInline?: boolean }): unknown;
  clear(test?: object): void;
  markSnapshotsAsCheckedForTest(name: string): void;
  removeUncheckedKeys(): void;
  save(): unknown;
}

export interface SnapshotLibrary {
  SnapshotState: new (path: string, options: object) => SnapshotState;
  addSerializer(serializer: unknown): void;
  getSerializers(): unknown[];
  buildSnapshotResolver(
    config: ProjectConfig,
    load: (path: string) => unknown,
  ): Promise<{ resolveSnapshotPath(testPath: string): string }>;
}

export interface EachLibrary {
  bind(declare: (...values: never[]) => unknown, supportsDone?: boolean, needsError?: boolean): unknown;
}

export interface ModuleMocker extends Bag {
  getMetadata(value: unknown): unknown;
  generateFromMetadata(metadata: unknown): unknown;
  clearAllMocks(): void;
  resetAllMocks(): void;
  restoreAllMocks(): void;
}

export interface MockLibrary {
  ModuleMocker: new (global: object) => ModuleMocker;
}

export interface FakeTimers extends Bag {
  useFakeTimers(config?: FakeTimersConfig): void;
  useRealTimers(): void;
  clearAllTimers(): void;
  dispose(): void;
}

export interface TimersLibrary {
  ModernFakeTimers: new (options: object) => FakeTimers;
  LegacyFakeTimers: new (options: object) => FakeTimers;
}

/** An instance of a class such as jest-environment-jsdom's. */
export interface TestEnvironment {
  global: Bag;
  moduleMocker?: ModuleMocker | null;
  fakeTimers?: FakeTimers | null;
  fakeTimersModern?: FakeTimers | null;
  setup?(): unknown;
  teardown?(): unknown;
  exportConditions?(): string[];
  handleTestEvent?(event: object, state: object): unknown;
}

export type TestEnvironmentClass = new (
  configs: { globalConfig: GlobalConfig; projectConfig: ProjectConfig },
  context: { console: Console; docblockPragmas: object; testPath: string },
) => TestEnvironment;

export interface ResolveLibrary {
  default: { findNodeModule(specifier: string, options: object): string | null };
}
