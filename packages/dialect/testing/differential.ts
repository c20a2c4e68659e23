// For the front ends' long tests: runs the same files under the real runner and under tapstack.
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { type Files, scratch } from '../../../scripts/testing/scratch.js';
import type { OwnRunner } from '../../bench/src/suites/recipe.js';
import { type RunOptions, runOwnRunner, runTapstack, type SuiteRun } from '../../bench/src/suites/runs.js';
import { installOnce } from '../../bench/src/suites/set-up.js';

export { checkSuite } from '../../bench/src/suites/check.js';
export { readRecipe } from '../../bench/src/suites/recipe.js';
export { runOwnRunner, runTapstack };

/** A throwaway project with these files, whose `node_modules` holds these packages. They are installed once. */
export function projectWith(packages: Record<string, string>, files: Files): string {
  const folder = scratch({ 'package.json': '{ "private": true }', ...files });
  symlinkSync(join(installOnce(packages), 'node_modules'), join(folder, 'node_modules'), 'junction');
  return folder;
}

/** Runs a project under both runners. Compare the two `verdicts`, which are sorted. */
export function runBoth(
  runner: OwnRunner,
  folder: string,
  options?: RunOptions,
): { theirs: SuiteRun; ours: SuiteRun } {
  return { theirs: runOwnRunner(runner, folder, options), ours: runTapstack(folder, options) };
}
