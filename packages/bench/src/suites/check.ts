import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Recipe } from './recipe.js';
import { type RunOptions, runOwnRunner, runTapstack, type SuiteRun } from './runs.js';
import { digest, setUp, setUpBroken, suitesHome } from './set-up.js';

export interface Comparison {
  theirs: string[];
  ours: SuiteRun;
  /** A line for each verdict that only one of the runners gave. */
  differences: string[];
}

/** Tests may share a name, so each of `taken` removes one of `all`. */
function without(all: string[], taken: string[]): string[] {
  const left = new Map<string, number>();
  for (const item of taken) left.set(item, (left.get(item) ?? 0) + 1);
  return all.filter((item) => {
    const count = left.get(item) ?? 0;
    left.set(item, count - 1);
    return count <= 0;
  });
}

export function differencesOf({ runner }: Recipe, theirs: string[], ours: string[]): string[] {
  return [
    ...without(theirs, ours).map((verdict) => `only ${runner}: ${verdict}`),
    ...without(ours, theirs).map((verdict) => `only tapstack: ${verdict}`),
  ];
}

export function countFailed(verdicts: string[]): number {
  return verdicts.filter((verdict) => verdict.startsWith('failed')).length;
}

/** The own runner takes long and its verdicts don't change, so they are stored. */
function ownVerdicts(recipe: Recipe, folder: string, options: RunOptions, afresh: boolean): string[] {
  const key = digest([recipe, folder, options.node ?? process.execPath]);
  const path = join(suitesHome, '.verdicts', `${recipe.name}-${key}.json`);
  if (!afresh && existsSync(path)) return JSON.parse(readFileSync(path, 'utf8'));
  const { verdicts } = runOwnRunner(recipe.runner, folder, { node: options.node });
  mkdirSync(join(suitesHome, '.verdicts'), { recursive: true });
  writeFileSync(path, JSON.stringify(verdicts));
  return verdicts;
}

/** Compares every verdict of a recipe's suite with its own runner's. `broken` puts the recipe's fault in first. */
export function checkSuite(recipe: Recipe, options: RunOptions & { broken?: boolean } = {}): Comparison {
  const folder = options.broken ? setUpBroken(recipe) : setUp(recipe);
  const compare = (afresh: boolean): Comparison => {
    const theirs = ownVerdicts(recipe, folder, options, afresh);
    const ours = runTapstack(folder, options);
    return { theirs, ours, differences: differencesOf(recipe, theirs, ours.verdicts) };
  };
  const first = compare(false);
  // Some of these tests read the real clock, and now and then fail under either runner.
  if (first.differences.length > 0) console.log(`Running both again, for:\n${first.differences.join('\n')}`);
  const { theirs, ours, differences } = first.differences.length > 0 ? compare(true) : first;
  if (options.broken && countFailed(theirs) <= recipe.failed) differences.push('no test notices the fault');
  return { theirs, ours, differences };
}
