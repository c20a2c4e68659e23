// Times one library in one scenario: <scenario> <library>. For each byte that comes in, it runs a batch and
// prints the microseconds per repeat.
import { readSync, writeSync } from 'node:fs';
import { forgetMocks, scenarios } from './scenarios.js';

const [title = '', library = ''] = process.argv.slice(2);
const once = (scenarios[title] as Record<string, () => void>)[library] as () => void;
const repeats = library === 'Sinon' ? 50 : 500;

function batch(): number {
  const start = performance.now();
  for (let index = 0; index < repeats; index++) once();
  return ((performance.now() - start) * 1000) / repeats;
}

// It blocks between turns, since an idle event loop would collect garbage off the clock.
while (readSync(0, Buffer.alloc(1)) > 0) {
  const microseconds = batch();
  forgetMocks();
  writeSync(1, `${microseconds}\n`);
}
