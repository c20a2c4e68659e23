import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { stripVTControlCharacters } from 'node:util';
import { test } from 'uvu';
import { installPacked } from '../../../../scripts/testing/install.js';
import { scratch } from '../../../../scripts/testing/scratch.js';

const body = `
const assert = createAssert();
class Money { #cents; constructor(cents) { this.#cents = cents; } }
test('passes', async () => {
  assert.is([new Money(1), new URL('https://a.test/'), structuredClone({ a: [new Date(1)] })], [new Money(1), new URL('https://a.test/'), { a: [new Date(1)] }]);
  await assert.rejects(readFile('no such file'), Error);
});
test('fails', () => {
  assert.is({ price: new Money(1) }, { price: new Money(2) });
});
`;
const imports =
  "import { readFile } from 'node:fs/promises'; import { createAssert } from '@tapstack/assert';";
const requires =
  "const { readFile } = require('node:fs/promises'); const { createAssert } = require('@tapstack/assert');";

const folder = scratch({
  'package.json': '{ "private": true }',
  'uvu.mjs': `import { test } from 'uvu'; ${imports}${body}test.run();`,
  'node.mjs': `import { test } from 'node:test'; ${imports}${body}`,
  'vitest.test.ts': `import { test } from 'vitest'; ${imports}${body}`,
  'jest.test.js': requires + body,
});

test.before(() => installPacked(folder, ['assert'], ['uvu@0.5', 'vitest@4', 'jest@30']));

const runners = {
  uvu: [['uvu.mjs'], /Passed: +1\b/],
  'node:test': [['--test-reporter=spec', 'node.mjs'], /pass 1\b/],
  Vitest: [['node_modules/vitest/vitest.mjs', 'run', 'vitest.test'], /1 failed \| 1 passed/],
  Jest: [['node_modules/jest/bin/jest.js', 'jest.test'], /1 failed, 1 passed/],
};

for (const [name, [args, tally]] of Object.entries(runners)) {
  test(`a failure reads well in ${name}`, () => {
    const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8' });
    const output = stripVTControlCharacters(stdout + stderr);

    assert.doesNotMatch(output, /undefined|_Assertion/);
    assert.equal(status, 1);
    assert.match(output, tally);
    assert.match(
      output,
      /assert\.is\(\{ price: new Money\(1\).*\s+First difference at price\.#cents[\s\S]*- +#cents: 2,\s+\+ +#cents: 1,/,
    );
    assert.match(output, /\.m?[jt]s:9:10/);
  });
}

test.run();
