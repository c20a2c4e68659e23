import type { Reporter } from '@tapstack/contracts';
import type { CoverageOptions } from '../coverage/options.js';

/** Environment variables for the tests. */
export type Variables = Record<string, string | undefined>;

/** What to run, and how. Paths and globs are relative to `root`. */
export interface RunOptions {
  /** Files, `file:line`, folders and globs. The default is every `*.test` and `*.spec` file. */
  files?: readonly string[] | undefined;
  /** Globs or folders to leave out, unless a file is named outright. */
  exclude?: readonly string[] | undefined;
  /** Only tests whose name, alone or after its groups' names, matches this regular expression. */
  grep?: string | RegExp | undefined;
  /** Only tests that have one of these tags. */
  tags?: readonly string[] | undefined;
  /** Only unit tests. */
  unit?: boolean | undefined;
  /** Only integration tests. */
  integration?: boolean | undefined;
  /** Only the tests that failed when they last ran. */
  failed?: boolean | undefined;
  /** One part of the files, as in `"2/5"`. */
  shard?: string | undefined;
  /** The most files to run at once. The default is the number of cores. */
  jobs?: number | undefined;
  /** `"process"` gives each file a new process; a list of globs does so for the files that match. */
  isolate?: 'modules' | 'process' | readonly string[] | undefined;
  /** Starts nothing more after the first failure. */
  bail?: boolean | undefined;
  /** Multiplies every time limit, for a slow machine. */
  timeoutScale?: number | undefined;
  /** What a timer, server or the like that outlives its file does. The default is `"fail"`. */
  leaks?: 'fail' | 'warn' | 'off' | undefined;
  /** Lets plugins rewrite stored values, such as snapshots. */
  update?: boolean | undefined;
  /** Measures which of the project's code the tests run. */
  coverage?: boolean | CoverageOptions | undefined;
  /** Writes a `.cpuprofile` for each file into this folder, or with `true` into `tapstack-profiles`. */
  profile?: boolean | string | undefined;
  /** Files or packages that load before every test file. They may declare hooks. */
  preload?: readonly string[] | undefined;
  /** Globs of project modules, or names of linked packages, that load once for a process. */
  shared?: readonly string[] | undefined;
  /** Runs once, before the tests. They get the variables that it returns or sets in `process.env`. */
  // biome-ignore lint/suspicious/noConfusingVoidType: a function that returns nothing has to fit
  startup?: (() => Variables | void | Promise<Variables | void>) | undefined;
  /** Runs once at the end, also after a failure or an interruption. */
  shutdown?: (() => unknown) | undefined;
  /** The tests' working directory. The default is the current one. */
  root?: string | undefined;
  /** Without any, the run prints nothing. */
  reporters?: readonly Reporter[] | undefined;
  /** Interrupts the run. */
  signal?: AbortSignal | undefined;
}
