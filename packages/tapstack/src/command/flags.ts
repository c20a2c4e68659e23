import { checkValue, nearest } from '@tapstack/runner/internal';
import type { Config } from '../config.js';
import { configRules } from './config-file.js';
import { UsageError } from './usage-error.js';

interface Flag {
  /** The name of its value in the help, if it takes one. */
  value?: string;
  option?: keyof Config;
  kind?: 'number' | 'list';
  short?: string;
  help: string;
}

export const flagGroups: Record<string, Record<string, Flag>> = {
  'Choosing tests': {
    grep: { value: 'pattern', option: 'grep', help: 'names that match a regular expression' },
    tag: { value: 'name', option: 'tags', kind: 'list', help: 'tests with this tag; repeatable' },
    unit: { option: 'unit', help: 'unit tests only' },
    integration: { option: 'integration', help: 'integration tests only' },
    failed: { option: 'failed', help: 'the tests that failed last time' },
    exclude: { value: 'glob', option: 'exclude', kind: 'list', help: 'leave these files out; repeatable' },
    shard: { value: 'i/n', option: 'shard', help: 'part i of n of the files' },
    list: { help: 'show lines, kinds and names without running' },
  },
  Running: {
    watch: { short: 'w', help: 'rerun what each change can reach' },
    jobs: {
      value: 'n',
      option: 'jobs',
      kind: 'number',
      short: 'j',
      help: 'files at once (default: the cores)',
    },
    isolate: { value: 'process', option: 'isolate', help: 'a new process for each file' },
    bail: { option: 'bail', help: 'start nothing more after a failure' },
    'timeout-scale': {
      value: 'x',
      option: 'timeoutScale',
      kind: 'number',
      help: 'multiply every time limit',
    },
    leaks: { value: 'fail|warn|off', option: 'leaks', help: 'what a leaked timer or server does' },
    update: { option: 'update', short: 'u', help: 'rewrite snapshots' },
    inspect: { help: 'open a debugger port; one job, no limits' },
    'inspect-brk': { help: 'the same, and wait for the debugger' },
    config: { value: 'path', help: 'instead of tapstack.config.ts' },
  },
  Reporting: {
    reporter: {
      value: 'name[=path]',
      option: 'reporters',
      kind: 'list',
      help: 'pretty, tap, tap-files, junit, json, github,\nhtml or ./your-own.ts; repeatable',
    },
    verbose: { option: 'verbose', help: 'print every sentence' },
    'tap-version': { value: '12|13|14', option: 'tapVersion', kind: 'number', help: 'default: 13' },
    coverage: { help: 'measure lines, branches and functions' },
    slowest: { value: 'n', option: 'slowest', kind: 'number', help: 'list the n slowest tests' },
    profile: { help: 'write a .cpuprofile for each file' },
    help: { short: 'h', help: 'show this page' },
    version: { short: 'v', help: 'show the version' },
  },
};

const flags = new Map(Object.values(flagGroups).flatMap((group) => Object.entries(group)));

/** What people who come from other runners type. */
const foreign: Record<string, string> = {
  '-t': '--grep',
  '-g': '--grep',
  '--testNamePattern': '--grep',
  '--runInBand': '--jobs 1',
  '--maxWorkers': '--jobs',
  '--updateSnapshot': '--update',
  '--onlyFailures': '--failed',
  '--testTimeout': '--timeout-scale',
};

export interface Arguments {
  paths: string[];
  /** The flags that stand for options of the config file. */
  options: Config;
  /** Every flag that was given, with its last value. */
  given: Map<string, string | undefined>;
}

function unknownFlag(typed: string): UsageError {
  const near = nearest(typed.replace(/^-+/, ''), [...flags.keys()]);
  const meant = foreign[typed] ?? (near && typed.length > 3 && `--${near}`);
  const advice = meant ? `Did you mean ${meant}?` : 'tapstack --help lists them.';
  return new UsageError('BAD_FLAG', `There is no flag ${typed}. ${advice}`);
}

export function readArguments(args: string[]): Arguments {
  const result: Arguments = { paths: [], options: {}, given: new Map() };
  if (args.length === 0) return result;
  const options = result.options as Record<string, unknown>;
  const { tokens } = process.getBuiltinModule('node:util').parseArgs({
    args,
    strict: false,
    tokens: true,
    options: Object.fromEntries(
      [...flags].map(([name, { value, short }]) => [
        name,
        { type: value ? 'string' : 'boolean', ...(short && { short }) },
      ]),
    ),
  });
  for (const token of tokens) {
    if (token.kind === 'positional') result.paths.push(token.value);
    if (token.kind !== 'option') continue;
    const { name, value, rawName, inlineValue, index } = token;
    const flag = flags.get(name);
    // `-watch` is a long flag that lacks a dash, not five short ones.
    if (!flag || /^-[a-z]{3}/i.test(args[index] ?? ''))
      throw unknownFlag(args[index]?.split('=')[0] ?? rawName);
    if (!flag.value && value !== undefined) throw new UsageError('BAD_FLAG', `--${name} takes no value.`);
    if (flag.value && (!value || (!inlineValue && value.startsWith('--')))) {
      throw new UsageError('BAD_FLAG', `--${name} needs a value: --${name} <${flag.value}>.`);
    }
    result.given.set(name, value);
    if (!flag.option) continue;
    const earlier = (options[flag.option] ?? []) as string[];
    const number = flag.kind === 'number' && !Number.isNaN(Number(value)) ? Number(value) : undefined;
    options[flag.option] = flag.kind === 'list' ? [...earlier, value] : (number ?? value ?? true);
    checkValue(`--${name}`, options[flag.option], configRules[flag.option]);
  }
  return result;
}
