// The outside judge: a mutant is written into the source, and the whole suite runs under its own runner.
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { installPacked } from '../../../../scripts/testing/install.js';
import { scratch, writeFiles } from '../../../../scripts/testing/scratch.js';
import { bin } from '../../../tapstack/test/support/command.js';
import { assertVerdicts, mutantsOf, mutate, verdictsOf } from '../support/mutate.js';

const SEED = 22;

/** As many that were noticed as that were not. One that timed out would hang the suite. */
function sampleOf(mutants, each) {
  return [['Killed'], ['Survived', 'NoCoverage', 'Ignored']].flatMap((statuses) => {
    const pool = mutants.filter(({ status }) => statuses.includes(status));
    assert.ok(pool.length > 0, `No mutant is ${statuses[0]}`);
    const size = Math.min(each, pool.length);
    return fc.sample(fc.subarray(pool, { minLength: size, maxLength: size }), { seed: SEED, numRuns: 1 })[0];
  });
}

function assertEditsAgree(folder, mutants, command) {
  for (const { file, location, replacement, status } of mutants) {
    const path = join(folder, file);
    const source = readFileSync(path, 'utf8');
    const offset = ({ line, column }) => source.split(/(?<=\n)/, line - 1).join('').length + column - 1;
    writeFileSync(
      path,
      source.slice(0, offset(location.start)) + replacement + source.slice(offset(location.end)),
    );
    const run = spawnSync(process.execPath, command, {
      cwd: folder,
      encoding: 'utf8',
      env: { ...process.env, CI: '1' },
    });
    writeFileSync(path, source);
    const what = `${file}:${location.start.line} ${replacement} is ${status}\n${run.stdout}${run.stderr}`;
    assert.is(run.status, status === 'Killed' ? 1 : 0, what);
  }
}

test('on the examples, a sample of the verdicts is what real edits give', async () => {
  const examples = fileURLToPath(new URL('../../../examples', import.meta.url));
  const folder = scratch({ 'package.json': '{ "type": "module" }' });
  for (const name of ['src', 'test']) cpSync(join(examples, name), join(folder, name), { recursive: true });
  symlinkSync(join(examples, 'node_modules'), join(folder, 'node_modules'), 'junction');
  const flags = ['--no-cache', '--timeout-scale', '10'];
  const { mutants } = await mutate(folder, 'src', ...flags);
  assert.equal(
    mutants.filter(({ status }) => ['Survived', 'NoCoverage'].includes(status)),
    [],
  );
  assertEditsAgree(folder, sampleOf(mutants, 5), [bin, ...flags]);
});

const SOURCE = `const UNITS = ['B', 'kB', 'MB'];
function size(bytes) {
  let unit = 0;
  for (; bytes >= 1000 && unit < UNITS.length - 1; unit++) bytes /= 1000;
  return \`\${bytes} \${UNITS[unit]}\`;
}
const isName = (text) => /^[a-z]+$/.test(text?.trim() ?? '');
const soon = (value) => new Promise((resolve) => { resolve(value); });
function unused() { return 1 + 1; }
`;
const TESTS = `
test('sizes', () => { expect([size(1), size(2500)]).toEqual(['1 B', '2.5 kB']); });
test('names', () => { expect([isName('ab'), isName('1')]).toEqual([true, false]); });
test('waits', async () => { expect(await soon(1)).toBe(1); }, 600_000);
`;
const NAMES = '{ size, isName, soon }';
const EXPECTED = {
  'a.js:4 bytes > 1000': 'Survived',
  "a.js:1 ''": 'Survived',
  'a.js:8 {}': 'Killed',
  'a.js:9 1 - 1': 'NoCoverage',
};

const installed = scratch({ 'package.json': '{}' });

function runPacked(folder, ...args) {
  if (!existsSync(join(installed, 'node_modules')))
    installPacked(installed, ['tapstack'], ['vitest@4.1.12', 'vite@7.3.8', 'jest@30.5.2']);
  const command = [
    join(installed, 'node_modules/tapstack/bin.cjs'),
    'mutate',
    '--reporter',
    'json',
    '--reporter',
    'html',
  ];
  return spawnSync(process.execPath, [...command, ...args], { cwd: folder, encoding: 'utf8' });
}

function checkFrontEnd(name, files, command) {
  const folder = join(installed, name);
  writeFiles(folder, files);
  const { status, stdout, stderr } = runPacked(folder);
  assert.is(status, 0, stdout + stderr);
  const mutants = mutantsOf(JSON.parse(stdout));
  assertVerdicts({ verdicts: verdictsOf(mutants) }, EXPECTED);
  assertEditsAgree(
    folder,
    sampleOf(
      mutants.filter(({ location }) => location.start.line !== 8),
      4,
    ),
    command,
  );

  // A snapshot that is missing fails the suite, and is not written.
  writeFiles(folder, {
    'a.test.js': `${files['a.test.js']}test('new', () => { expect(1).toMatchSnapshot(); });`,
  });
  assert.is(runPacked(folder).status, 1);
  assert.not.ok(existsSync(join(folder, '__snapshots__')));
}

test("installed from its tarballs, it judges a Vitest suite as Vitest's own runs do", () => {
  const files = {
    'package.json': '{ "type": "module" }',
    'vitest.config.js': 'export default { test: { update: true } };',
    'a.js': `${SOURCE}export ${NAMES};`,
    'a.test.js': `import { expect, test } from 'vitest';\nimport ${NAMES} from './a.js';${TESTS}`,
  };
  checkFrontEnd('vitest', files, ['../node_modules/vitest/vitest.mjs', 'run']);
});

test("and a Jest suite as Jest's own runs do", () => {
  const files = {
    'package.json': '{ "jest": {} }',
    'a.js': `${SOURCE}module.exports = ${NAMES};`,
    'a.test.js': `const ${NAMES} = require('./a.js');${TESTS}`,
  };
  checkFrontEnd('jest', files, ['../node_modules/jest/bin/jest.js']);
});

test.run();
