// What every file of a project depends on, besides what it reads itself.
import type { Settings } from '../../protocol/messages.js';
import { type Fingerprints, hash } from './fingerprints.js';
import { conceal, type PortablePaths } from './portable.js';
import type { Environment } from './variables.js';

const { join } = process.getBuiltinModule('node:path');

/** A hash for each condition, under the words that `--why` has for it. */
export type Conditions = Record<string, string>;

/** The variables as a project's workers start with them. */
export function environmentOf(settings: Settings): Environment {
  return { NODE_ENV: 'test', ...process.env, ...settings.env };
}

export function conditionsOf(
  settings: Settings,
  nodeArgs: readonly string[],
  paths: PortablePaths,
  disk: Fingerprints,
): Conditions {
  // Variables count only where they are read, and the rest changes no verdict of a file that passes.
  const { root, cacheDir, watch, bail, profileFolder, env, extensions = [], ...options } = settings;
  const portable = (value: unknown): string => hash(JSON.stringify(conceal(value, paths.placeholders)));
  const ownFiles = [join(__dirname, '../package.json'), join(__dirname, 'worker-main.cjs')];
  const offsets = [0, 6].map((month) => new Date(2020, month).getTimezoneOffset());
  return {
    'the version of Node': portable([process.version, process.arch]),
    'the version of tapstack': portable(
      [...ownFiles, ...extensions.map(({ module }) => module)].map(disk.read),
    ),
    'the time zone': portable(offsets),
    'the config': portable(extensions.map(({ name, options }) => [name, options])),
    'an option or a flag': portable([options, nodeArgs]),
  };
}
