import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { runSuites } from '../suites.js';
import { scratch } from '../testing/scratch.js';

async function failuresOf(source) {
  const home = scratch({
    'package.json': '{ "type": "module" }',
    'test/a.test.ts': `import { test } from 'uvu';\n${source}\n`,
  });
  symlinkSync(fileURLToPath(new URL('../../node_modules', import.meta.url)), join(home, 'node_modules'));
  return (await runSuites(home, join(home, 'test'), ['a.test.ts'])).failed;
}

const run = `test.${'run'}();`;

test('a suite that fails, never starts or never settles counts as failed', async () => {
  const sources = [
    `test('a', () => {});\n${run}`,
    `test('a', () => { throw new Error('no'); });\n${run}`,
    "test('a', () => {});",
    `test('a', () => new Promise(() => {}));\n${run}`,
  ];
  assert.equal(await Promise.all(sources.map(failuresOf)), [0, 1, 1, 1]);
});

test.run();
