// The projects that a front end makes of another runner's config.

import { isInside } from '@tapstack/inlined/is-inside';
import { RunnerError } from '../../problems/errors.js';
import { filesByRules } from '../discover/by-rules.js';
import type { SharedOptions } from '../options/types.js';
import type { DialectSigns } from './dialect-of.js';
import type { ConfigRequest, FrontEndOptions, GlobalSetup } from './front-end.js';
import type { Project, SetUpStep } from './project.js';
import { frontEndAt, hostFor, readConfig } from './stored-config.js';

const { basename, sep } = process.getBuiltinModule('node:path');

/** A runner whose suites tapstack can run, and what the project shows of it. */
export interface Dialect extends DialectSigns {
  /** As people write it: `Vitest`. */
  title: string;
  /** The project has its config, or depends on it. Otherwise only a test file's import brings it in. */
  sign: 'config' | 'dependency' | undefined;
  configFile: string | undefined;
  /** The path of the module that exports its `frontEnd`. */
  entry(): string;
}

/** What one front end contributes to a run. */
export interface ForeignSuite {
  dialect: Dialect;
  projects: Project[];
  options: FrontEndOptions;
  messages: string[];
  /** The project's files that the config came from, and those that it looked for. */
  sources: string[];
  /** Whether these changes, to other paths than its sources, have outdated the config. */
  isOutdated(changed: string[]): boolean;
}

function globalSetupSteps(entry: string, globalSetup: unknown, request: ConfigRequest): SetUpStep[] {
  if (globalSetup === undefined || globalSetup === null) return [];
  let made: GlobalSetup | undefined;
  const start = async (): Promise<GlobalSetup> => {
    made = await frontEndAt(entry).setUp?.(globalSetup, request, hostFor(request.root));
    return made ?? {};
  };
  return [{ names: ['The global set-up', 'The global tear-down'], start, stop: () => made?.tearDown?.() }];
}

/** Reads a dialect's config. Of tapstack's `options`, its projects get only those that no such config has. */
export async function openForeignSuite(
  dialect: Dialect,
  request: ConfigRequest,
  options: SharedOptions,
  overrides: SharedOptions,
): Promise<ForeignSuite> {
  const entry = dialect.entry();
  const { config, digest, disk } = await readConfig(entry, request).catch((thrown) => {
    const name = request.configFile ? basename(request.configFile) : `The ${dialect.title} config`;
    const why = thrown instanceof Error ? thrown.message : String(thrown);
    const place =
      thrown instanceof Error && 'place' in thrown && thrown.place ? `\n  at ${thrown.place}` : '';
    throw new RunnerError('BAD_OPTION', `${name} did not load: ${why}${place}`);
  });
  const { isolate, leaks, allowLeaks, shared } = options;
  const forAll = globalSetupSteps(entry, config.globalSetup, request);
  const projects = config.projects.map(
    ({ name, root, files, settings, serial, globalSetup, setupFiles }): Project => {
      const extensions = settings.extensions?.map((spec) => ({
        ...spec,
        options: { ...spec.options, configDigest: config.isWhole ? undefined : digest },
      }));
      return {
        name: name || undefined,
        root,
        cwd: request.root,
        dialect: dialect.name,
        files: (folders) => filesByRules(files, root, folders),
        options: { isolate, leaks, allowLeaks, shared, ...overrides },
        settings: { ...settings, extensions },
        serial: serial ?? false,
        setUp: [...forAll, ...globalSetupSteps(entry, globalSetup, request)],
        setupFiles: [...(setupFiles ?? []), ...(settings.preload ?? [])],
      };
    },
  );
  const sought = disk.probed.filter(
    ([path, kind]) => !kind.startsWith('folder') && isInside(request.root, path),
  );
  // Jest lists every folder, only to find its mocks and packages.
  const read = [
    ...disk.read.filter(([, print]) => !(config.isWhole && print.startsWith('folder'))),
    ...sought,
  ]
    .map(([path]) => path)
    .filter((path) => path !== entry && !path.includes(`${sep}node_modules${sep}`));
  const sources = [...new Set([...read, ...config.inputs.files])];
  const isOutdated = (changed: string[]): boolean =>
    config.hasSearched === true && frontEndAt(entry).isOutdated?.(config, changed) === true;
  const { messages = [] } = config;
  return { dialect, projects, options: config.options ?? {}, messages, sources, isOutdated };
}
