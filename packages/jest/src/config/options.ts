// The parts of Jest's normalised config that we read. Transformers and environments get all of it.

export interface FakeTimersConfig {
  enableGlobally?: boolean;
  legacyFakeTimers?: boolean;
}

export interface ProjectConfig {
  automock: boolean;
  clearMocks: boolean;
  collectCoverageFrom?: string[];
  coveragePathIgnorePatterns: string[];
  dependencyExtractor?: string;
  detectLeaks: boolean;
  displayName?: { name: string };
  extensionsToTreatAsEsm: string[];
  fakeTimers: FakeTimersConfig;
  globals: Record<string, unknown>;
  globalSetup?: string;
  globalTeardown?: string;
  haste: { defaultPlatform?: string; platforms?: string[]; hasteImplModulePath?: string };
  injectGlobals: boolean;
  moduleDirectories: string[];
  moduleFileExtensions: string[];
  moduleNameMapper: [pattern: string, replacements: string | string[]][];
  modulePathIgnorePatterns: string[];
  modulePaths?: string[];
  prettierPath: string | null;
  resetMocks: boolean;
  resetModules: boolean;
  resolver?: string;
  restoreMocks: boolean;
  rootDir: string;
  roots: string[];
  runner: string;
  runtime?: string;
  setupFiles: string[];
  setupFilesAfterEnv: string[];
  snapshotFormat: object;
  snapshotResolver?: string;
  snapshotSerializers: string[];
  /** An absolute path. */
  testEnvironment: string;
  testEnvironmentOptions: Record<string, unknown>;
  testMatch: string[];
  testPathIgnorePatterns: string[];
  testRegex: string[];
  testRunner: string;
  testTimeout?: number;
  transform: [pattern: string, module: string, options: Record<string, unknown>][];
  transformIgnorePatterns: string[];
  unmockedModulePathPatterns?: string[];
}

export interface GlobalConfig {
  bail: number;
  collectCoverage: boolean;
  collectCoverageFrom: string[];
  coverageDirectory: string;
  coverageReporters: (string | [string, unknown])[];
  coverageThreshold?: Record<string, Record<string, number>>;
  expand: boolean;
  filter?: string;
  globalSetup?: string;
  globalTeardown?: string;
  maxConcurrency: number;
  maxWorkers: number;
  notify: boolean;
  passWithNoTests: boolean;
  randomize?: boolean;
  reporters?: [string, Record<string, unknown>][];
  rootDir: string;
  seed?: number;
  silent?: boolean;
  testNamePattern?: string;
  testResultsProcessor?: string;
  testSequencer: string;
  testTimeout?: number;
  verbose?: boolean;
  waitForUnhandledRejections?: boolean;
  watchPlugins?: { path: string }[];
}

/** Where the project's copy of Jest lies. */
export interface JestInstall {
  major: number;
  /** The folders of `jest-config`, `jest-circus` and `jest-environment-node`, from which the rest is found. */
  config: string;
  circus: string;
  nodeEnvironment: string;
}

/** What Jest knows a module by, besides its path. */
export interface NamedModules {
  /** Each file of a `__mocks__` folder, by its path in there without the extension. */
  mocks: Record<string, string>;
  /** The folder of each package under the roots. */
  packages: Record<string, string>;
}

/** What the host hands to a project's workers. It survives JSON. */
export interface JestOptions extends NamedModules {
  install: JestInstall;
  config: ProjectConfig;
  globalConfig: GlobalConfig;
  /** Jest would run with `--experimental-vm-modules`. */
  esm: boolean;
  /** Changes with the installed packages, and with the variables that a transformer's config reads. */
  transformKey: string;
}
