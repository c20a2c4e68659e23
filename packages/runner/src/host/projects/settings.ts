import { isCi } from '../../platform/ci.js';
import type { EnvironmentSpec, ExtensionSpec, Settings } from '../../protocol/messages.js';
import type { RunOptions } from '../options/types.js';
import type { Project, SetUpResult } from './project.js';

const { join, resolve } = process.getBuiltinModule('node:path');

export type Mode = 'run' | 'list' | 'watch';

/** What all the projects of a run have in common. */
export interface RunFacts {
  root: string;
  cacheDir: string;
  mode: Mode;
  seed: number | undefined;
}

/** One of the runner's own extensions, by the name of its build entry. */
export const ownExtension = (name: string, entry: string, options: unknown): ExtensionSpec => ({
  name,
  module: join(__dirname, `${entry}.cjs`),
  options,
});

export function profileFolderOf({ profile }: RunOptions, root: string): string | undefined {
  return profile ? resolve(root, profile === true ? 'tapstack-profiles' : profile) : undefined;
}

function environmentOf({ options: { environment }, settings }: Project): EnvironmentSpec | undefined {
  const configured = settings.environment as EnvironmentSpec | undefined;
  if (typeof environment !== 'string') return environment ?? configured;
  return configured?.name === environment ? configured : { name: environment };
}

/** What a project's workers are told. `setUp` is what its global set-up left for them. */
export function settingsOf(
  project: Project,
  run: RunOptions,
  facts: RunFacts,
  setUp: SetUpResult = {},
): Settings {
  const { options, settings } = project;
  const { root, cacheDir, mode, seed } = facts;
  const { provided } = setUp;
  return {
    root,
    cacheDir,
    project: project.name,
    cwd: project.cwd === root ? undefined : project.cwd,
    shared: [...(settings.shared ?? []), ...(options.shared ?? [])],
    preload: settings.preload ?? [],
    env: { ...settings.env, ...options.env, ...setUp.env },
    nodeArgs: settings.nodeArgs,
    environment: environmentOf(project),
    extensions: settings.extensions?.map((spec) =>
      provided ? { ...spec, options: { ...spec.options, provided } } : spec,
    ),
    timeout: options.timeout ?? settings.timeout,
    retry: options.retry ?? settings.retry,
    checks: options.checks,
    leaks: options.leaks ?? settings.leaks ?? 'fail',
    allowLeaks: options.allowLeaks && [...options.allowLeaks],
    coverage: Boolean(run.coverage) && mode !== 'list',
    profileFolder: profileFolderOf(run, root),
    watch: mode === 'watch',
    list: mode === 'list',
    timeoutScale: run.timeoutScale ?? 1,
    bail: run.bail ?? false,
    update: run.update ?? false,
    strict: run.strict,
    ci: run.ci ?? isCi(),
    seed,
  };
}
