// What a front end for another runner's suites, such as @tapstack/vitest, gives the host.
import type { CoverageOptions } from '../coverage/options.js';

/** Which files belong to a project. A file has to pass every list that is given. */
export interface FileRules {
  /** Absolute folders to search. The default is the project's root. `node_modules` and `.git` are never entered. */
  folders?: string[] | undefined;
  /** Globs, absolute or relative to the project's root. One with a leading `!` takes back earlier matches. */
  include?: string[] | undefined;
  exclude?: string[] | undefined;
  /** Regular expressions for the absolute path with forward slashes, of which one has to match. */
  match?: string[] | undefined;
  /** Regular expressions of which none may match. */
  ignore?: string[] | undefined;
  /** A regular expression for the file's text. Files that match both it and these globs are tests too. */
  inSource?: { include: string[]; text: string } | undefined;
}

/** The part of a worker's settings that a project decides. A flag overrides its field. */
export interface ProjectSettings {
  /** `module` is an absolute path, and `options` an object that survives JSON. It gains `configDigest`. */
  extensions?: { name: string; module: string; options?: object | undefined }[] | undefined;
  environment?: { name: string; options?: Record<string, unknown> | undefined } | undefined;
  env?: Record<string, string> | undefined;
  nodeArgs?: string[] | undefined;
  /** Absolute paths. */
  preload?: string[] | undefined;
  shared?: string[] | undefined;
  retry?: number | undefined;
  /** A test's time limit, in milliseconds. */
  timeout?: number | undefined;
  leaks?: 'fail' | 'warn' | 'off' | undefined;
}

/** A set of test files that run with the same settings. It survives JSON. */
export interface ProjectDefinition {
  name?: string | undefined;
  /** An absolute path. */
  root: string;
  files: FileRules;
  settings: ProjectSettings;
  /** Its files run one at a time. */
  serial?: boolean | undefined;
  /** Handed to the front end's `setUp`, which is called only if this is present and one of its files will run. */
  globalSetup?: unknown;
  /** Absolute paths that its files depend on without importing them, such as set-up files. For `--changed`. */
  setupFiles?: string[] | undefined;
}

/** What a config says about the whole run. tapstack's own config and flags override each field. */
export interface FrontEndOptions {
  jobs?: number | undefined;
  bail?: boolean | undefined;
  grep?: string | undefined;
  passWithNoTests?: boolean | undefined;
  silent?: boolean | undefined;
  verbose?: boolean | undefined;
  update?: boolean | undefined;
  shuffle?: boolean | undefined;
  seed?: number | undefined;
  /** As for `--reporter`, with absolute paths: `junit=/app/junit.xml`. */
  reporters?: string[] | undefined;
  /** Globs are absolute, or relative to the request's root. */
  coverage?: (CoverageOptions & { enabled?: boolean | undefined }) | undefined;
}

/** A config as it was evaluated. It survives JSON, and is stored until one of its inputs changes. */
export interface FrontEndConfig {
  projects: ProjectDefinition[];
  options?: FrontEndOptions | undefined;
  /** As a project's `globalSetup`, but once for the run, and before those of the projects. */
  globalSetup?: unknown;
  /** A sentence for each option that is not honoured. They are shown after every run. */
  messages?: string[] | undefined;
  /**
   * Absolute paths of the config and all that it imports; they need not exist. The host adds the lock file, what
   * is read through `node:fs` and `process.env` meanwhile, and replays writes to `process.env`. A variable's
   * name may end in `*`.
   */
  inputs: { files: string[]; folders?: string[] | undefined; variables?: string[] | undefined };
  /** It holds what a search of the project found, so watch mode asks `isOutdated` after each change. */
  hasSearched?: boolean | undefined;
  /** The config can hold no function, so this result is all there is to it, and extensions get no `configDigest`. */
  isWhole?: boolean | undefined;
  /** `false` has the config evaluated for every run. */
  cacheable?: boolean | undefined;
}

export interface ConfigRequest {
  /** The run's root, which is the working directory of the tests. */
  root: string;
  /** The config file, which for Jest may be a package.json. Undefined if there is none. */
  configFile: string | undefined;
  cacheDir: string;
  watch: boolean;
  coverage: boolean;
  /** The other runner's flags that stand for options of its config, in camel case: `{ globals: true }`. */
  flags: Record<string, string | boolean>;
}

export interface FrontEndHost {
  /** Loads a TypeScript or JavaScript module with tapstack's loader. `files` are the project files behind it. */
  importModule(path: string): Promise<{ exports: Record<string, unknown>; files: string[] }>;
}

/** What a global set-up leaves behind. Variables that it sets in `process.env` reach the workers too. */
export interface GlobalSetup {
  /** Survives JSON. Workers find it as `provided` in the options of the project's extensions. */
  provided?: Record<string, unknown> | undefined;
  /** Runs at the end, also after a failure or an interruption. */
  tearDown?: (() => unknown) | undefined;
}

/** The export `frontEnd` of a package's `/front-end` entry. Its methods run in the host's process. */
export interface FrontEnd {
  /** Throws an error whose message names the cause if the config can't be used. */
  readConfig(request: ConfigRequest, host: FrontEndHost): Promise<FrontEndConfig>;
  /** May be called without `readConfig` before it, when the config was stored. */
  setUp?(globalSetup: unknown, request: ConfigRequest, host: FrontEndHost): Promise<GlobalSetup>;
  /** Whether the search for the config would find something else, now that these paths have changed. */
  isOutdated?(config: FrontEndConfig, changed: string[]): boolean;
}
