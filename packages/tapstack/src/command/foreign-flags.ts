// The flags of Vitest and Jest that people have in their scripts, and what each means here.
import type { CoverageOptions } from '@tapstack/runner';
import { UsageError } from './usage-error.js';

/** Where the meaning of a foreign flag goes. */
export interface Translation {
  /** As if this flag of ours had been given. */
  flag(name: string, value?: string): void;
  paths: string[];
  /** For the front end, whose config has an option of that name. */
  frontEndFlags: Record<string, string | boolean>;
  coverage: CoverageOptions;
  /** Where the one reporter that writes a file puts it. */
  outputFiles: Map<string | undefined, string>;
  ignored: string[];
}

export interface ForeignFlag {
  /** Without this, its value is `true`, `false` or what follows an `=`. */
  takesValue?: boolean;
  /** As in Jest, the words up to the next flag are further values. */
  takesList?: boolean;
  apply(to: Translation, value: string, name: string): void;
}

const valued = (apply: ForeignFlag['apply']): ForeignFlag => ({ takesValue: true, apply });
const listed = (flag: ForeignFlag): ForeignFlag => ({ ...flag, takesList: true });
const sameAs = (name: string): ForeignFlag => ({ apply: (to, value) => to.flag(name, value) });
const sameValueAs = (name: string): ForeignFlag => valued((to, value) => to.flag(name, value));
const when = (wanted: string, name: string, value?: string): ForeignFlag => ({
  apply: (to, given) => void (given === wanted && to.flag(name, value)),
});
const asPath = valued((to, value) => to.paths.push(value));
const alreadySo: ForeignFlag = { apply() {} };
const ignore: ForeignFlag['apply'] = (to, _, name) => to.ignored.push(name);
const forFrontEnd: ForeignFlag['apply'] = (to, value, name) => {
  to.frontEndFlags[name] = value === 'true' || (value !== 'false' && value);
};
/** The values are kept one to a line. */
const listForFrontEnd = listed(
  valued(({ frontEndFlags }, value, name) => {
    frontEndFlags[name] = name in frontEndFlags ? `${frontEndFlags[name]}\n${value}` : value;
  }),
);
const refuse = (advice: string): ForeignFlag => ({
  apply(_, value, name) {
    if (value !== 'false') throw new UsageError('BAD_FLAG', `tapstack has no --${name}. ${advice}`);
  },
});

const maxWorkers = valued((to, value) => {
  const share = /^(\d+)%$/.exec(value)?.[1];
  const cores = process.getBuiltinModule('node:os').availableParallelism();
  to.flag('jobs', share ? String(Math.max(1, Math.floor((cores * Number(share)) / 100))) : value);
});

const color: ForeignFlag = {
  apply(_, value) {
    delete process.env[value === 'false' ? 'FORCE_COLOR' : 'NO_COLOR'];
    process.env[value === 'false' ? 'NO_COLOR' : 'FORCE_COLOR'] = '1';
  },
};

const coverageList = (key: 'include' | 'exclude' | 'ignore'): ForeignFlag =>
  valued(({ coverage }, value) => {
    coverage[key] = [...(coverage[key] ?? []), value];
  });
const coverageFolder = valued(({ coverage }, value) => {
  coverage.folder = value;
});
const coverageReporter = valued(({ coverage }, value) => {
  const names = value === 'lcov' ? ['lcov', 'html'] : [value === 'lcovonly' ? 'lcov' : value];
  coverage.reporters = [
    ...(coverage.reporters ?? []),
    ...(names as NonNullable<CoverageOptions['reporters']>),
  ];
});
const threshold = (measure: string): ForeignFlag =>
  valued(({ coverage }, value) => {
    coverage.thresholds = { ...coverage.thresholds, [measure]: Number(value) };
  });
const outputFile = (reporter?: string): ForeignFlag =>
  valued((to, value) => to.outputFiles.set(reporter, value));

const each = (names: string, flag: ForeignFlag): Record<string, ForeignFlag> =>
  Object.fromEntries(names.split(' ').map((name) => [name, flag]));

/** By their names in camel case. */
export const foreignFlags: Record<string, ForeignFlag> = {
  ...each('testNamePattern g', sameValueAs('grep')),
  ...each('testPathPattern testPathPatterns', asPath),
  ...each('runInBand i detectOpenHandles', when('true', 'jobs', '1')),
  ...each('onlyChanged o', sameAs('changed')),
  ...each('onlyFailures f', sameAs('failed')),
  ...each('randomize sequence.shuffle sequence.shuffle.files sequence.shuffle.tests', sameAs('shuffle')),
  ...each('collectCoverage coverage.enabled', sameAs('coverage')),
  ...each('testEnvironment env', sameValueAs('environment')),
  ...each('color colors', color),
  b: sameAs('bail'),
  changedSince: sameValueAs('changed'),
  dom: when('true', 'environment', 'happy-dom'),
  fileParallelism: when('false', 'jobs', '1'),
  findRelatedTests: sameAs('related'),
  ignoreProjects: listed(valued((to, value) => to.flag('project', `!${value}`))),
  lastCommit: when('true', 'changed', 'HEAD~1'),
  ...each('listTests collectTests', sameAs('list')),
  maxWorkers,
  reporters: sameValueAs('reporter'),
  run: when('true', 'watch', 'false'),
  selectProjects: listed(sameValueAs('project')),
  'sequence.seed': sameValueAs('seed'),
  testTimeout: sameValueAs('timeout'),
  updateSnapshot: sameAs('update'),
  watchAll: sameAs('watch'),

  outputFile: outputFile(),
  ...Object.fromEntries(
    ['junit', 'json', 'html', 'tap'].map((name) => [`outputFile.${name}`, outputFile(name)]),
  ),
  ...each('coverage.include collectCoverageFrom', coverageList('include')),
  'coverage.exclude': coverageList('exclude'),
  coveragePathIgnorePatterns: coverageList('ignore'),
  ...each('coverage.reportsDirectory coverageDirectory', coverageFolder),
  ...each('coverage.reporter coverageReporter', coverageReporter),
  coverageReporters: listed(coverageReporter),
  ...Object.fromEntries(
    ['lines', 'branches', 'functions', 'statements'].map((name) => [
      `coverage.thresholds.${name}`,
      threshold(name),
    ]),
  ),

  ...each('globals allowOnly injectGlobals automock clearMocks resetMocks restoreMocks resetModules', {
    apply: forFrontEnd,
  }),
  ...each('mode dir root rootDir preset hookTimeout maxConcurrency', valued(forFrontEnd)),
  ...each(
    'coverageThreshold globalSetup globalTeardown moduleNameMapper prettierPath resolver testEnvironmentOptions transform',
    valued(forFrontEnd),
  ),
  ...each('filter haste testResultsProcessor testRunner testSequencer', valued(forFrontEnd)),
  ...each('detectLeaks errorOnDeprecated notify skipFilter waitForUnhandledRejections', {
    apply: forFrontEnd,
  }),
  ...each(
    'projects roots moduleDirectories moduleFileExtensions modulePaths snapshotSerializers transformIgnorePatterns unmockedModulePathPatterns',
    listForFrontEnd,
  ),
  ...each(
    'testRegex testMatch testPathIgnorePatterns modulePathIgnorePatterns setupFiles setupFilesAfterEnv',
    listForFrontEnd,
  ),

  // Workers are always ended, leaks are always listed, and a seed is always shown.
  ...each('forceExit all showSeed runTestsByPath watchman clearScreen expand e', alreadySo),
  ...each(
    'logHeapUsage noStackTrace workerThreads testLocationInResults disableConsoleIntercept hideSkippedTests',
    { apply: ignore },
  ),
  ...each(
    'pool minWorkers workerIdleMemoryLimit cacheDirectory coverage.provider coverageProvider configLoader',
    valued(ignore),
  ),

  ...each('changedFilesWithAncestor debug useStderr', { apply: ignore }),
  ...each(
    'openHandlesTimeout testFailureExitCode watchPathIgnorePatterns workerGracefulExitTimeout',
    valued(ignore),
  ),

  browser: refuse('Tests run in Node, with --environment jsdom or happy-dom for a DOM.'),
  ui: refuse('--reporter html writes a page.'),
  typecheck: refuse('Run tsc for the types.'),
  json: refuse(
    "--reporter json=path writes tapstack's own format, and --reporter junit=path one that other tools read.",
  ),
  clearCache: refuse('Delete node_modules/.cache/tapstack.'),
  showConfig: refuse('--list shows which tests would run.'),
  mergeReports: refuse('Use tapstack merge with the json reports of the shards.'),
};

/** Their reporters' names, with ours for the same thing. */
export const foreignReporters: Record<string, string> = {
  ...Object.fromEntries(
    ['default', 'basic', 'dot', 'tree', 'summary', 'verbose'].map((name) => [name, 'pretty']),
  ),
  'github-actions': 'github',
  'jest-junit': 'junit=junit.xml',
  'tap-flat': 'tap',
};
