// Turns a project's config into what the host and the workers need.
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { ProjectDefinition } from '@tapstack/runner/internal';
import picomatch from 'picomatch';
import type { ConfigAddress, ProjectOptions, RunnerOptions, VitestInstall } from '../project/options.js';
import { withSlashes } from '../project/paths.js';
import { type Pattern, toPattern } from '../project/pattern.js';
import { DEFAULT_FAKE_TIMERS, DEFAULT_INCLUDE, defaultExclude } from './defaults.js';
import { readEnvFiles } from './env-files.js';
import { moduleOptions } from './module-options.js';
import { type DeclaredProject, type TestConfig, toArray, type VitePlugin } from './types.js';

/** Options that Vitest's runner library takes as they are. */
export const PASSED_ON = [
  ...['mockReset', 'restoreMocks', 'unstubEnvs', 'unstubGlobals', 'passWithNoTests', 'repeats'],
  ...['includeTaskLocation', 'taskTitleValueFormatTruncate', 'clearMocks', 'expect', 'tags', 'strictTags'],
  'disableConsoleIntercept',
];

/** A file that the config names: a path from the root, or a module of a package. */
export function modulePath(name: string, root: string): string {
  const path = name.startsWith('file:') ? fileURLToPath(name) : resolve(root, name);
  if (existsSync(path) && /\.\w+$/.test(path)) return path;
  try {
    createRequire(join(root, 'package.json')).resolve(name);
    return name.startsWith('.') ? path : name;
  } catch (error) {
    // A package may export the module for `import` alone.
    return (error as { code?: string }).code === 'ERR_PACKAGE_PATH_NOT_EXPORTED' ? name : path;
  }
}

function retryOf({ retry }: TestConfig): RunnerOptions['retry'] {
  if (typeof retry !== 'object') return retry;
  const { condition, ...rest } = retry;
  return condition instanceof RegExp ? { ...rest, condition: toPattern(condition) } : rest;
}

function runnerOptions(
  { name, root, mode, config }: DeclaredProject,
  top: TestConfig,
  major: number,
): RunnerOptions {
  const test = config.test ?? {};
  const { hooks = 'stack', setupFiles = 'list', concurrent } = (major > 4 ? test : top).sequence ?? {};
  const defaults = {
    clearMocks: major > 4,
    expect: {},
    tags: [],
    strictTags: true,
    taskTitleValueFormatTruncate: 40,
  };
  return {
    ...defaults,
    ...Object.fromEntries(PASSED_ON.filter((key) => test[key] !== undefined).map((key) => [key, test[key]])),
    name,
    mode,
    pool: typeof test.pool === 'string' && !test.pool.startsWith('vm') ? test.pool : 'forks',
    globals: test.globals === true,
    setupFiles: toArray(test.setupFiles).map((file) => modulePath(file, root)),
    snapshotSerializers: toArray(test.snapshotSerializers).map((file) => modulePath(file, root)),
    // JSON has no infinity, and to Vitest it means the same as 0.
    testTimeout: test.testTimeout === Infinity ? 0 : (test.testTimeout ?? 5_000),
    hookTimeout: test.hookTimeout === Infinity ? 0 : (test.hookTimeout ?? 10_000),
    maxConcurrency: test.maxConcurrency || 5,
    retry: retryOf(test),
    allowOnly: test.allowOnly,
    sequence: { hooks, setupFiles, concurrent },
    chaiConfig: test.chaiConfig,
    fakeTimers: {
      ...DEFAULT_FAKE_TIMERS,
      ...test.fakeTimers,
      ...(test.fakeTimers?.now instanceof Date && { now: +test.fakeTimers.now }),
    },
  };
}

function variables(project: DeclaredProject, top: DeclaredProject): ProjectOptions['env'] {
  const inherited = project === top ? {} : { ...readEnvFiles(top), ...top.config.test?.env };
  const defaults = { BASE_URL: '/', MODE: project.mode, ...inherited, ...readEnvFiles(project) };
  const asText = (table: object): Record<string, string> =>
    Object.fromEntries(
      Object.entries(table).flatMap(([name, value]) => (value === undefined ? [] : [[name, String(value)]])),
    );
  return {
    defaults: asText(defaults),
    overrides: asText({ MODE: project.mode, ...project.config.test?.env }),
  };
}

function defines({ config }: DeclaredProject): Record<string, string> {
  const kept = Object.entries(config.define ?? {}).filter(
    ([name]) => !['import.meta.vitest', 'process', 'process.env', 'global'].includes(name),
  );
  const codeOf = (value: unknown): string =>
    typeof value === 'string' ? value : String(JSON.stringify(value));
  return Object.fromEntries(kept.map(([name, value]) => [name, codeOf(value)]));
}

function environmentsByPath({ root, config }: DeclaredProject, major: number): [Pattern, string][] {
  const globs = major > 3 ? [] : (config.test?.environmentMatchGlobs ?? []);
  return globs.map(([glob, name]) => [
    toPattern(picomatch.makeRe(withSlashes(resolve(root, glob)), { dot: true })),
    name,
  ]);
}

export interface ProjectContext {
  top: DeclaredProject;
  plugins: VitePlugin[];
  install: VitestInstall;
  viteMajor: number;
  address: ConfigAddress;
  /** The path of the worker extension. */
  extension: string;
}

function projectOptions(project: DeclaredProject, context: ProjectContext): ProjectOptions {
  const { top, plugins, install, viteMajor, address } = context;
  const [test = {}, topTest = {}] = [project.config.test, top.config.test];
  return {
    root: project.root,
    install,
    address,
    modules: moduleOptions(project, plugins, viteMajor),
    runner: runnerOptions(project, topTest, install.major),
    environment: {
      name: test.environment ?? 'node',
      options: test.environmentOptions ?? {},
      byPath: environmentsByPath(project, install.major),
    },
    define: defines(project),
    env: variables(project, top),
    snapshots: {
      format: topTest.snapshotFormat ?? {},
      update: topTest.update === true ? 'all' : topTest.update || undefined,
      environment: test.snapshotEnvironment && modulePath(test.snapshotEnvironment, project.root),
      hasResolvePath: typeof topTest.resolveSnapshotPath === 'function',
    },
    ignoreUnhandledErrors: topTest.dangerouslyIgnoreUnhandledErrors === true,
    hasOnUnhandledError: typeof topTest.onUnhandledError === 'function',
    provide: { ...topTest.provide, ...test.provide },
  };
}

function isSerial(test: TestConfig): boolean {
  const pool = test.poolOptions?.[String(test.pool ?? 'forks')];
  return (
    test.fileParallelism === false ||
    String(test.maxWorkers) === '1' ||
    Boolean(pool?.singleFork ?? pool?.singleThread)
  );
}

/** What the front end's `setUp` is handed. */
export interface GlobalSetupRequest {
  files: string[];
  options: ProjectOptions;
  /** The `test` options that survive JSON, for a set-up that reads `project.config`. */
  config: Record<string, unknown>;
}

export function globalSetupOf(
  project: DeclaredProject,
  context: ProjectContext,
): GlobalSetupRequest | undefined {
  const files = toArray(project.config.test?.globalSetup).map((file) => modulePath(file, project.root));
  if (files.length === 0) return undefined;
  const options = projectOptions(project, context);
  return {
    files,
    options,
    config: {
      ...options.runner,
      root: project.root,
      env: options.env.overrides,
      environment: options.environment.name,
    },
  };
}

export function defineProject(project: DeclaredProject, context: ProjectContext): ProjectDefinition {
  const { top, install, extension } = context;
  const test = project.config.test ?? {};
  const options = projectOptions(project, context);
  const nodeArgs = [
    ...(test.execArgv ?? []),
    ...(test.poolOptions?.[String(test.pool ?? 'forks')]?.execArgv ?? []),
  ];
  return {
    name: project.name,
    root: test.dir ? resolve(project.root, test.dir) : project.root,
    files: {
      include: test.include ?? DEFAULT_INCLUDE,
      exclude: test.exclude ?? defaultExclude(install.major),
      inSource: test.includeSource && { include: test.includeSource, text: 'import\\.meta\\.vitest' },
    },
    settings: {
      extensions: [{ name: 'vitest', module: extension, options }],
      // Node reads the time zone and the like as it starts.
      env: options.env.overrides,
      nodeArgs: nodeArgs.length > 0 ? nodeArgs : undefined,
    },
    serial: isSerial(test) || isSerial(top.config.test ?? {}),
    globalSetup: project === top ? undefined : globalSetupOf(project, context),
    setupFiles: options.runner.setupFiles.filter((file) => existsSync(file)),
  };
}
