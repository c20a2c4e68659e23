import { isAbsolute, resolve } from 'node:path';
import type { FrontEndOptions } from '@tapstack/runner/internal';
import { withSlashes } from './file-rules.js';
import type { GlobalConfig, ProjectConfig } from './options.js';

type Coverage = NonNullable<FrontEndOptions['coverage']>;
type CoverageReporter = NonNullable<Coverage['reporters']>[number];

/** Ours for each of Jest's. Its `lcov` writes the HTML pages too. */
export const COVERAGE_REPORTERS: Record<string, CoverageReporter[]> = {
  clover: ['clover'],
  cobertura: ['cobertura'],
  html: ['html'],
  json: ['json'],
  'json-summary': ['json-summary'],
  lcov: ['lcov', 'html'],
  lcovonly: ['lcov'],
  none: [],
  text: ['text'],
  'text-summary': ['text-summary'],
};

export function coverageReporterNames({ coverageReporters }: GlobalConfig): string[] {
  return coverageReporters.map((reporter) => (typeof reporter === 'string' ? reporter : reporter[0]));
}

function absoluteGlob(folder: string, glob: string): string {
  return isAbsolute(glob) ? glob : `${folder.replaceAll('\\', '/')}/${glob.replace(/^\.\//, '')}`;
}

function coverageOf(globalConfig: GlobalConfig, configs: ProjectConfig[]): Coverage {
  const globs = configs.flatMap(({ rootDir, collectCoverageFrom = [] }) =>
    (globalConfig.collectCoverageFrom.length > 0
      ? globalConfig.collectCoverageFrom
      : collectCoverageFrom
    ).map((glob) => ({ negated: glob.startsWith('!'), glob: absoluteGlob(rootDir, glob.replace(/^!/, '')) })),
  );
  const include = globs.filter(({ negated }) => !negated).map(({ glob }) => glob);
  const setUpFiles = configs.flatMap((config) => [...config.setupFiles, ...config.setupFilesAfterEnv]);
  const { global, ...byPath } = globalConfig.coverageThreshold ?? {};
  const paths = Object.entries(byPath).map(([path, thresholds]) => ({
    ...thresholds,
    path: resolve(path).replaceAll('\\', '/'),
    perFile: /[*?{]/.test(path),
    separate: true,
  }));
  return {
    enabled: globalConfig.collectCoverage,
    ...(include.length > 0 && { include }),
    exclude: [
      ...globs.filter(({ negated }) => negated).map(({ glob }) => glob),
      ...setUpFiles.map((file) => file.replaceAll('\\', '/')),
      '**/__mocks__/**',
    ],
    ignore: [...new Set(configs.flatMap((config) => config.coveragePathIgnorePatterns.map(withSlashes)))],
    all: globs.length > 0,
    folder: globalConfig.coverageDirectory,
    reporters: [
      ...new Set(coverageReporterNames(globalConfig).flatMap((name) => COVERAGE_REPORTERS[name] ?? [])),
    ],
    thresholds: { ...global, paths },
  };
}

/** @param namesWorkers Whether `maxWorkers` was written in the config. Jest's default leaves a core idle. */
export function runOptions(
  globalConfig: GlobalConfig,
  configs: ProjectConfig[],
  namesWorkers: boolean,
): FrontEndOptions {
  return {
    jobs: namesWorkers ? globalConfig.maxWorkers : undefined,
    bail: globalConfig.bail > 0 || undefined,
    grep: globalConfig.testNamePattern,
    passWithNoTests: globalConfig.passWithNoTests,
    silent: globalConfig.silent,
    verbose: globalConfig.verbose,
    shuffle: globalConfig.randomize,
    coverage: coverageOf(globalConfig, configs),
  };
}
