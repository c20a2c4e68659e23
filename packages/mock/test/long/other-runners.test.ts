import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { stripVTControlCharacters } from 'node:util';
import { test } from 'uvu';
import { installPacked } from '../../../../scripts/testing/install.js';
import { scratch } from '../../../../scripts/testing/scratch.js';

const CASES = readFileSync(new URL('../fixtures/hosted-cases.js', import.meta.url), 'utf8');
const NAMES = '{ expose, match, mock, mockFn, patch, stub }';
const IMPORTS = `import fs from 'node:fs'; import ${NAMES} from '@tapstack/mock';`;
const NODE_SAME = "import { deepStrictEqual as same } from 'node:assert';";
const EXPECT_SAME = 'const same = (found, wanted) => expect(found).toEqual(wanted);';
/** Each file has one line above the cases. */
const WRONG_LINE = CASES.split('\n').findIndex((line) => line.includes('next-day')) + 2;

const project = scratch({
  'package.json': '{ "private": true }',
  'uvu/cases.mjs': `${IMPORTS} ${NODE_SAME} import { test } from 'uvu';\n${CASES}\ntest.run();`,
  'node/cases.mjs': `${IMPORTS} ${NODE_SAME} import { test } from 'node:test';\n${CASES}`,
  'vitest/cases.test.mjs': `${IMPORTS} import { expect, test } from 'vitest'; ${EXPECT_SAME}\n${CASES}`,
  'jest/cases.test.js': `const fs = require('node:fs'), ${NAMES} = require('@tapstack/mock'); ${EXPECT_SAME}\n${CASES}`,
  'both-builds.mjs': `import assert from 'node:assert/strict';
    import { createRequire } from 'node:module';
    import * as imported from '@tapstack/mock';
    const required = createRequire(import.meta.url)('@tapstack/mock');
    assert.notEqual(required.patch, imported.patch);
    const file = { open() {}, write() {} };
    const before = Object.getOwnPropertyDescriptors(file);
    const [one, other] = [imported.patch({ file }), required.patch({ file })];
    required.inOrder(one.$mock('file.open').expect(), other.$mock('file.write').expect());
    other.$mock('file.open').callsThrough();
    file.open();
    file.write();
    for (const each of [one, other]) { each.$assert(); each.$restore(); }
    assert.deepEqual(Object.getOwnPropertyDescriptors(file), before);`,
});

function node(...args: string[]) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: project, encoding: 'utf8' });
  return { status, output: stripVTControlCharacters(stdout + stderr) };
}

test.before(() => installPacked(project, ['mock'], ['uvu@0.5.6', 'vitest@4.1.12', 'jest@30.5.2']));

const RUNNERS = {
  uvu: [['node_modules/uvu/bin.js', 'uvu'], /Total: +6\s+Passed: +5/],
  'node:test': [['--test', '--test-reporter=spec', 'node/cases.mjs'], /pass 5\s+\S+ fail 1/],
  Vitest: [['node_modules/vitest/vitest.mjs', 'run', '--dir', 'vitest'], /1 failed \| 5 passed/],
  Jest: [['node_modules/jest/bin/jest.js', '--roots', 'jest'], /1 failed, 5 passed/],
} as const;

for (const [name, [args, tally]] of Object.entries(RUNNERS)) {
  test(`the tarball works inside ${name}, and a failure shows its sentences, values and line`, () => {
    const { status, output } = node(...args);
    if (process.env.SHOW_OUTPUT) console.log(output);
    assert.equal(status, 1, output);
    const parts = [
      tally,
      /speed for call 1 to bookCourier is correct/,
      /"next-day"[\s\S]*"same-day"/,
      /We call post once because a copy goes by post/,
      new RegExp(`cases\\S*:${WRONG_LINE}:\\d+`),
    ];
    for (const part of parts) assert.match(output, part);
  });
}

test('the two builds work together in one process', () => {
  assert.deepEqual(node('both-builds.mjs'), { status: 0, output: '' });
});

test.run();
