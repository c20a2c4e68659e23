import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { project, tapstack } from '../support/command.js';

const testFile = (file) => `import { test } from 'tapstack';
import { own } from './own-${file}.js';
for (let index = 0; index < 10; index++) test('checks ' + index, (t) => { for (let n = 0; n < 5; n++) t.is(own(n), { file: ${file}, n }); });`;

/** The peak memory of the host and of its worker, on a cold cache and on a warm one. */
async function peaks(count) {
  const files = Array.from({ length: count }, (_, file) => [
    [`f-${file}.test.ts`, testFile(file)],
    [`own-${file}.ts`, `export const own = (n: number) => ({ file: ${file}, n });`],
  ]);
  const folder = project({
    ...Object.fromEntries(files.flat()),
    'node_modules/peak.cjs': `const { appendFileSync } = require('node:fs');
      const who = process.argv[1].endsWith('worker.cjs') ? 'worker' : 'host';
      process.nextTick(() => process.on('exit', () => appendFileSync(who, process.resourceUsage().maxRSS + ' ')));`,
  });
  const found = [];
  for (const _ of ['cold', 'warm']) {
    const env = { NODE_OPTIONS: '--require ./node_modules/peak.cjs' };
    const { stdout } = await tapstack(folder, '--jobs', '1', '--timeout-scale', '10', { env });
    assert.match(stdout, `${count * 10} passed, 0 failed`);
    for (const who of ['host', 'worker']) {
      found.push(Math.max(...readFileSync(join(folder, who), 'utf8').trim().split(' ').map(Number)));
      rmSync(join(folder, who));
    }
  }
  return found;
}

test('no process needs more than 1.5 times the memory for 2,000 files that it does for 200', async () => {
  const few = await peaks(200);
  const many = await peaks(2_000);
  console.log(`Peaks in KB: ${few} for 200 files, ${many} for 2,000`);
  const ratios = many.map((peak, index) => peak / few[index]);
  assert.ok(Math.max(...ratios) <= 1.5, `${few} KB grew to ${many} KB`);
});

test.run();
