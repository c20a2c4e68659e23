// Published Vitest and Jest suites under their own runner and under tapstack:
// [name | recipe.json | vitest | jest]… [--check | --broken | --watch] [--rounds n] [--peer-rounds n]
import { parseArgs } from 'node:util';
import { median, showFigures, showGoal } from '../measure.js';
import { checkSuite, countFailed, differencesOf } from './check.js';
import { type Recipe, readRecipe, recipeNames } from './recipe.js';
import { clearCaches, runBun, runOwnRunner, runTapstack, type SuiteRun } from './runs.js';
import { setUp } from './set-up.js';
import { timeSaves } from './watch.js';

type Times = Record<string, number>;

const UNISOLATED = 'vitest, threads, no isolation';
const GOALS = [
  { runner: 'vitest', ours: 'tapstack', peer: 'vitest', atMost: 0.2 },
  { runner: 'vitest', ours: 'tapstack', peer: UNISOLATED, atMost: 1 },
  { runner: 'vitest', ours: 'tapstack, cold', peer: 'vitest, cold', atMost: 0.35 },
  { runner: 'vitest', ours: 'tapstack', peer: 'bun', atMost: 1 },
  { runner: 'jest', ours: 'tapstack', peer: 'jest', atMost: 0.5 },
  { runner: 'jest', ours: 'tapstack, cold', peer: 'jest, cold', atMost: 1 },
];

const { values, positionals } = parseArgs({
  options: {
    check: { type: 'boolean' },
    broken: { type: 'boolean' },
    rounds: { type: 'string', default: '3' },
    // The suite's own runner takes most of the time.
    'peer-rounds': { type: 'string', default: '1' },
    watch: { type: 'boolean' },
  },
  allowPositionals: true,
});

function showAgreement(name: string, count: number, differences: string[]): void {
  console.log(`${name}: ${differences.length === 0 ? `all ${count} verdicts agree` : 'VERDICTS DIFFER'}`);
  for (const difference of differences.slice(0, 10)) console.log(`  ${difference}`);
  if (differences.length > 10) console.log(`  and ${differences.length - 10} more`);
  if (differences.length > 0) process.exitCode = 1;
}

/** The first run of each contender is the cold one. They take turns, so that a slow moment falls on all alike. */
function time(recipe: Recipe): Times {
  const { name, runner, bun } = recipe;
  const folder = setUp(recipe);
  const contenders = new Map<string, () => SuiteRun>([
    ['tapstack', () => runTapstack(folder)],
    [runner, () => runOwnRunner(runner, folder)],
  ]);
  if (runner === 'vitest') {
    contenders.set(UNISOLATED, () =>
      runOwnRunner(runner, folder, { args: ['--pool=threads', '--no-isolate'] }),
    );
  }
  if (bun) contenders.set('bun', () => runBun(bun, folder));
  const runs = new Map<string, SuiteRun[]>();
  clearCaches(folder);
  for (let round = 0; round <= Number(values.rounds); round++) {
    for (const [contender, run] of contenders) {
      // Vitest's second mode finds the caches of its first, so it has no cold run. Nor has Bun, whose cache is global.
      if (round === 0 && (contender === UNISOLATED || contender === 'bun')) continue;
      if (contender === runner && round > Number(values['peer-rounds'])) continue;
      const label = round === 0 ? `${contender}, cold` : contender;
      runs.set(label, [...(runs.get(label) ?? []), run()]);
    }
  }
  const times = Object.fromEntries(
    [...runs].map(([label, own]) => [label, median(own.map(({ seconds }) => seconds))]),
  );
  const verdicts = (label: string): string[] => runs.get(label)?.at(-1)?.verdicts ?? [];
  showFigures(name, times, 's');
  console.log(
    `  failed: ${[...contenders.keys()].map((one) => `${countFailed(verdicts(one))} in ${one}`).join('; ')}`,
  );
  showAgreement(
    `  ${name}`,
    verdicts(runner).length,
    differencesOf(recipe, verdicts(runner), verdicts('tapstack')),
  );
  return times;
}

function recipesFor(word: string): Recipe[] {
  if (word !== 'vitest' && word !== 'jest') return [readRecipe(word)];
  return recipeNames()
    .map(readRecipe)
    .filter(({ runner }) => runner === word);
}

const recipes = (positionals.length > 0 ? positionals : ['vitest', 'jest']).flatMap(recipesFor);
if (values.watch) {
  for (const recipe of recipes) {
    if (!recipe.fault) continue;
    const ms = await timeSaves(setUp(recipe), recipe.fault.file, Number(values.rounds));
    showGoal(`${recipe.name}, from a save of ${recipe.fault.file} to the first result, in ms`, ms, {
      atMost: 200,
    });
  }
} else if (values.check || values.broken) {
  for (const recipe of recipes) {
    const { theirs, ours, differences } = checkSuite(recipe, { broken: values.broken ?? false });
    showAgreement(
      `${recipe.name} (${countFailed(theirs)} failing, ${ours.seconds.toFixed(1)} s)`,
      theirs.length,
      differences,
    );
  }
} else {
  const all = recipes.map(time);
  console.log('\nGeometric means');
  for (const { runner, ours, peer, atMost } of GOALS) {
    const logs = all
      .filter((times) => runner in times && peer in times)
      .map((times) => Math.log((times[ours] as number) / (times[peer] as number)));
    const mean = Math.exp(logs.reduce((sum, log) => sum + log, 0) / logs.length);
    if (logs.length > 0) showGoal(`${ours} against ${peer}, ${logs.length} suites`, mean, { atMost });
  }
}
