// Joins the flags and the config file into what one call of the command does.
import type { RunOptions } from '@tapstack/runner';
import type { Config } from '../config.js';
import { openProject } from './config-file.js';
import type { Arguments } from './flags.js';
import { chooseReporters, type Reporting } from './reporters.js';

const { join, relative, isAbsolute } = process.getBuiltinModule('node:path');

export interface Invocation {
  options: RunOptions;
  reporting: Reporting;
  configSources(): string[];
}

function coverageOf({ coverage }: Config, flagged: boolean): RunOptions['coverage'] {
  if (typeof coverage !== 'object') return flagged || coverage;
  const { enabled, ...how } = coverage;
  return flagged || enabled ? how : false;
}

/** Has a step print to standard error, where it can't spoil a report. */
function quietly<Result>(step: (() => Result) | undefined): (() => Promise<Awaited<Result>>) | undefined {
  if (!step) return undefined;
  return async (): Promise<Awaited<Result>> => {
    const { stdout, stderr } = process;
    stdout.write = stderr.write.bind(stderr);
    try {
      return await step();
    } finally {
      Reflect.deleteProperty(stdout, 'write');
    }
  };
}

export async function prepare({ paths, options: flags, given }: Arguments): Promise<Invocation> {
  const { root, config, sources } = await openProject(given.get('config'));
  const { reporters, verbose, slowest, tapVersion, ...options } = { ...config, ...flags };
  const looks = { reporters, verbose, slowest, tapVersion };
  const reporting = chooseReporters(looks, root, flags.reporters ? process.cwd() : root);
  // Paths on the command line are relative to where it was typed, which may be below the config file.
  const here = relative(root, process.cwd());
  const fromHere = (path: string): string => (isAbsolute(path) ? path : join(here, path));
  const below = here !== '' && !given.has('config');
  // One kind on the command line replaces the config's choice, rather than adding to it.
  const kinds = flags.unit || flags.integration ? { unit: flags.unit, integration: flags.integration } : {};
  return {
    reporting,
    configSources: sources,
    options: {
      ...options,
      ...kinds,
      root,
      files: paths.length > 0 ? paths.map(fromHere) : below ? [here] : config.files,
      exclude: [...(config.exclude ?? []), ...(flags.exclude ?? []).map(fromHere)],
      coverage: coverageOf(config, given.has('coverage')),
      profile: config.profile || given.has('profile'),
      ...(reporting.forPrograms && {
        startup: quietly(options.startup),
        shutdown: quietly(options.shutdown),
      }),
    },
  };
}
