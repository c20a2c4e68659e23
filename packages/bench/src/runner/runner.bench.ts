// Generated suites. --quick leaves out the slow peers; --against FOLDER adds another build of packages/tapstack.
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { median, showFigures, showGoal } from '../measure.js';
import { Project } from './project.js';
import { type RunnerName, runners } from './runners.js';
import type { Shape } from './suite.js';
import { timeWatch } from './watch.js';

interface Contest extends Shape {
  title: string;
  cold?: boolean;
  /** The most that it may take of the time of uvu with tsx. */
  goal?: number;
}

const ROUNDS = 9;
/** A runner that takes seconds is far from the lead, so fewer rounds tell enough. */
const SLOW = { ms: 3_000, rounds: 3 };

const contests: Contest[] = [
  { title: '1 file, warm', files: 1, goal: 0.75 },
  { title: '50 files, warm', files: 50 },
  { title: '200 files, warm', files: 200, goal: 0.6 },
  { title: '200 files, cold', files: 200, cold: true },
  { title: '50 files that import 100 modules and lodash, warm', files: 50, heavy: true },
];

const { values: flags } = parseArgs({ options: { quick: { type: 'boolean' }, against: { type: 'string' } } });
const OTHER_BUILD = 'tapstack, another build';
const isPeer = (name: RunnerName): boolean => !/^(?:tapstack|bun|floor)/.test(name);
const names = (Object.keys(runners) as RunnerName[]).filter((name) =>
  name === OTHER_BUILD ? flags.against : !flags.quick || !isPeer(name) || name === 'uvu with tsx',
);

/** They take turns, so that a slow moment of the machine falls on all alike. The first round only warms up. */
function interleave(projects: Project[], cold: boolean): number[] {
  const times = projects.map((): number[] => []);
  for (let round = 0; round <= ROUNDS; round++) {
    for (const [index, project] of projects.entries()) {
      const own = times[index] as number[];
      if (own.length >= SLOW.rounds && median(own) > SLOW.ms) continue;
      if (cold) project.clearCaches();
      const ms = project.time();
      if (round > 0) own.push(ms);
    }
  }
  return times.map(median);
}

for (const contest of contests) {
  const { title, files, heavy, cold = false, goal } = contest;
  const entrants = names.filter((name) => {
    if (heavy) return !name.startsWith('floor');
    return files <= 50 || !(isPeer(name) && runners[name].isolates);
  });
  const times = interleave(
    entrants.map(
      (name) => new Project(name, contest, name === OTHER_BUILD ? resolve(flags.against ?? '') : undefined),
    ),
    cold,
  );
  const figures = Object.fromEntries(entrants.map((name, index) => [name, times[index] as number]));
  showFigures(title, figures, 'ms');
  const share = (name: RunnerName): number => (figures.tapstack as number) / (figures[name] as number);
  console.log(
    `  share of the fastest peer on Node: ${Math.max(...entrants.filter(isPeer).map(share)).toFixed(2)}`,
  );
  if (goal) showGoal('share of uvu with tsx', share('uvu with tsx'), { atMost: goal });
  if (flags.against) showGoal('against the other build', share(OTHER_BUILD), { atMost: 1.1 });
}

const [few = 0, many = 0] = interleave(
  [200, 2_000].map((files) => new Project('tapstack', { files })),
  false,
);
showFigures('Growth, warm', { '200 files': few, '2,000 files': many }, 'ms');
showGoal('2,000 files against 200', many / few, { atMost: 11 });

console.log('\nWatch mode, 200 files');
showGoal('milliseconds from a save to its result', await timeWatch(200, ROUNDS), { atMost: 150 });
