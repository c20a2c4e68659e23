import {
  DEFAULT_COVERAGE_REPORTERS,
  DEFAULT_FAKE_TIMERS,
  DEFAULT_INCLUDE,
  defaultCoverageExclude,
  defaultExclude,
} from './defaults.js';
import { mergeConfig } from './merge-config.js';

const asItIs = <Config>(config: Config): Config => config;

/** Stands in for `vitest/config`, which would load all of Vite, and which may be uninstalled. */
export function configModule(major: number): Record<string, unknown> {
  const [include, exclude] = [[...DEFAULT_INCLUDE], defaultExclude(major)];
  const coverage = { exclude: defaultCoverageExclude(major), reporter: [...DEFAULT_COVERAGE_REPORTERS] };
  return {
    defineConfig: asItIs,
    defineProject: asItIs,
    defineWorkspace: asItIs,
    mergeConfig,
    defaultInclude: include,
    defaultExclude: exclude,
    defaultBrowserPort: 63315,
    coverageConfigDefaults: coverage,
    configDefaults: {
      include,
      exclude,
      coverage,
      environment: 'node',
      fakeTimers: { ...DEFAULT_FAKE_TIMERS },
      reporters: [],
      forceRerunTriggers: [],
      typecheck: { include: ['**/*.{test,spec}-d.?(c|m)[jt]s?(x)'], exclude },
    },
  };
}
