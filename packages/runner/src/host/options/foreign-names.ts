/** Options of Vitest and Jest, with our name for the same thing. */
const OUR_NAMES: Record<string, string> = {
  cacheDirectory: 'cacheDir',
  collectCoverage: 'coverage',
  collectCoverageFrom: 'coverage.include',
  coverageDirectory: 'coverage.folder',
  coveragePathIgnorePatterns: 'coverage.ignore',
  coverageReporters: 'coverage.reporters',
  coverageThreshold: 'coverage.thresholds',
  displayName: 'name',
  environmentOptions: 'environment.options',
  fileParallelism: 'jobs',
  globalSetup: 'startup',
  globalTeardown: 'shutdown',
  include: 'files',
  maxWorkers: 'jobs',
  onlyChanged: 'changed',
  randomize: 'shuffle',
  reporter: 'reporters',
  reportsDirectory: 'folder',
  rootDir: 'root',
  roots: 'files',
  sequence: 'shuffle',
  setupFiles: 'preload',
  setupFilesAfterEnv: 'preload',
  testEnvironment: 'environment',
  testEnvironmentOptions: 'environment.options',
  testMatch: 'files',
  testNamePattern: 'grep',
  testPathIgnorePatterns: 'exclude',
  testRegex: 'files',
  testTimeout: 'timeout',
  updateSnapshot: 'update',
  workspace: 'projects',
};

const ALIASES = 'Aliases come from "paths" in tsconfig.json and "imports" in package.json.';
const FRESH_MOCKS = 'Each test has mocks of its own, so there is nothing to reset.';

/** For those that have no option here. */
const ADVICE: Record<string, string> = {
  alias: ALIASES,
  clearMocks: FRESH_MOCKS,
  globals: 'Tests import test and describe from "tapstack".',
  mockReset: FRESH_MOCKS,
  moduleNameMapper: ALIASES,
  resetMocks: FRESH_MOCKS,
  restoreMocks: FRESH_MOCKS,
  test: 'Options stand at the top level. A Vitest config is read from its own file, as it is.',
};

/** The sentence that follows an option under its Vitest or Jest name, if `known` has our option for it. */
export function adviceFor(name: string, known: object): string | undefined {
  const ours = Object.hasOwn(OUR_NAMES, name) ? OUR_NAMES[name] : undefined;
  if (ours && Object.hasOwn(known, ours.replace(/\..*/, ''))) return `Did you mean "${ours}"?`;
  return Object.hasOwn(ADVICE, name) ? ADVICE[name] : undefined;
}
