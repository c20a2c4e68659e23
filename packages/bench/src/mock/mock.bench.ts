import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { mockFn } from '@tapstack/mock';
import { median, showFigures, showGoal } from '../measure.js';
import { scenarios } from './scenarios.js';

const child = join(import.meta.dirname, 'contender.child.js');

// Each library gets a process of its own, so that none pays for collecting another's garbage.
for (const [title, contenders] of Object.entries(scenarios)) {
  const libraries = Object.keys(contenders);
  const rounds = [1, 2, 3].map(() =>
    libraries.map((library) =>
      Number(execFileSync(process.execPath, [child, title, library], { encoding: 'utf8' })),
    ),
  );
  const times = Object.fromEntries(
    libraries.map((library, index) => [library, median(rounds.map((round) => round[index] ?? Number.NaN))]),
  );
  const against = (...peers: string[]): number =>
    (times.tapstack ?? Number.NaN) / Math.min(...peers.map((peer) => times[peer] ?? Number.NaN));
  showFigures(title, times, 'µs');
  const ratio = against('jest-mock', 'tinyspy');
  // The goals are set for the first scenario, which is the usual way to write a test.
  if (title === Object.keys(scenarios)[0]) {
    showGoal('against the faster of jest-mock and tinyspy', ratio, { atMost: 0.8 });
    showGoal('against strong-mock', against('strong-mock'), { atMost: 1.5 });
  } else {
    console.log(`  against the faster of jest-mock and tinyspy: ${ratio.toFixed(2)}`);
  }
}

function heapMegabytes(): number {
  globalThis.gc?.();
  return process.memoryUsage().heapUsed / 1e6;
}

const busy = mockFn('book');
busy.$mock().expect('A-1', { speed: 'same-day' }).returns('C-77').always();
for (let index = 0; index < 10_000; index++) busy('A-1', { speed: 'same-day' });
const before = heapMegabytes();
const start = performance.now();
for (let index = 0; index < 1_000_000; index++) busy('A-1', { speed: 'same-day' });
showFigures('A million judged calls under always()', { tapstack: performance.now() - start }, 'ms');
showGoal('megabytes that the heap grew by', heapMegabytes() - before, { atMost: 1 });
busy.$assert();
