import type { Reporter } from '@tapstack/contracts';
import type { CoverageOptions, ProjectOptions, RunOptions } from '@tapstack/runner';

/** The options of `tapstack.config.ts`. A flag overrides its option. Paths are relative to the file. */
export interface Config extends Omit<RunOptions, 'root' | 'reporters' | 'signal' | 'coverage' | 'projects'> {
  /** Each is a project's options, or a folder or a glob of folders, which may have config files of their own. */
  projects?: readonly (string | ProjectOptions)[] | undefined;
  /** The path of the Vitest config, if it is not found by itself. `false` runs no Vitest tests. */
  vitest?: string | false | undefined;
  /** The path of the Jest config, if it is not found by itself. `false` runs no Jest tests. */
  jest?: string | false | undefined;
  /** Each as for `--reporter`, such as `"junit=reports/junit.xml"`, or a reporter itself. */
  reporters?: readonly (string | Reporter)[] | undefined;
  /** An object says how to measure when `--coverage` is given or `enabled` is set. */
  coverage?: boolean | (CoverageOptions & { enabled?: boolean | undefined }) | undefined;
  /** Prints every test and every sentence. */
  verbose?: boolean | undefined;
  /** Leaves out what passing tests print. */
  silent?: boolean | undefined;
  /** Lists this many of the slowest tests. */
  slowest?: number | undefined;
  /** For the `tap` and `tap-files` reporters. The default is 13. */
  tapVersion?: 12 | 13 | 14 | undefined;
}

/** Gives the editor the types for `tapstack.config.ts`. */
export function defineConfig(config: Config): Config {
  return config;
}
