import { PASSED_ON } from './project-definition.js';
import type { ViteConfig } from './types.js';

/** Whatever isn't listed is named in a message, so an option that a later Vitest adds is never dropped silently. */
const HONOURED = new Set([
  ...PASSED_ON,
  ...['name', 'root', 'dir', 'mode', 'include', 'exclude', 'includeSource', 'projects', 'workspace', 'alias'],
  ...['globals', 'environment', 'environmentOptions', 'env', 'provide', 'setupFiles', 'globalSetup', 'css'],
  ...['snapshotSerializers', 'snapshotFormat', 'snapshotEnvironment', 'resolveSnapshotPath', 'update'],
  ...['testTimeout', 'hookTimeout', 'maxConcurrency', 'allowOnly', 'retry', 'fakeTimers', 'chaiConfig'],
  ...[
    'sequence',
    'deps',
    'server',
    'coverage',
    'reporters',
    'outputFile',
    'silent',
    'bail',
    'testNamePattern',
  ],
  ...['execArgv', 'maxWorkers', 'fileParallelism', 'dangerouslyIgnoreUnhandledErrors', 'onUnhandledError'],
  'environmentMatchGlobs',
  // These have a sentence of their own when they are on.
  ...['browser', 'typecheck'],
]);

/** Values that ask for what tapstack does anyway. */
const AS_EVER: Record<string, unknown> = {
  isolate: true,
  pool: 'forks',
  injectCjsGlobals: true,
};

/** The options of a project that have no effect under tapstack. */
export function ignoredOptions({ test = {}, resolve }: ViteConfig): string[] {
  const isIdle = (key: string, value: unknown): boolean =>
    value === undefined ||
    (key in AS_EVER
      ? value === AS_EVER[key]
      : value === false || (Array.isArray(value) && value.length === 0));
  const others = (prefix: string, table: object | undefined, known: string[]): string[] =>
    Object.keys(table ?? {}).flatMap((key) => (known.includes(key) ? [] : `${prefix}.${key}`));
  return [
    ...Object.entries(test).flatMap(([key, value]) => (HONOURED.has(key) || isIdle(key, value) ? [] : key)),
    ...others('sequence', test.sequence, ['hooks', 'setupFiles', 'concurrent', 'shuffle', 'seed']),
    ...others('deps', test.deps, [
      'inline',
      'moduleDirectories',
      ...(test.deps?.interopDefault ? ['interopDefault'] : []),
    ]),
    ...others('server.deps', test.server?.deps, ['inline', 'external']),
    ...(test.snapshotFormat?.compareKeys instanceof Function ? ['snapshotFormat.compareKeys'] : []),
    ...(typeof test.retry === 'object' && typeof test.retry.condition === 'function'
      ? ['retry.condition']
      : []),
    ...(resolve?.preserveSymlinks ? ['resolve.preserveSymlinks'] : []),
  ];
}
