// What the root config says about the whole run.
import { isAbsolute, resolve } from 'node:path';
import { isRecord } from '@tapstack/inlined/is-record';
import type { FrontEndOptions } from '@tapstack/runner/internal';
import { withSlashes } from '../project/paths.js';
import { DEFAULT_COVERAGE_REPORTERS, defaultCoverageExclude } from './defaults.js';
import { type CoverageConfig, type DeclaredProject, type TestConfig, toArray } from './types.js';

type Coverage = NonNullable<FrontEndOptions['coverage']>;

const COVERAGE_REPORTERS = [
  'text',
  'text-summary',
  'lcov',
  'html',
  'cobertura',
  'json',
  'json-summary',
  'clover',
];
const MEASURES = ['lines', 'branches', 'functions', 'statements'];
const COVERAGE_OPTIONS = [
  'enabled',
  'provider',
  'include',
  'exclude',
  'all',
  'reportsDirectory',
  'reporter',
  'thresholds',
  'clean',
  'cleanOnRerun',
];
/** Vitest's reporters for the terminal, whose place tapstack's takes. */
const TERMINAL_REPORTERS = ['default', 'basic', 'verbose', 'tree', 'minimal', 'dot', 'github-actions'];

const nameOf = (entry: unknown): unknown => (Array.isArray(entry) ? entry[0] : entry);

function measures(table: Record<string, unknown>): Record<string, number> {
  const given = MEASURES.map((name) => [name, table[100] === true ? 100 : table[name]]);
  return Object.fromEntries(given.filter(([, value]) => typeof value === 'number'));
}

function thresholdsOf(
  table: Record<string, unknown>,
  anchored: (glob: string) => string,
): Coverage['thresholds'] {
  const perFile = table.perFile === true;
  const paths = Object.entries(table).flatMap(([glob, own]) =>
    isRecord(own) ? { path: anchored(glob), perFile, ...measures(own) } : [],
  );
  if (!perFile) return { ...measures(table), paths };
  return { paths: [{ path: anchored('**'), perFile, ...measures(table) }, ...paths] };
}

function coverageOf(config: CoverageConfig, root: string, major: number, setupFiles: string[]): Coverage {
  const anchored = (glob: string): string =>
    isAbsolute(glob) ? glob : `${withSlashes(root)}/${glob.replace(/^\.\//, '')}`;
  // A bare folder's name stands for all that is in it.
  const globs = (list: string[]): string[] =>
    list.flatMap((glob) => [anchored(glob), `${anchored(glob).replace(/\/$/, '')}/**`]);
  const include = config.include ?? [];
  const negated = include.flatMap((glob) => (glob.startsWith('!') ? glob.slice(1) : []));
  const names = toArray(config.reporter ?? DEFAULT_COVERAGE_REPORTERS).map(nameOf);
  return {
    enabled: config.enabled,
    ...(config.include && { include: globs(include.filter((glob) => !glob.startsWith('!'))) }),
    exclude: [
      ...globs([...(config.exclude ?? defaultCoverageExclude(major)), ...negated]),
      ...setupFiles.map(withSlashes),
    ],
    all: major > 3 ? config.include !== undefined : config.all !== false,
    folder: resolve(root, config.reportsDirectory ?? 'coverage'),
    reporters: names
      .map((name) => (name === 'lcovonly' ? 'lcov' : name))
      .filter((name) => COVERAGE_REPORTERS.includes(name as string)) as Coverage['reporters'],
    ...(config.thresholds && { thresholds: thresholdsOf(config.thresholds, anchored) }),
  };
}

function junitFile(entry: unknown, { outputFile }: TestConfig): string | undefined {
  if (nameOf(entry) !== 'junit') return undefined;
  return (
    (Array.isArray(entry) && entry[1]?.outputFile) ||
    (typeof outputFile === 'object' ? outputFile.junit : outputFile)
  );
}

export function runOptions(
  { config, root }: DeclaredProject,
  major: number,
  setupFiles: string[],
): FrontEndOptions {
  const test = config.test ?? {};
  const { shuffle, seed } = test.sequence ?? {};
  const reporters = toArray<unknown>(test.reporters);
  const junit = reporters.map((entry) => junitFile(entry, test)).find(Boolean);
  const pattern = test.testNamePattern;
  return {
    jobs: typeof test.maxWorkers === 'number' ? test.maxWorkers : undefined,
    bail: test.bail ? true : undefined,
    grep: pattern instanceof RegExp ? pattern.source : (pattern as string | undefined),
    passWithNoTests: test.passWithNoTests as boolean | undefined,
    silent: test.silent ? true : undefined,
    verbose: reporters.some((entry) => nameOf(entry) === 'verbose') || undefined,
    shuffle: (typeof shuffle === 'object' ? shuffle.tests : shuffle) || undefined,
    seed,
    reporters: junit ? [`junit=${resolve(root, junit)}`] : undefined,
    coverage: coverageOf(test.coverage ?? {}, root, major, setupFiles),
  };
}

/** The reporters and, if coverage is on, its options that `runOptions` leaves out. */
export function ignoredRunOptions(test: TestConfig, measuring: boolean): string[] {
  const label = (entry: unknown): string =>
    typeof nameOf(entry) === 'string' ? `"${nameOf(entry)}"` : 'of your own';
  const reporters = toArray<unknown>(test.reporters)
    .filter((entry) => !TERMINAL_REPORTERS.includes(nameOf(entry) as string) && !junitFile(entry, test))
    .map((entry) => `the reporter ${label(entry)}`);
  const { coverage } = test;
  if (!coverage || !(measuring || coverage.enabled)) return reporters;
  return [
    ...reporters,
    ...Object.keys(coverage).flatMap((key) => (COVERAGE_OPTIONS.includes(key) ? [] : `coverage.${key}`)),
    ...(coverage.thresholds?.autoUpdate ? ['coverage.thresholds.autoUpdate'] : []),
    ...toArray(coverage.reporter)
      .filter((entry) => ![...COVERAGE_REPORTERS, 'lcovonly'].includes(nameOf(entry) as string))
      .map((entry) => `the coverage reporter ${label(entry)}`),
  ];
}
