import { installCommand } from '@tapstack/dialect/install';
import type { JestOptions } from '../config/options.js';
import { JestError } from '../problems/jest-error.js';

const { readFileSync } = process.getBuiltinModule('node:fs');
const { createRequire } = process.getBuiltinModule('node:module');
const { join } = process.getBuiltinModule('node:path');

/** The environment of one test file. */
export interface EnvironmentChoice {
  /** The module of its class. Jest's own for Node has none here, as it would add nothing to Node's globals. */
  path: string | undefined;
  options: Record<string, unknown>;
  pragmas: Record<string, string>;
}

function resolveEnvironment(name: string, { config, install }: JestOptions): string {
  const written = name.replace(/^<rootDir>/, () => config.rootDir);
  for (const specifier of [`jest-environment-${written}`, written, `${written}.ts`]) {
    // Without the package of this name, `jsdom` would find the library itself.
    if (specifier === 'jsdom') break;
    for (const folder of [config.rootDir, install.config]) {
      try {
        return createRequire(join(folder, 'package.json')).resolve(specifier);
      } catch {
        // The next place may have it.
      }
    }
  }
  const advice =
    name === 'jsdom' ? ` Run: ${installCommand(config.rootDir, ['jest-environment-jsdom'])}` : '';
  throw new JestError('JEST_ENVIRONMENT', `The test environment "${name}" was not found.${advice}`);
}

function parseOptions(text: string | undefined): object {
  try {
    return JSON.parse(text ?? '{}');
  } catch {
    throw new JestError('JEST_ENVIRONMENT', `@jest-environment-options takes JSON, not: ${text}`);
  }
}

/** @param flag The value of `--env`, which the file's docblock overrules. */
export function chooseEnvironment(
  pragmas: Record<string, string>,
  options: JestOptions,
  flag: string | undefined,
): EnvironmentChoice {
  const { config } = options;
  const name = pragmas['jest-environment'] ?? flag;
  const path = name ? resolveEnvironment(name, options) : config.testEnvironment;
  return {
    path: /[\\/]node_modules[\\/]jest-environment-node[\\/]/.test(path) ? undefined : path,
    options: { ...config.testEnvironmentOptions, ...parseOptions(pragmas['jest-environment-options']) },
    pragmas,
  };
}

/** The export conditions that the environment will probably ask for. Only its instance knows for sure. */
export function likelyConditions({ path, options }: EnvironmentChoice): string[] {
  if (Array.isArray(options.customExportConditions)) return options.customExportConditions;
  const isJsdom = path && `${path}${readFileSync(path, 'utf8')}`.includes('jest-environment-jsdom');
  return isJsdom ? ['browser'] : ['node', 'node-addons'];
}
