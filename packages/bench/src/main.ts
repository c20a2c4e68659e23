// Runs the benchmarks of the topics named on the command line, or of all, each in a process of its own.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { join } from 'node:path';

const script = (topic: string): string => join(import.meta.dirname, topic, `${topic}.bench.js`);
const topics = readdirSync(import.meta.dirname).filter((topic) => existsSync(script(topic)));
const words = process.argv.slice(2);
// From the first flag on, the words are for the topics. So is whatever follows `suites` or `mutate`: names of recipes.
const ownFrom = words.findIndex(
  (word, index) => word.startsWith('--') || ['suites', 'mutate'].includes(words[index - 1] ?? ''),
);
const asked = ownFrom < 0 ? words : words.slice(0, ownFrom);
const unknown = asked.find((topic) => !topics.includes(topic));
if (unknown) {
  console.error(`There is no benchmark "${unknown}". Choose from: ${topics.join(', ')}.`);
  process.exit(2);
}

console.log(`Node ${process.version}, ${availableParallelism()} cores, ${cpus()[0]?.model}`);
for (const topic of asked.length > 0 ? asked : topics) {
  console.log(`\n## ${topic}`);
  const args = words.slice(asked.length);
  const { status } = spawnSync(process.execPath, ['--expose-gc', script(topic), ...args], {
    stdio: 'inherit',
  });
  if (status !== 0) process.exitCode = 1;
}
