// Looks for signs of Vitest and Jest in a project, without loading either front end.
import type { Dialect } from '@tapstack/runner/internal';
import type { Config } from '../config.js';
import { foldersUpFrom, readManifest, textOf, withExtensions } from './config-search.js';
import { UsageError } from './usage-error.js';

const { existsSync } = process.getBuiltinModule('node:fs');
const { basename, join, resolve } = process.getBuiltinModule('node:path');

type Name = 'vitest' | 'jest';
type Signs = Pick<Dialect, 'sign' | 'configFile'>;

/** The package that a root lies in. */
interface Package {
  folder: string;
  manifest: Record<string, unknown>;
  /** The nearest file with one of these names. */
  find(names: string[]): string | undefined;
}

const RUNNERS = {
  vitest: {
    title: 'Vitest',
    modules: ['vitest'],
    helper: 'vi',
    packages: ['vitest'],
    frontEnd: '@tapstack/vitest/front-end',
  },
  jest: {
    title: 'Jest',
    modules: ['@jest/globals'],
    helper: 'jest',
    packages: ['jest', 'jest-cli', 'ts-jest', '@jest/globals'],
    frontEnd: '@tapstack/jest/front-end',
  },
};

function packageAround(root: string): Package {
  const folders = [...foldersUpFrom(root)];
  const [folder = root] = folders.at(-1) ?? [];
  const find = (wanted: string[]): string | undefined =>
    folders.flatMap(([at, names]) =>
      wanted.filter((name) => names.includes(name)).map((name) => join(at, name)),
    )[0];
  return { folder, manifest: readManifest(folder), find };
}

const calls = (script: unknown, name: Name): boolean =>
  new RegExp(`(?:^|[\\s/])${name}(?:\\.js)?(?:\\s|$)`).test(String(script));

/** In a monorepo the runner may be installed at the top, and a package only calls it. */
function dependsOn({ manifest }: Package, name: Name): boolean {
  const declared = { ...Object(manifest.dependencies), ...Object(manifest.devDependencies) };
  return (
    RUNNERS[name].packages.some((each) => each in declared) ||
    Object.values(Object(manifest.scripts)).some((script) => calls(script, name))
  );
}

function vitestSigns(found: Package): Signs {
  const own = found.find(withExtensions('vitest.config'));
  const vite = found.find(withExtensions('vite.config'));
  const workspace = found.find(
    ['vitest.workspace', 'vitest.projects'].flatMap((stem) => [...withExtensions(stem), `${stem}.json`]),
  );
  const isConfigured = own || workspace || (vite && /\bvitest\b|\btest\s*:\s*\{/.test(textOf(vite)));
  return {
    configFile: own ?? vite,
    sign: isConfigured ? 'config' : dependsOn(found, 'vitest') ? 'dependency' : undefined,
  };
}

/** The file that the `test` script hands to Jest. */
function jestConfigInScript({ folder, manifest }: Package): string | undefined {
  const [, named] =
    /\bjest(?:\.js)?\s(?:[^&|;]*?\s)?(?:--config|-c)[ =]["']?([^\s"']+)/.exec(
      String(Object(manifest.scripts).test),
    ) ?? [];
  const path = named && resolve(folder, named);
  return path && existsSync(path) ? path : undefined;
}

function jestSigns(found: Package): Signs {
  const inManifest = found.manifest.jest ? join(found.folder, 'package.json') : undefined;
  const configFile =
    found.find([...withExtensions('jest.config'), 'jest.config.json']) ??
    inManifest ??
    jestConfigInScript(found);
  return { configFile, sign: configFile ? 'config' : dependsOn(found, 'jest') ? 'dependency' : undefined };
}

/** Whose config the file after `--config` is. Undefined for tapstack's own. */
export function runnerOfConfig(path: string): Name | undefined {
  const name = basename(path);
  const text = textOf(path);
  if (name.includes('tapstack') || /['"]tapstack['"]/.test(text)) return undefined;
  if (/vite(?:st)?\b/.test(name) || /['"]vite(?:st\/config)?['"]/.test(text)) return 'vitest';
  const hasJestOption =
    /\b(?:preset|rootDir|transform|moduleNameMapper|test(?:Environment|Match|Regex))\b/.test(text);
  const isJest =
    /jest|\.json$/.test(name) ||
    ((hasJestOption || /jest/.test(text)) && dependsOn(packageAround(process.cwd()), 'jest'));
  return isJest ? 'jest' : undefined;
}

/** The runners whose tests may run, the one that the project's `test` script calls first. */
export function dialectsAt(root: string, chosen: Pick<Config, Name>): Dialect[] {
  const found = packageAround(root);
  const names: Name[] = calls(Object(found.manifest.scripts).test, 'jest')
    ? ['jest', 'vitest']
    : ['vitest', 'jest'];
  return names.flatMap((name): Dialect[] => {
    const choice = chosen[name];
    if (choice === false) return [];
    const named = choice === undefined ? undefined : resolve(root, choice);
    if (named && !existsSync(named))
      throw new UsageError('BAD_CONFIG', `There is no config file at ${named}.`);
    const signs: Signs = named
      ? { sign: 'config', configFile: named }
      : (name === 'vitest' ? vitestSigns : jestSigns)(found);
    const { title, modules, helper, frontEnd } = RUNNERS[name];
    const entry = (): string =>
      process.getBuiltinModule('node:module').createRequire(__filename).resolve(frontEnd);
    return [{ name, title, modules, helper, ...signs, entry }];
  });
}
