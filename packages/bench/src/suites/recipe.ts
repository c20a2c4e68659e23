import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join } from 'node:path';

export type OwnRunner = 'vitest' | 'jest';

/** How to turn a published package that ships its tests into a project that runs them. */
export interface Recipe {
  name: string;
  /** As for `npm pack`, with an exact version. */
  package: string;
  runner: OwnRunner;
  /** The counts under its own runner. */
  passed: number;
  failed: number;
  devDependencies: Record<string, string>;
  /** Globs of tests that need something that the package doesn't ship. */
  remove: string[];
  /** Configs that the package doesn't ship, by path. */
  files: Record<string, string>;
  /** An edit of the source that some of the tests notice. */
  fault?: { file: string; from: string; to: string };
  /** The sources for the benchmark of mutation testing. */
  mutate?: string;
  /** The config restated for `bun test`. */
  bun?: { args: string[]; preload?: string };
}

const folder = join(
  dirname(createRequire(import.meta.url).resolve('@tapstack/bench/package.json')),
  'recipes',
);

export function recipeNames(): string[] {
  return readdirSync(folder).map((file) => basename(file, '.json'));
}

/** Reads one of our recipes by its name, or any other by the path of its `.json` file. */
export function readRecipe(nameOrPath: string): Recipe {
  const isPath = nameOrPath.endsWith('.json');
  if (!isPath && !recipeNames().includes(nameOrPath)) {
    throw new Error(`There is no recipe "${nameOrPath}". Choose from: ${recipeNames().join(', ')}.`);
  }
  const path = isPath ? nameOrPath : join(folder, `${nameOrPath}.json`);
  return { ...JSON.parse(readFileSync(path, 'utf8')), name: basename(path, '.json') };
}
