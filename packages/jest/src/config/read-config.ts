// Jest's own jest-config reads and normalises the config, so presets and defaults are those of the installed
// version. The host stores the result, and a warm run loads none of this.
import { createRequire } from 'node:module';
import { isAbsolute, join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import type { ConfigRequest, FrontEndConfig, ProjectDefinition } from '@tapstack/runner/internal';
import { JestError } from '../problems/jest-error.js';
import { configSources } from './config-sources.js';
import { usesEsmMode } from './esm-mode.js';
import { fileRules } from './file-rules.js';
import { scriptsOf } from './global-setup.js';
import { findJest } from './jest-install.js';
import { changeNamedModules, findNamedModules } from './named-modules.js';
import type { GlobalConfig, JestInstall, JestOptions, ProjectConfig } from './options.js';
import { runOptions } from './run-options.js';
import { transformKey } from './transform-key.js';
import { hasOwnRunner, unhonoured } from './unhonoured.js';

interface JestConfigLibrary {
  readConfigs(
    argv: object,
    paths: string[],
  ): Promise<{ configs: ProjectConfig[]; globalConfig: GlobalConfig }>;
  readInitialOptions?(config: string): Promise<{ config: { maxWorkers?: unknown } }>;
}

/** Jest's command line gives each of these as an array. */
const LIST_FLAGS =
  /^(?:roots|testMatch|testRegex|setupFiles\w*|snapshotSerializers|module(?:Directories|FileExtensions|Paths)|\w+Patterns)$/;

function argvOf({ flags, configFile }: ConfigRequest): object {
  const { projects, ...options } = flags;
  const given = Object.entries(options).map(([name, value]) => [
    name,
    LIST_FLAGS.test(name) ? String(value).split('\n') : value,
  ]);
  return { _: [], $0: 'jest', ...Object.fromEntries(given), config: projects ? undefined : configFile };
}

async function evaluate(
  request: ConfigRequest,
  install: JestInstall,
): Promise<{ configs: ProjectConfig[]; globalConfig: GlobalConfig; namesWorkers: boolean }> {
  const library: JestConfigLibrary = createRequire(import.meta.url)(install.config);
  try {
    const { configs, globalConfig } = await library.readConfigs(
      argvOf(request),
      String(request.flags.projects ?? request.root).split('\n'),
    );
    const written = await library.readInitialOptions?.(request.configFile ?? request.root);
    // The seed is drawn anew each time, and would make every stored result stale.
    const { seed, ...steady } = globalConfig;
    return { configs, globalConfig: steady, namesWorkers: written?.config.maxWorkers !== undefined };
  } catch (error) {
    if (!(error instanceof Error) || error.constructor.name !== 'ValidationError') throw error;
    const text = stripVTControlCharacters(error.message).replace(
      /^.*Error:?\s+|Configuration Documentation:[\s\S]*/g,
      '',
    );
    throw new JestError('JEST_CONFIG', text.trim());
  }
}

function projectOf(options: JestOptions, name: string | undefined): ProjectDefinition {
  const { config, globalConfig, install } = options;
  return {
    name,
    root: config.rootDir,
    files: fileRules(config, install),
    settings: {
      extensions: [{ name: 'jest', module: join(__dirname, 'extension.cjs'), options }],
      timeout: config.testTimeout ?? globalConfig.testTimeout,
    },
    // A project repeats the scripts of the config that it stands in, which run only once.
    globalSetup: scriptsOf(config, globalConfig, [globalConfig, config]),
    setupFiles: [
      ...config.setupFiles,
      ...config.setupFilesAfterEnv,
      ...config.snapshotSerializers,
      ...[config.resolver, config.testEnvironment].flatMap((path) => (path && isAbsolute(path) ? path : [])),
    ],
  };
}

export async function readConfig(request: ConfigRequest): Promise<FrontEndConfig> {
  const { root, configFile } = request;
  process.env.NODE_ENV ??= 'test';
  const install = findJest(root);
  const sources = configSources(configFile);
  const { configs, globalConfig, namesWorkers } = await evaluate(request, install);
  const runnable = configs.filter((config) => !hasOwnRunner(config));
  const projects = runnable.map((config) => {
    const options: JestOptions = {
      install,
      config,
      globalConfig,
      esm: usesEsmMode(root, config),
      transformKey: transformKey(config),
      ...findNamedModules(config),
    };
    return projectOf(options, config.displayName?.name);
  });
  return {
    projects,
    options: runOptions(globalConfig, runnable, namesWorkers),
    globalSetup: scriptsOf(globalConfig, {}, [globalConfig, runnable[0]]),
    messages: unhonoured(globalConfig, configs, install),
    isWhole: true,
    hasSearched: true,
    inputs: { files: [...sources(), join(install.config, 'package.json')] },
  };
}

export function isOutdated({ projects }: FrontEndConfig, changed: string[]): boolean {
  return projects.some(({ settings }) =>
    changeNamedModules(changed, settings.extensions?.[0]?.options as JestOptions),
  );
}
