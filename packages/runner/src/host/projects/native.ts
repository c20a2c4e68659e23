// The projects of tests that were written for tapstack.
import { RunnerError } from '../../problems/errors.js';
import { FilePattern } from '../discover/file-pattern.js';
import { globMatcher, withSlashes } from '../discover/globs.js';
import { SHARED_OPTIONS } from '../options/check.js';
import type { ProjectOptions, RunOptions, SharedOptions, Variables } from '../options/types.js';
import { NATIVE } from './dialect-of.js';
import type { Project, SetUpStep } from './project.js';

const { existsSync, realpathSync } = process.getBuiltinModule('node:fs');
const { relative, resolve } = process.getBuiltinModule('node:path');

/** The real path of a folder that an option names. */
export function realFolder(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    throw new RunnerError('BAD_OPTION', `The root folder "${path}" does not exist.`);
  }
}

/** Those of `options` that a project may set, without the ones that are undefined. */
export function sharedOptionsOf(options: SharedOptions): SharedOptions {
  return Object.fromEntries(
    SHARED_OPTIONS.filter((name) => options[name] !== undefined).map((name) => [name, options[name]]),
  );
}

function resolvePreloads(root: string, names: readonly string[] = []): string[] {
  return names.map((name) => {
    if (existsSync(resolve(root, name))) return realpathSync.native(resolve(root, name));
    try {
      return process.getBuiltinModule('node:module').createRequire(resolve(root, 'preload')).resolve(name);
    } catch {
      throw new RunnerError(
        'BAD_OPTION',
        `"preload" names "${name}", which is neither a file in ${root} nor a package there.`,
      );
    }
  });
}

function checkVariables(variables: unknown): Variables {
  if (variables === undefined) return {};
  const values = typeof variables === 'object' && variables !== null ? Object.values(variables) : undefined;
  if (!values || values.some((value) => value !== undefined && Object(value) === value)) {
    throw new TypeError('It may return only environment variables for the tests, such as { PORT: "4000" }.');
  }
  return variables as Variables;
}

/** `startup` and `shutdown` as a step. With a project's name, the variables that it returns are for that project. */
export function startupSteps({ startup, shutdown }: SharedOptions, project?: string): SetUpStep[] {
  if (!startup && !shutdown) return [];
  const whose = project ? ` of "${project}"` : '';
  const start = async (): Promise<{ env: Record<string, string> }> => {
    const env: Record<string, string> = {};
    for (const [name, value] of Object.entries(checkVariables(await startup?.()))) {
      if (value === undefined) delete process.env[name];
      else (project ? env : process.env)[name] = String(value);
    }
    return { env };
  };
  return [{ names: [`startup${whose}`, `shutdown${whose}`], start, stop: () => shutdown?.() }];
}

function namedProject(own: ProjectOptions, top: Project, overrides: SharedOptions): Project {
  const root = realFolder(resolve(top.root, own.root ?? '.'));
  const preload = [...(top.settings.preload ?? []), ...resolvePreloads(root, own.preload)];
  const fromTop = (globs: readonly string[] = []): string[] =>
    globs.map((glob) =>
      root !== top.root && /[*/\\]/.test(glob) && !glob.startsWith('@')
        ? withSlashes(relative(top.root, resolve(root, glob)))
        : glob,
    );
  const { isolate = top.options.isolate } = own;
  return {
    ...top,
    name: own.name,
    root,
    cwd: root,
    files(folders) {
      const excluded = globMatcher(own.exclude ?? []);
      const patterns = (own.files ?? ['.']).map((text) => new FilePattern(text, root, root));
      return new Set(
        patterns.flatMap((pattern) => {
          const found = pattern.search(folders);
          // A typo would otherwise drop tests unseen.
          if (found.length === 0 && own.files) throw pattern.notFound(() => []);
          return found.filter(
            (path) => pattern.kind === 'file' || !excluded(withSlashes(relative(root, path))),
          );
        }),
      );
    },
    options: {
      ...top.options,
      ...sharedOptionsOf(own),
      isolate: typeof own.isolate === 'object' ? fromTop(own.isolate) : isolate,
      env: { ...top.options.env, ...own.env },
      shared: [...(top.options.shared ?? []), ...fromTop(own.shared)],
      allowLeaks: [...(top.options.allowLeaks ?? []), ...(own.allowLeaks ?? [])],
      ...overrides,
    },
    settings: { preload },
    setUp: startupSteps(own, own.name),
    setupFiles: preload,
  };
}

/** One project for each of `projects`, or else a single one without a name. `overrides` come from flags. */
export function nativeProjects(options: RunOptions, root: string, overrides: SharedOptions): Project[] {
  const preload = resolvePreloads(root, options.preload);
  const top: Project = {
    name: undefined,
    root,
    cwd: root,
    dialect: NATIVE,
    files: undefined,
    options: sharedOptionsOf(options),
    settings: { preload },
    serial: false,
    setUp: [],
    setupFiles: preload,
  };
  return options.projects?.map((own) => namedProject(own, top, overrides)) ?? [top];
}
