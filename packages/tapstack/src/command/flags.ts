import type { Config } from '../config.js';

export interface Flag {
  /** The name of its value in the help, if it takes one. */
  value?: string;
  /** The value may be left out. */
  optional?: true;
  option?: keyof Config;
  kind?: 'number' | 'list';
  short?: string;
  help: string;
}

export const flagGroups: Record<string, Record<string, Flag>> = {
  'Choosing tests': {
    grep: { value: 'pattern', option: 'grep', short: 't', help: 'names that match a regular expression' },
    tag: { value: 'name', option: 'tags', kind: 'list', help: 'tests with this tag; repeatable' },
    unit: { option: 'unit', help: 'unit tests only' },
    integration: { option: 'integration', help: 'integration tests only' },
    failed: { option: 'failed', help: 'the tests that failed last time' },
    changed: {
      value: 'ref',
      optional: true,
      option: 'changed',
      help: "what Git's changes reach; by default uncommitted",
    },
    related: { help: 'what the files on the command line reach' },
    project: { value: 'name', option: 'project', kind: 'list', help: 'this project only; repeatable' },
    exclude: { value: 'glob', option: 'exclude', kind: 'list', help: 'leave these files out; repeatable' },
    shard: { value: 'i/n', option: 'shard', help: 'part i of n of the files' },
    times: { value: 'report', option: 'times', help: 'balance shards by the times in a json report' },
    'pass-with-no-tests': { option: 'passWithNoTests', help: 'finding no test is no failure' },
    list: { help: 'show lines, kinds and names without running' },
  },
  Running: {
    watch: { short: 'w', help: 'rerun what each change can reach' },
    cache: { option: 'cache', help: 'skip files that passed with the same inputs' },
    'cache-dir': { value: 'path', option: 'cacheDir', help: 'where --cache keeps its results' },
    why: { option: 'why', help: 'say for each file why it ran' },
    jobs: {
      value: 'n',
      option: 'jobs',
      kind: 'number',
      short: 'j',
      help: 'files at once (default: the cores)',
    },
    isolate: { value: 'process', option: 'isolate', help: 'a new process for each file' },
    bail: { option: 'bail', help: 'start nothing more after a failure' },
    environment: { value: 'name', option: 'environment', help: 'node, jsdom or happy-dom' },
    retry: { value: 'n', option: 'retry', kind: 'number', help: 'run a failed test up to n times more' },
    shuffle: { option: 'shuffle', help: 'files and tests in a random order' },
    seed: { value: 'n', option: 'seed', kind: 'number', help: 'repeat a shuffled order' },
    strict: { option: 'strict', help: 'fail on what the suite hides' },
    ci: { option: 'ci', help: 'behave as when CI is set' },
    timeout: { value: 'ms', option: 'timeout', kind: 'number', help: 'the limit of a test that names none' },
    'timeout-scale': {
      value: 'x',
      option: 'timeoutScale',
      kind: 'number',
      help: 'multiply every time limit',
    },
    leaks: { value: 'fail|warn|off', option: 'leaks', help: 'what a leaked timer or server does' },
    'allow-leaks': {
      value: 'package',
      option: 'allowLeaks',
      kind: 'list',
      help: 'its timers and sockets are no leaks; repeatable',
    },
    checks: { value: 'optional', option: 'checks', help: 'a test without a check may pass' },
    update: { option: 'update', short: 'u', help: 'rewrite snapshots' },
    inspect: { help: 'open a debugger port; one job, no limits' },
    'inspect-brk': { help: 'the same, and wait for the debugger' },
    config: { value: 'path', short: 'c', help: 'a tapstack, Vitest or Jest config file' },
  },
  Reporting: {
    reporter: {
      value: 'name[=path]',
      option: 'reporters',
      kind: 'list',
      help: 'pretty, tap, tap-files, junit, json, github,\nhtml or ./your-own.ts; repeatable',
    },
    verbose: { option: 'verbose', help: 'print every sentence' },
    silent: { option: 'silent', help: 'hide what passing tests print' },
    'tap-version': { value: '12|13|14', option: 'tapVersion', kind: 'number', help: 'default: 13' },
    coverage: { help: 'measure lines, branches and functions' },
    threshold: { value: 'score', help: 'mutate fails below this percentage' },
    slowest: { value: 'n', option: 'slowest', kind: 'number', help: 'list the n slowest tests' },
    profile: { help: 'write a .cpuprofile for each file' },
    help: { short: 'h', help: 'show this page' },
    version: { short: 'v', help: 'show the version' },
  },
};

export const flags: ReadonlyMap<string, Flag> = new Map(
  Object.values(flagGroups).flatMap((group) => Object.entries(group)),
);
