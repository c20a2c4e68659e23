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
const withCache = (...more: string[]): SuiteRun =>
  runTapstack(folder, { args: ['--cache', '--cache-dir', results, ...more] });

function filesThatRan({ report }: SuiteRun): string[] {
  const ends = report.split('\n').flatMap((line) => (line.includes('"file:end"') ? JSON.parse(line) : []));
  return ends.filter(({ cached }) => !cached).map(({ file }) => file);
}

function round() {
  const full = runTapstack(folder);
  rmSync(results, { recursive: true, force: true });
  const recording = withCache();
  const unchanged = withCache();
  // A file that starts a process or opens a connection always runs.
  const cacheable = withCache(...filesThatRan(unchanged).flatMap((file) => ['--exclude', file]));
  return { full, recording, unchanged, cacheable };
}

// This one fills the cache of compiled modules.
const expected = runTapstack(folder).verdicts;
const rounds = Array.from({ length: Number(values.rounds) }, round);
const seconds = (name: keyof ReturnType<typeof round>): number =>
  median(rounds.map((runs) => runs[name].seconds));
const alwaysRun = new Set(rounds.flatMap(({ unchanged }) => filesThatRan(unchanged)));

showFigures(
  recipe.name,
  {
    'a full run': seconds('full'),
    'a full run that records': seconds('recording'),
    'nothing changed': seconds('unchanged'),
    'the same, of the cacheable files': seconds('cacheable'),
  },
  's',
);
console.log(`  never cached: ${[...alwaysRun].join(', ') || 'none'}`);
showGoal('recording against a full run', seconds('recording') / seconds('full'), { atMost: 1.1 });
showGoal('seconds with nothing changed', seconds('unchanged'), { atMost: 0.3 });
showGoal('files that needed a worker', alwaysRun.size, { atMost: 0 });
showGoal('seconds for the cacheable files', seconds('cacheable'), { atMost: 0.3 });
for (const [name, { verdicts }] of rounds.flatMap(({ cacheable, ...whole }) => Object.entries(whole))) {
  if (String(verdicts) === String(expected)) continue;
  const odd = verdicts.find((verdict) => !expected.includes(verdict)) ?? 'a test is missing';
  console.log(`  VERDICTS DIFFER between the first run and the ${name} one: ${odd}`);
  process.exitCode = 1;
}
