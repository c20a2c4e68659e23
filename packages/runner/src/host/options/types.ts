import type { Reporter } from '@tapstack/contracts';
import type { CoverageOptions } from '../coverage/options.js';

/** Environment variables for the tests. */
export type Variables = Record<string, string | undefined>;

type EnvironmentName = 'node' | 'jsdom' | 'happy-dom';

/** The options that each project may set for itself. Those at the top level are the projects' defaults. */
export interface SharedOptions {
  /** Files, `file:line`, folders, globs and parts of paths. The default is every `*.test` and `*.spec` file. */
  files?: readonly string[] | undefined;
  /** Globs or folders to leave out, unless a file is named outright. */
  exclude?: readonly string[] | undefined;
  /** `"process"` gives each file a new process; a list of globs does so for the files that match. */
  isolate?: 'modules' | 'process' | readonly string[] | undefined;
  /** A DOM for each file, from the package of that name. The default is `"node"`, which has none. */
  environment?:
    | EnvironmentName
    | { name: EnvironmentName; options?: Record<string, unknown> | undefined }
    | undefined;
  /** Environment variables for the tests. */
  env?: Record<string, string> | undefined;
  /** The time limit, in milliseconds, of a unit test that names none. */
  timeout?: number | undefined;
  /** How often a failed test is run again. One that then passes is reported as flaky. */
  retry?: number | undefined;
  /** Whether a test has to make a check. The default is `"required"`. */
  checks?: 'required' | 'optional' | undefined;
  /** What a timer, server or the like that outlives its file does. The default is `"fail"`. */
  leaks?: 'fail' | 'warn' | 'off' | undefined;
  /** Packages whose timers and handles are no leaks. */
  allowLeaks?: readonly string[] | undefined;
  /** Files or packages that load before every test file. They may declare hooks. */
  preload?: readonly string[] | undefined;
  /** Globs of project modules, or names of packages, that load once for a process. */
  shared?: readonly string[] | undefined;
  /** Runs once, before the tests. They get the variables that it returns or sets in `process.env`. */
  // biome-ignore lint/suspicious/noConfusingVoidType: a function that returns nothing has to fit
  startup?: (() => Variables | void | Promise<Variables | void>) | undefined;
  /** Runs once at the end, also after a failure or an interruption. */
  shutdown?: (() => unknown) | undefined;
}

/** A named set of test files with options of its own. Its paths and globs are relative to its `root`. */
export interface ProjectOptions extends SharedOptions {
  name: string;
  /** Its tests' working directory, relative to the run's root, which is the default. */
  root?: string | undefined;
}

/** What to run, and how. Paths and globs are relative to `root`. */
export interface RunOptions extends SharedOptions {
  /** Splits the tests into projects. A file may be in several. */
  projects?: readonly ProjectOptions[] | undefined;
  /** Only the projects of these names. `*` stands for any text, and a leading `!` leaves projects out. */
  project?: readonly string[] | undefined;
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
  /** Only the files that Git's changes reach: the uncommitted ones, or also those since a branch or commit. */
  changed?: boolean | string | undefined;
  /** Only the test files that these files reach. */
  related?: readonly string[] | undefined;
  /** One part of the files, as in `"2/5"`. */
  shard?: string | undefined;
  /** A `json` report by whose times shards are balanced. Every shard must be given the same one. */
  times?: string | undefined;
  /** Finding no test is no failure. */
  passWithNoTests?: boolean | undefined;
  /** Skips each file that passed and whose inputs are as they were then. */
  cache?: boolean | undefined;
  /** Where `cache` keeps its results. The default is in `node_modules/.cache/tapstack`. */
  cacheDir?: string | undefined;
  /** Says for each file what made it run, or why it can't be cached. */
  why?: boolean | undefined;
  /** The most files to run at once. The default is the number of cores. */
  jobs?: number | undefined;
  /** Starts nothing more after the first failure. */
  bail?: boolean | undefined;
  /** Runs files and tests in a random order. */
  shuffle?: boolean | undefined;
  /** Repeats the order of an earlier `shuffle`, which it turns on. */
  seed?: number | undefined;
  /** What a suite hides, such as a Vitest test without an assertion, is a failure. */
  strict?: boolean | undefined;
  /** Behaves as on a CI server. The default follows the variable `CI`. */
  ci?: boolean | undefined;
  /** Multiplies every time limit, for a slow machine. */
  timeoutScale?: number | undefined;
  /** Lets plugins rewrite stored values, such as snapshots. */
  update?: boolean | undefined;
  /** Measures which of the project's code the tests run. */
  coverage?: boolean | CoverageOptions | undefined;
  /** Writes a `.cpuprofile` for each file into this folder, or with `true` into `tapstack-profiles`. */
  profile?: boolean | string | undefined;
  /** The tests' working directory. The default is the current one. */
  root?: string | undefined;
  /** Without any, the run prints nothing. */
  reporters?: readonly Reporter[] | undefined;
  /** Interrupts the run. */
  signal?: AbortSignal | undefined;
}
