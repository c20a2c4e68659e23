// The parts of Vitest's runtime that are used here. They are the same in versions 3, 4 and 5.

/** An error after Vitest has turned it into plain data. */
export interface SerializedError {
  name?: string;
  message?: string;
  stack?: string;
  [field: string]: unknown;
}

export interface TaskResult {
  state: string;
  errors?: SerializedError[] | undefined;
  note?: string | undefined;
}

interface TaskBase {
  id: string;
  name: string;
  mode: string;
  concurrent?: boolean | undefined;
  shuffle?: boolean | undefined;
  suite?: SuiteTask | undefined;
  result?: TaskResult | undefined;
  location?: { line: number } | undefined;
}

export interface TestTask extends TaskBase {
  type: 'test';
  file: SuiteTask;
  timeout?: number;
  retry?: number | { count?: number } | undefined;
  repeats?: number | undefined;
  fails?: boolean | undefined;
  tags?: string[];
}

export interface SuiteTask extends TaskBase {
  type: 'suite';
  tasks: Task[];
  /** Only the file's own suite has one. */
  filepath?: string;
}

export type Task = TestTask | SuiteTask;

export interface TryInfo {
  retry: number;
  repeats: number;
}

/** The object whose methods Vitest's runner library calls as it collects and runs a file. */
export interface Runner {
  config: Record<string, unknown>;
  importFile(path: string, source: 'collect' | 'setup'): unknown;
  extendTaskContext(context: { task: TestTask }): unknown;
  onCollected?(files: SuiteTask[]): unknown;
  onBeforeRunSuite(suite: SuiteTask): unknown;
  onAfterRunSuite(suite: SuiteTask): unknown;
  onBeforeRunTask(test: TestTask): unknown;
  onBeforeTryTask(test: TestTask, info: TryInfo): unknown;
  runTask?(test: TestTask): unknown;
  onAfterRunTask(test: TestTask): unknown;
  onTestAnnotate?(test: TestTask, annotation: { message: string }): unknown;
  onTestArtifactRecord?(test: TestTask, artifact: unknown): unknown;
  [member: string]: unknown;
}

export interface Environment {
  name: string;
  setup(
    global: object,
    options: object,
  ): Promise<{ teardown(global: object): unknown }> | { teardown(global: object): unknown };
}

export interface Chai {
  config: object;
  Assertion: { prototype: Record<string, unknown> };
  AssertionError: { prototype: object };
}

/** The module `vitest`. */
export interface Api {
  vi: Record<string, unknown>;
  chai: Chai;
  expect: {
    setState(state: object): void;
    addEqualityTesters(testers: ((a: unknown, b: unknown) => undefined)[]): void;
    addSnapshotSerializer(serializer: unknown): void;
  };
  [name: string]: unknown;
}

/** One fresh copy of Vitest's runtime. */
export interface Library {
  api: Api;
  /** `@vitest/spy`. */
  spy: Record<string, unknown>;
  createRunner(config: object): Runner;
  startTests(files: { filepath: string; fileTags: string[] }[], runner: Runner): Promise<unknown>;
  /** A test's body, with its fixtures and its time limit. */
  bodyOf(test: TestTask): () => unknown;
  /** Has the libraries take their own copy of the real timers. */
  keepTimers(): unknown;
  builtInEnvironment(name: string): Promise<Environment>;
}
