// Joins the flags, tapstack's config and those of the front ends into what one call of the command does.
import type { CoverageOptions, RunOptions } from '@tapstack/runner';
import { type Found, Suite, sharedOptionsOf } from '@tapstack/runner/internal';
import type { Config } from '../config.js';
import type { Arguments } from './arguments.js';
import { openConfig } from './config-file.js';
import { dialectsAt, runnerOfConfig } from './dialects.js';
import { chooseReporters, type Reporting } from './reporters.js';
import { UsageError } from './usage-error.js';

const { realpathSync } = process.getBuiltinModule('node:fs');
const { join, relative, resolve, isAbsolute } = process.getBuiltinModule('node:path');

export interface Invocation {
  options: RunOptions;
  /** How coverage is measured and judged, whether or not it is on. */
  coverage: CoverageOptions;
  reporting: Reporting;
  suite: Suite;
  found: Found;
}

const NOTHING: Found = { targets: [], errors: [], foreign: [], messages: [] };

const withoutUndefined = <Options extends object>(options: Options): Options =>
  Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined)) as Options;

const isEnabled = (coverage: Config['coverage']): boolean | undefined =>
  typeof coverage === 'object' ? coverage.enabled : coverage;

/** Later layers override earlier ones, option by option. */
function coverageOptions(...layers: Config['coverage'][]): CoverageOptions {
  const objects = layers.filter((layer) => typeof layer === 'object').map(withoutUndefined);
  const { enabled, ...options } = Object.assign({}, ...objects);
  return { ...options, thresholds: Object.assign({}, ...objects.map(({ thresholds }) => thresholds)) };
}

/** Has a step print to standard error, where it can't spoil a report. */
export async function offStandardOutput<Result>(step: () => Result): Promise<Awaited<Result>> {
  const { stdout, stderr } = process;
  stdout.write = stderr.write.bind(stderr);
  try {
    return await step();
  } finally {
    Reflect.deleteProperty(stdout, 'write');
  }
}

/** The options that flags set, with their paths as they read from the root. */
function flagOptions({ paths, options: flags, given }: Arguments, config: Config, here: string): Config {
  const fromHere = (path: string): string => (isAbsolute(path) ? path : join(here, path));
  if (given.get('related') && paths.length === 0)
    throw new UsageError('BAD_FLAG', '--related needs files: --related src/cart.ts.');
  return {
    ...flags,
    // One kind on the command line replaces the config's choice, rather than adding to it.
    ...((flags.unit || flags.integration) && { unit: flags.unit, integration: flags.integration }),
    ...(given.get('related') && { related: paths.map(fromHere) }),
    ...(given.has('profile') && { profile: given.get('profile') === true && (config.profile || true) }),
    ...(flags.shuffle === false && { seed: undefined }),
    ...(flags.cacheDir && { cacheDir: resolve(flags.cacheDir) }),
    ...(flags.times && { times: resolve(flags.times) }),
    ...(flags.allowLeaks && { allowLeaks: [...(config.allowLeaks ?? []), ...flags.allowLeaks] }),
    exclude: [...(config.exclude ?? []), ...(flags.exclude ?? []).map(fromHere)],
  };
}

/** @param search `false` neither looks for test files nor reads a front end's config. */
export async function prepare(args: Arguments, search = true): Promise<Invocation> {
  const { given, frontEndFlags } = args;
  const named = given.get('config') as string | undefined;
  const runner = named === undefined ? undefined : runnerOfConfig(named);
  const { root, config, projects, sources } = await openConfig(runner ? undefined : named);
  // Paths on the command line are relative to where it was typed, which may be below the config file.
  const cwd = realpathSync.native('.');
  const flags = flagOptions(args, config, relative(root, cwd));
  const paths = given.get('related') ? [] : args.paths;
  const fromCwd = paths.length > 0 || (cwd !== root && named === undefined && !given.get('related'));
  const files = fromCwd ? (paths.length > 0 ? paths : ['.']) : config.files;
  const flagged = given.get('coverage') as boolean | undefined;
  const { exclude, ...overrides } = sharedOptionsOf(flags);
  const chosen = runner
    ? ({ vitest: false, jest: false, [runner]: resolve(named as string) } as const)
    : config;

  const { reporters, vitest, jest, ...own } = { ...withoutUndefined(config), ...flags, files, projects };
  const suite = new Suite(
    { ...own, root, coverage: flagged ?? isEnabled(config.coverage) },
    {
      dialects: dialectsAt(root, chosen),
      overrides,
      base: fromCwd ? cwd : root,
      flags: frontEndFlags,
      watch: given.get('watch') === true,
      configSources: sources,
    },
  );
  const found = search ? await offStandardOutput(() => suite.find()) : NOTHING;
  const foreign: Config[] = found.foreign.toReversed().map(({ options }) => withoutUndefined(options));

  const {
    verbose,
    silent,
    slowest,
    tapVersion,
    reporters: theirs,
    ...options
  } = Object.assign({}, ...foreign, own) as Config & Pick<RunOptions, 'projects'>;
  const reporting = chooseReporters(
    { reporters: reporters ?? theirs, verbose, silent, slowest, tapVersion },
    root,
    flags.reporters ? cwd : root,
  );
  const layers = [...foreign.map(({ coverage }) => coverage), config.coverage];
  const coverage = coverageOptions(...layers, args.coverage);
  const measures = flagged ?? layers.map(isEnabled).findLast((enabled) => enabled !== undefined);
  return {
    options: { ...options, root, coverage: measures ? coverage : false },
    coverage,
    reporting,
    suite,
    found,
  };
}

/** Wraps `startup` and global set-ups where standard output carries a format for programs. */
export function setUpWrapper({ forPrograms }: Reporting): typeof offStandardOutput | undefined {
  return forPrograms ? offStandardOutput : undefined;
}
