import { median, showFigures, showGoal } from '../measure.js';
import { Project } from './project.js';
import { type RunnerName, runners } from './runners.js';
import type { Shape } from './suite.js';
import { timeWatch } from './watch.js';

interface Contest extends Shape {
  title: string;
  cold?: boolean;
  goal: number;
}

const ROUNDS = 9;
/** A runner that takes seconds is far from the lead, so fewer rounds tell enough. */
const SLOW = { ms: 3_000, rounds: 3 };

const contests: Contest[] = [
  { title: '1 file, warm', files: 1, goal: 0.6 },
  { title: '50 files, warm', files: 50, goal: 0.6 },
  { title: '200 files, warm', files: 200, goal: 0.5 },
  { title: '200 files, cold', files: 200, cold: true, goal: 0.5 },
  { title: '50 files that import 100 modules and lodash, warm', files: 50, heavy: true, goal: 0.2 },
];

const names = Object.keys(runners) as RunnerName[];
const isPeer = (name: RunnerName): boolean => !/^(?:tapstack|bun|floor)/.test(name);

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
    if (heavy) return runners[name].isolates || name === 'uvu with tsx';
    return files <= 50 || !(isPeer(name) && runners[name].isolates);
  });
  const times = interleave(
    entrants.map((name) => new Project(name, contest)),
    cold,
  );
  const figures = Object.fromEntries(entrants.map((name, index) => [name, times[index] as number]));
  showFigures(title, figures, 'ms');
  const rivals = entrants.filter((name) => isPeer(name) && (!heavy || runners[name].isolates));
  const fastest = Math.min(...rivals.map((name) => figures[name] as number));
  showGoal(
    `share of the fastest peer${heavy ? ' that isolates' : ''}`,
    (figures.tapstack as number) / fastest,
    { atMost: goal },
  );
}

const [few = 0, many = 0] = interleave(
  [200, 2_000].map((files) => new Project('tapstack', { files })),
  false,
);
showFigures('Growth, warm', { '200 files': few, '2,000 files': many }, 'ms');
showGoal('2,000 files against 200', many / few, { atMost: 11 });

console.log('\nWatch mode, 200 files');
showGoal('milliseconds from a save to its result', await timeWatch(200, ROUNDS), { atMost: 150 });
