// `tapstack mutate` beside Stryker, with their verdicts compared: [name | recipe.json] [--stryker-report path]
// Or alone, with its memory over time: name --alone [--shard i/n]
import { spawnSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { median, showFigures, showGoal } from '../measure.js';
import { type Recipe, readRecipe } from '../suites/recipe.js';
import { clearCaches, environmentOf, run, tapstackBin } from '../suites/runs.js';
import { setUp } from '../suites/set-up.js';
import { failsWhenEdited, type Mutant, mutantsIn, pairsOf } from './compare.js';

const STRYKER = '10.1.1';
const NOTICED = ['Killed', 'Timeout'];

const { values, positionals } = parseArgs({
  options: { alone: { type: 'boolean' }, shard: { type: 'string' }, 'stryker-report': { type: 'string' } },
  allowPositionals: true,
});

function measured(
  folder: string,
  command: (report: string) => string[],
): { seconds: number; mutants: Mutant[] } {
  const { seconds, report, output } = run(folder, command, {});
  if (!report) throw new Error(`There is no report in ${folder}:\n${output.slice(-2_000)}`);
  return { seconds, mutants: mutantsIn(report) };
}

function runStryker({ runner }: Recipe, sources: string, folder: string): ReturnType<typeof measured> {
  return measured(folder, (fileName) => {
    const path = join(folder, 'node_modules/.stryker.json');
    // With a tsconfig, Stryker would want TypeScript installed, only to rewrite its paths.
    const config = { testRunner: runner, mutate: [sources], reporters: ['json'], tsconfigFile: 'none' };
    writeFileSync(path, JSON.stringify({ ...config, jsonReporter: { fileName } }));
    return ['node_modules/@stryker-mutator/core/bin/stryker.js', 'run', path];
  });
}

function compareVerdicts(ours: Mutant[], theirs: Mutant[], { runner }: Recipe, folder: string): void {
  const pairs = pairsOf(ours, theirs);
  const differing = pairs.filter(([one, other]) => one.status !== other.status);
  console.log(`  ${ours.length} mutants here, ${theirs.length} in Stryker, ${pairs.length} in both`);
  console.log(`  ${pairs.length - differing.length} of those have the same verdict`);
  for (const [mutant, { status }] of differing) {
    const fails = failsWhenEdited(mutant, runner, folder);
    const isRight = NOTICED.includes(mutant.status) === fails;
    console.log(
      `  ${mutant.file}:${mutant.location.start.line} ${mutant.mutatorName}: ${mutant.status} here, ${status} in Stryker.`,
      `Really edited, the suite ${fails ? 'fails' : 'passes'} in ${runner}: tapstack is ${isRight ? 'right' : 'WRONG'}.`,
    );
    if (!isRight) process.exitCode = 1;
  }
}

function besideStryker(recipe: Recipe, sources: string): void {
  const { name, runner, devDependencies } = recipe;
  const stryker = { '@stryker-mutator/core': STRYKER, [`@stryker-mutator/${runner}-runner`]: STRYKER };
  const folder = setUp({
    ...recipe,
    name: `${name}-mutate`,
    devDependencies: { ...devDependencies, ...stryker },
  });
  const runOurs = () =>
    measured(folder, (report) => [tapstackBin(), 'mutate', sources, '--reporter', `json=${report}`]);
  clearCaches(folder);
  const ours = runOurs();
  const again = runOurs();
  const kept = values['stryker-report'];
  const theirs = kept
    ? { seconds: undefined, mutants: mutantsIn(readFileSync(kept, 'utf8')) }
    : runStryker(recipe, sources, folder);
  const times = { 'tapstack, cold': ours.seconds, 'tapstack, with nothing changed': again.seconds };
  showFigures(name, { ...times, ...(theirs.seconds && { stryker: theirs.seconds }) }, 's');
  if (theirs.seconds)
    showGoal('tapstack, cold, against stryker', ours.seconds / theirs.seconds, { atMost: 0.1 });
  compareVerdicts(ours.mutants, theirs.mutants, recipe, folder);
}

function alone(recipe: Recipe, sources: string): void {
  const folder = setUp(recipe);
  const [samples, text] = ['.memory', '.mutants'].map((name) => join(folder, 'node_modules', name)) as [
    string,
    string,
  ];
  const probe = pathToFileURL(join(import.meta.dirname, 'memory.child.js')).href;
  const flags = [
    '--no-cache',
    '--reporter',
    `pretty=${text}`,
    ...(values.shard ? ['--shard', values.shard] : []),
  ];
  rmSync(samples, { force: true });
  const { status } = spawnSync(process.execPath, [tapstackBin(), 'mutate', sources, ...flags], {
    cwd: folder,
    env: { ...environmentOf(folder), NODE_OPTIONS: `--import=${probe}`, TAPSTACK_BENCH_MEMORY: samples },
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  if (status !== 0) throw new Error(`tapstack mutate ended with status ${status} in ${folder}.`);
  console.log(`\n${recipe.name}: ${readFileSync(text, 'utf8').trimEnd().split('\n').at(-1)}`);
  const lines = readFileSync(samples, 'utf8').trim().split('\n');
  for (const role of ['host', 'worker']) {
    const sizes = lines
      .filter((line) => line.startsWith(role))
      .map((line) => Number(line.split(' ')[1]) / 2 ** 20);
    const byQuarter = (figure: (values: number[]) => number): Record<string, number> =>
      Object.fromEntries(
        [0, 1, 2, 3].map((at) => [
          `quarter ${at + 1} of the run`,
          figure(sizes.slice((at * sizes.length) / 4, ((at + 1) * sizes.length) / 4)),
        ]),
      );
    showFigures(`Median memory of a ${role}`, byQuarter(median), 'MB');
    showFigures(
      `Most memory of a ${role}`,
      byQuarter((values) => Math.max(0, ...values)),
      'MB',
    );
  }
}

const recipe = readRecipe(positionals[0] ?? 'tldraw-utils');
if (!recipe.mutate) throw new Error(`The recipe ${recipe.name} has no "mutate".`);
(values.alone ? alone : besideStryker)(recipe, recipe.mutate);
