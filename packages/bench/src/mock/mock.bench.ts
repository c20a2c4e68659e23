import { mockFn } from '@tapstack/mock';
import { median, showFigures, showGoal } from '../measure.js';
import { scenarios } from './scenarios.js';
import { timeBatches } from './turns.js';

const mean = (values: number[]): number => values.reduce((sum, value) => sum + value) / values.length;

for (const [title, contenders] of Object.entries(scenarios)) {
  const batches = await timeBatches(title, Object.keys(contenders));
  const against = (peers: string[], average: typeof mean): number => {
    const time = (library: string): number => average(batches.get(library) ?? []);
    return time('tapstack') / Math.min(...peers.map(time));
  };
  const compare = (what: string, peers: string[], atMost: number): void => {
    // The goals are set for a mock, not for patching an object and putting it back.
    if ('strong-mock' in contenders) showGoal(what, against(peers, median), { atMost });
    else console.log(`  ${what}: ${against(peers, median).toFixed(2)}`);
    console.log(`    by the mean, which includes garbage collection: ${against(peers, mean).toFixed(2)}`);
  };
  showFigures(
    `${title}, by the median batch`,
    Object.fromEntries([...batches].map(([library, times]) => [library, median(times)])),
    'µs',
  );
  compare('against the faster of jest-mock and tinyspy', ['jest-mock', 'tinyspy'], 0.8);
  if ('strong-mock' in contenders) compare('against strong-mock', ['strong-mock'], 1.5);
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
