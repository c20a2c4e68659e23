// The result cache on a published suite: [--recipe name] [--rounds n]
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { median, showFigures, showGoal } from '../measure.js';
import { readRecipe } from '../suites/recipe.js';
import { runTapstack, type SuiteRun } from '../suites/runs.js';
import { setUp, suitesHome } from '../suites/set-up.js';

const { values } = parseArgs({
  options: { recipe: { type: 'string', default: 'zod' }, rounds: { type: 'string', default: '3' } },
});
const recipe = readRecipe(values.recipe);
const folder = setUp(recipe);
const results = join(suitesHome, '.results', recipe.name);
const withCache = (): SuiteRun => runTapstack(folder, { args: ['--cache', '--cache-dir', results] });

const contenders = {
  'a full run': () => runTapstack(folder),
  'a full run that records': () => {
    rmSync(results, { recursive: true, force: true });
    return withCache();
  },
  'nothing changed': withCache,
};
// This one fills the cache of compiled modules.
const expected = String(runTapstack(folder).verdicts);
const rounds = Array.from({ length: Number(values.rounds) }, () =>
  Object.values(contenders).map((run) => run()),
);
const seconds = (at: number): number => median(rounds.map((runs) => runs[at]?.seconds ?? Number.NaN));
const ran = (rounds.at(-1)?.at(-1)?.report ?? '')
  .split('\n')
  .filter((line) => line.includes('"file:end"') && !JSON.parse(line).cached);

showFigures(
  recipe.name,
  Object.fromEntries(Object.keys(contenders).map((name, at) => [name, seconds(at)])),
  's',
);
showGoal('recording against a full run', seconds(1) / seconds(0), { atMost: 1.1 });
showGoal('seconds with nothing changed', seconds(2), { atMost: 0.3 });
showGoal('files that needed a worker', ran.length, { atMost: 0 });
if (rounds.flat().some(({ verdicts }) => String(verdicts) !== expected)) {
  console.log('  VERDICTS DIFFER');
  process.exitCode = 1;
}
