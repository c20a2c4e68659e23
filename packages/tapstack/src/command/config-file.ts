import {
  checkCoverage,
  checkRecord,
  commonRules,
  count,
  coverageRules,
  flag,
  loadOwnModule,
  oneOf,
  type Rule,
} from '@tapstack/runner/internal';
import type { Config } from '../config.js';
import { UsageError, whyNotLoaded } from './usage-error.js';

const { existsSync, readdirSync } = process.getBuiltinModule('node:fs');
const { basename, dirname, join, resolve } = process.getBuiltinModule('node:path');

const EXTENSIONS = ['ts', 'mts', 'cts', 'js', 'mjs', 'cjs'];

const isReporter = (value: unknown): boolean =>
  typeof value === 'string'
    ? value !== ''
    : typeof (value as { report?: unknown } | null)?.report === 'function';

export const configRules: Record<keyof Config, Rule> = {
  ...commonRules,
  reporters: ['a list of names or reporters', (value) => Array.isArray(value) && value.every(isReporter)],
  verbose: flag,
  slowest: count,
  tapVersion: oneOf(12, 13, 14),
};

export interface Project {
  root: string;
  config: Config;
  /** The config file and the project's files that it imports, or where one would be. */
  sources(): string[];
}

/** Looks in the working directory, and above it as far as the package that it is in. */
function findConfig(): string | undefined {
  for (let folder = process.cwd(); ; folder = dirname(folder)) {
    let names: string[];
    try {
      names = readdirSync(folder);
    } catch {
      return undefined;
    }
    const [first, second] = names.filter((name) =>
      EXTENSIONS.some((end) => name === `tapstack.config.${end}`),
    );
    if (second) throw new UsageError('BAD_CONFIG', `${folder} has both ${first} and ${second}. Keep one.`);
    if (first) return join(folder, first);
    if (names.includes('package.json') || dirname(folder) === folder) return undefined;
  }
}

export async function openProject(named: string | undefined): Promise<Project> {
  const path = named === undefined ? findConfig() : resolve(named);
  if (!path)
    return {
      root: process.cwd(),
      config: {},
      sources: () => EXTENSIONS.map((end) => resolve(`tapstack.config.${end}`)),
    };
  if (!existsSync(path)) throw new UsageError('BAD_CONFIG', `There is no config file at ${path}.`);
  const root = dirname(path);
  const name = basename(path);
  const { exports, reached } = await loadOwnModule(root, path).catch((thrown) => {
    throw new UsageError('BAD_CONFIG', `${name} did not load: ${whyNotLoaded(thrown)}`);
  });
  const config = await exports.default;
  if (config === undefined) {
    throw new UsageError(
      'BAD_CONFIG',
      `${name} has no default export. Write: export default defineConfig({ … }).`,
    );
  }
  checkRecord(name, config, configRules);
  checkCoverage(name, (config as Config).coverage, { ...coverageRules, enabled: flag });
  return { root, config: config as Config, sources: () => [path, ...reached()] };
}
