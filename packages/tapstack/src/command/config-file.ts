import { isRecord } from '@tapstack/inlined/is-record';
import type { ProjectOptions } from '@tapstack/runner';
import {
  checkCoverage,
  checkProjects,
  checkRecord,
  commonRules,
  count,
  coverageRules,
  expandGlob,
  flag,
  loadOwnModule,
  oneOf,
  type Rule,
  sharedOptionsOf,
} from '@tapstack/runner/internal';
import type { Config } from '../config.js';
import { CONFIG_NAMES, configIn, findConfig, readManifest } from './config-search.js';
import { UsageError, whyNotLoaded } from './usage-error.js';

const { existsSync, realpathSync, statSync } = process.getBuiltinModule('node:fs');
const { basename, dirname, join, relative, resolve } = process.getBuiltinModule('node:path');

const isReporter = (value: unknown): boolean =>
  typeof value === 'string'
    ? value !== ''
    : typeof (value as { report?: unknown } | null)?.report === 'function';

const foreignConfig: Rule = [
  'a path or false',
  (value) => value === false || (typeof value === 'string' && value !== ''),
];

export const configRules: Record<keyof Config, Rule> = {
  ...commonRules,
  projects: [
    'a list of objects, folders and globs',
    (value) =>
      Array.isArray(value) &&
      value.length > 0 &&
      value.every((each) => isRecord(each) || typeof each === 'string'),
  ],
  vitest: foreignConfig,
  jest: foreignConfig,
  reporters: ['a list of names or reporters', (value) => Array.isArray(value) && value.every(isReporter)],
  verbose: flag,
  silent: flag,
  slowest: count,
  tapVersion: oneOf(12, 13, 14),
};

/** tapstack's own config, or the defaults where there is none. */
export interface OpenConfig {
  root: string;
  config: Config;
  /** With those that the config names by their folders. */
  projects: ProjectOptions[] | undefined;
  /** The config files and the project's files that they import, or where one would be. */
  sources(): string[];
}

async function load(path: string, name: string): Promise<{ config: Config; sources(): string[] }> {
  const { exports, reached } = await loadOwnModule(dirname(path), path).catch((thrown) => {
    throw new UsageError('BAD_CONFIG', `${name} did not load: ${whyNotLoaded(thrown)}`);
  });
  const config = (await exports.default) as Config | undefined;
  if (config === undefined) {
    throw new UsageError(
      'BAD_CONFIG',
      `${name} has no default export. Write: export default defineConfig({ … }).`,
    );
  }
  checkRecord(name, config, configRules);
  checkCoverage(name, config.coverage, { ...coverageRules, enabled: flag });
  checkProjects(name, config.projects);
  return { config, sources: () => [path, ...reached()] };
}

/** A project for each folder that a glob matches, named after its package. Adds their config files to `sources`. */
async function projectsAt(
  glob: string,
  root: string,
  sources: (() => string[])[],
): Promise<ProjectOptions[]> {
  const folders = expandGlob(glob, root).filter((path) =>
    statSync(path, { throwIfNoEntry: false })?.isDirectory(),
  );
  if (folders.length === 0)
    throw new UsageError('BAD_CONFIG', `"projects" names "${glob}", which matches no folder in ${root}.`);
  const projects: ProjectOptions[] = [];
  for (const folder of folders) {
    const path = configIn(folder);
    const own = path && folder !== root ? await load(path, relative(root, path)) : undefined;
    if (own?.config.projects)
      throw new UsageError(
        'BAD_CONFIG',
        `${path} is a project's config, so it can't have "projects" itself.`,
      );
    sources.push(own?.sources ?? (() => CONFIG_NAMES.map((name) => join(folder, name))));
    const { name } = readManifest(folder);
    projects.push({
      ...sharedOptionsOf(own?.config ?? {}),
      name: typeof name === 'string' && name ? name : basename(folder),
      root: folder,
    });
  }
  return projects;
}

export async function openConfig(named: string | undefined): Promise<OpenConfig> {
  const path = named === undefined ? findConfig() : resolve(named);
  if (!path) {
    const root = realpathSync.native('.');
    return {
      root,
      config: {},
      projects: undefined,
      sources: () => CONFIG_NAMES.map((name) => join(root, name)),
    };
  }
  if (!existsSync(path)) throw new UsageError('BAD_CONFIG', `There is no config file at ${path}.`);
  const root = realpathSync.native(dirname(path));
  const { config, sources } = await load(join(root, basename(path)), basename(path));
  const all = [sources];
  const projects: ProjectOptions[] = [];
  for (const project of config.projects ?? []) {
    projects.push(...(typeof project === 'string' ? await projectsAt(project, root, all) : [project]));
  }
  checkProjects(basename(path), projects);
  return {
    root,
    config,
    projects: config.projects && projects,
    sources: () => all.flatMap((list) => list()),
  };
}
