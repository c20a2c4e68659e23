// What a Jest project sees besides its verdicts: options, flags, coverage, messages and findings.
import { readFileSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { writeFiles } from '../../../../scripts/testing/scratch.js';
import { projectWith, runBoth, runOwnRunner, runTapstack } from '../../../dialect/testing/differential.js';
import { start } from '../../../tapstack/test/support/command.js';
import { options, transforms } from './cases/projects.js';
import { babelConfig, installs } from './installs.js';

const project = (files) => projectWith(installs[30], files);
const config = (value) => ({ 'package.json': JSON.stringify({ jest: value }) });

function agree(folder, count, args = []) {
  const { theirs, ours } = runBoth('jest', folder, { args });
  assert.is(theirs.verdicts.filter((verdict) => verdict.startsWith('passed')).length, count, theirs.output);
  assert.equal(ours.verdicts, theirs.verdicts, ours.output);
  assert.is(ours.status, theirs.status, ours.output);
  return ours;
}

test('each project has its own options, and flags choose among them', () => {
  const folder = project(options);
  agree(folder, 10);
  agree(folder, 3, ['--selectProjects', 'resets', 'clock', '-w', '1', '-t', 'STARTS']);
  agree(folder, 3, ['--testPathPatterns', '(auto|clock)/[a-z]', '--runInBand', '--ci']);
  const shards = ['1/2', '2/2'].flatMap(
    (shard) => runTapstack(folder, { args: ['--shard', shard] }).verdicts,
  );
  assert.is(new Set(shards).size, 11);
  assert.is(shards.length, 11);
  assert.is(runTapstack(folder, { args: ['nothing', '--passWithNoTests'] }).status, 0);
});

test('code means what its transformer makes of it, also after a macro has changed', () => {
  const folder = project(transforms);
  agree(folder, 4);
  assert.match(runTapstack(folder, { args: ['--coverage'] }).output, 'babel/flow.js is not counted');
  writeFiles(folder, { 'babel/year.macro.js': transforms['babel/year.macro.js'].replace('1999', '20001') });
  assert.ok(runTapstack(folder).verdicts.includes('failed babel/a.test.js > a macro'));
});

test("coverage has Jest's figures, and fails below its thresholds", () => {
  const folder = project({
    ...config({
      collectCoverageFrom: ['src/**', '!src/left-out.js'],
      coverageReporters: ['json-summary'],
      coverageThreshold: { global: { lines: 90 } },
      setupFilesAfterEnv: ['./set-up.js'],
    }),
    'babel.config.js': babelConfig,
    'set-up.js': `jest.mock('./src/left-out', () => ({ rate: () => 2 }));`,
    'src/left-out.js': 'export const rate = () => 1;',
    'src/never.ts': 'export function never(a: number) {\n  return a ? 1 : 2;\n}',
    'src/price.js': `import { rate } from './left-out';
export function price(n = 1) {
  if (n < 0) {
    throw new Error('no');
  }
  /* istanbul ignore if */
  if (n > 99) return 0;
  return n * rate();
}`,
    'src/__tests__/price.js': `import { price } from '../price'; test('a', () => { expect(price(2)).toBe(4); });`,
  });
  const totals = () => {
    const { lines, branches, functions } = JSON.parse(
      readFileSync(join(folder, 'coverage/coverage-summary.json'), 'utf8'),
    ).total;
    return [lines, branches, functions].map(({ total, covered }) => `${covered}/${total}`);
  };
  const lenient = ['--coverage', '--coverageThreshold', '{"global":{"lines":50}}'];
  assert.is(runTapstack(folder, { args: lenient }).status, 0);
  const ours = totals();
  writeFiles(folder, { 'coverage/coverage-summary.json': '' });
  const theirs = runOwnRunner('jest', folder, { args: ['--coverage'] });
  assert.equal(ours, totals());
  assert.equal([runTapstack(folder, { args: ['--coverage'] }).status, theirs.status], [1, 1]);
});

test('lists what the suite hides, raises no false alarm, and fails for it under --strict', () => {
  const folder = project({
    ...config({ transform: {} }),
    'real.js': '',
    'helpers.js': `exports.answers = () => require('supertest')((_, response) => response.end()).get('/').expect(200);
exports.shows = (text) => { require('@testing-library/dom').getByText(document.body, text); };
exports.same = (a, b) => { require('node:assert').equal(a, b); };`,
    'hides.test.js': `jest.mock('./real');
let release; const gate = new Promise((resolve) => { release = resolve; });
test('none', () => {});
test('unawaited', () => { expect(Promise.resolve(1)).resolves.toBe(1); });
test('late', () => { expect(1).toBe(1); gate.then(() => expect(2).toBe(2)); });
test('leaks', async () => { release(); await gate; expect(setInterval(() => {}, 60_000)).toBeDefined(); });`,
    'sound.test.js': `const { answers, same } = require('./helpers');
test('supertest', answers);
test('node:assert', () => same(1, 1));
test('returned', () => expect(Promise.reject(1)).rejects.toBe(1));
test('gathered', async () => { await Promise.all([1, 2].map((n) => expect(Promise.resolve(n)).resolves.toBe(n))); });
let check;
test.each([0, 1])('row %i', (row) => new Promise((resolve) => {
  check = () => resolve(expect(row).toBe(row));
  if (row === 0) { check(); const poll = setInterval(() => { if (check !== first) { clearInterval(poll); check(); } }); var first = check; }
}));
test('waits to be called', (done) => { setTimeout(() => done()); });
test('says so', () => { expect.assertions(0); });
test('a callback', (done) => { setTimeout(() => { expect(1).toBe(1); done(); }); });`,
    'page.test.js': `/** @jest-environment jsdom */
test('getBy', () => { document.body.innerHTML = '<p>a</p>'; require('./helpers').shows('a'); });`,
  });
  const { status, report, output } = runTapstack(folder);
  const found = report
    .split('\n')
    .flatMap((line) => (line.includes('"file:end"') ? JSON.parse(line) : []))
    .flatMap((file) => [file, ...file.tests].flatMap(({ findings = [] }) => findings))
    .map(({ code, place }) => `${code} ${/[\w.]+:\d+/.exec(place)}`);
  assert.is(status, 0, output);
  assert.equal(found.sort(), [
    'LATE_ASSERTION hides.test.js:5',
    'LEAK hides.test.js:6',
    'NO_CHECKS hides.test.js:3',
    'UNAWAITED_ASSERTION hides.test.js:4',
    'UNUSED_MOCK hides.test.js:1',
  ]);
  assert.is(runTapstack(folder, { args: ['--strict', 'hides'] }).status, 1);
  assert.is(runTapstack(folder, { args: ['--strict', 'sound', 'page'] }).status, 0);
});

// Jest is no judge here: before Node 24 its own async hooks may put ids on promises.
test("promises show none of the engine's ids", () => {
  const source = `test('a', () => {
  expect([Promise.resolve(1)]).toEqual([Promise.resolve(2)]);
  expect(Promise.resolve(1)).toMatchInlineSnapshot('Promise {}');
});`;
  const { verdicts, output } = runTapstack(project({ ...config({ transform: {} }), 'a.test.js': source }));
  assert.equal(verdicts, ['passed a.test.js > a'], output);
});

test('reads the config that the test script names, and names what it does not honour', () => {
  const folder = project({
    'package.json': '{"scripts":{"test":"tsc && jest --ci --config config/unit.json"}}',
    'config/unit.json':
      '{"rootDir":"..","transform":{},"testRegex":"check","testResultsProcessor":"./after.js"}',
    'after.js': '',
    'check.js': `test('a', () => { expect({ a: [1, 2] }).toEqual({ a: [1, 3] }); });`,
  });
  const { verdicts, output } = runTapstack(folder);
  assert.equal(verdicts, ['failed check.js > a']);
  assert.match(output, '"testResultsProcessor" is not used');
  assert.match(output, 'check.js:1:41');
});

test("watch mode notices a package's mock that comes or goes", async () => {
  const folder = project({
    ...config({ transform: {} }),
    'a.test.js': `test('a', () => { expect(require('ms')('1s')).toBe(1000); });`,
  });
  const drafts = project({ 'lib/__mocks__/ms.js': 'module.exports = () => 2;' });
  const { child, until, done } = start(folder, '--watch');
  const round = async (pattern) => assert.match(await until(/Watching for changes.*\n/), pattern);
  try {
    await round('1 passed, 0 failed');
    renameSync(join(drafts, 'lib'), join(folder, 'lib'));
    await until(/0 passed, 1 failed/);
    await round('Failing: a.test.js');
    rmSync(join(folder, 'lib/__mocks__/ms.js'));
    await until(/1 passed, 0 failed[\s\S]*Watching for changes/);
    writeFiles(folder, { 'lib/__mocks__/ms.js': 'module.exports = () => 3;' });
    await until(/0 passed, 1 failed/);
  } finally {
    child.stdin.end('q');
    await done;
  }
});

test('watch mode finds mocks and packages as Jest does, and starts over for nothing else', async () => {
  const folder = project({
    ...config({ transform: {}, modulePathIgnorePatterns: ['<rootDir>/old'] }),
    'a.test.js': `test('a', () => { expect(typeof require('ms')).toBe('function'); });`,
    'b.test.js': `test('b', () => { expect(require('cart')).toBe(1); });`,
    'old/__mocks__/ms.js': '',
    'lib/index.js': '',
  });
  const drafts = project({
    'cart/package.json': '{"name":"cart"}',
    'cart/index.js': 'module.exports = 1;',
  });
  const { child, until, done } = start(folder, '--watch');
  try {
    await until(/1 passed, 1 failed[\s\S]*Watching for changes.*\n/);
    renameSync(join(drafts, 'cart'), join(folder, 'cart'));
    await until(/2 passed, 0 failed[\s\S]*Watching for changes.*\n/);
    writeFiles(folder, {
      'old/__mocks__/ms.js': '// saved',
      'cart/index.js': 'module.exports = 1; // saved',
    });
    assert.match(await until(/Watching for changes.*\n/), '1 passed, 0 failed');
    writeFiles(folder, { 'lib/__mocks__/ms.json': '{}' });
    await until(/1 passed, 1 failed[\s\S]*Failing: a.test.js/);
  } finally {
    child.stdin.end('q');
    await done;
  }
});

test.run();
