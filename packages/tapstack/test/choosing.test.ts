import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { project, results, tapstack } from './support/command.js';

const head = "import { test, describe } from 'tapstack';\n";
const one = (name) => `${head}test('${name}', (t) => { t.pass(); });`;
const never = `${head}test('never', (t) => { t.fail(); });`;

const folder = project({
  'src/cart.test.ts': `${head}test('adds', (t) => {
      t.pass();
    });
    describe('checkout', { tags: ['pay'] }, () => {
      test('charges', (t) => { t.pass(); });
      test.integration('saves', { tags: ['db'] }, (t) => { t.pass(); });
    });`,
  'src/cart.ts': 'export {};',
  'src/build/[id].spec.mts': one('built'),
  'checks/odd.ts': one('odd'),
  'tsconfig.json': '{ "compilerOptions": { "outDir": "./lib" } }',
  ...Object.fromEntries(
    ['dist', 'lib', 'node_modules/dep', '.git'].map((name) => [`${name}/a.test.js`, never]),
  ),
});

const chosen = [
  [[], 'adds built charges saves'],
  [['src/build'], 'built'],
  [['src/build/[id].spec.mts'], 'built'],
  [['src/c*'], 'adds charges saves'],
  [['checks/*.ts'], 'odd'],
  [['--exclude', 'src/build'], 'adds charges saves'],
  [['src/cart.test.ts:3'], 'adds'],
  [['src/cart.test.ts:5'], 'charges saves'],
  [['src/cart.test.ts:2', 'src/cart.test.ts:7:12'], 'adds saves'],
  [['--grep', '^checkout > c|built'], 'built charges'],
  [['--tag', 'db'], 'saves'],
  [['--unit', '--tag=pay'], 'charges'],
  [['--integration'], 'saves'],
];

for (const [args, names] of chosen) {
  test(`tapstack ${args.join(' ')} runs: ${names}`, async () => {
    const run = await results(folder, ...args);
    assert.equal([Object.keys(run.tests).sort().join(' '), run.status], [names, 0]);
  });
}

test('nothing to run gives status 2 and says why', async () => {
  const wanted = [
    [['src/crat.test.ts'], 'Did you mean "src/cart.test.ts"?'],
    [['src', 'nothing/**'], 'No test file matches "nothing/**"'],
    [['checks/**'], 'No test file matches'],
    [['--grep', 'absent'], 'matches the filter'],
    [['src/cart.test.ts:1', 'src/build'], 'src/cart.test.ts:1'],
    [['--failed'], 'None of these tests failed'],
  ];
  for (const [args, text] of wanted) {
    const { status, output } = await tapstack(folder, ...args);
    assert.is(status, 2, output);
    assert.match(output, text);
  }
  assert.is((await tapstack(project({}))).status, 2);
});

test('--list shows lines, kinds and names, and runs nothing', async () => {
  const listed = await tapstack(folder, '--list', 'src/cart.test.ts', 'dist/a.test.js');
  assert.is(listed.status, 0);
  assert.equal(
    listed.stdout
      .trimEnd()
      .split('\n')
      .map((line) => line.split(/ {2,}/)),
    [
      ['dist/a.test.js:2', 'unit', 'never'],
      ['src/cart.test.ts:2', 'unit', 'adds'],
      ['src/cart.test.ts:6', 'unit', 'checkout > charges #pay'],
      ['src/cart.test.ts:7', 'integration', 'checkout > saves #pay #db'],
    ],
  );
  const broken = await tapstack(project({ 'a.test.ts': 'throw new Error("no")' }), '--list');
  assert.equal([broken.status, /a\.test\.ts:1.*no/.test(broken.stderr)], [1, true]);
});

test('--failed remembers a failure until its test passes, and --bail starts nothing more', async () => {
  const source = `${head}test('first', (t) => { t.pass(); });\ntest('second', (t) => { t.is(1, 2); });\ntest('third', (t) => { t.pass(); });`;
  const failing = project({ 'a.test.ts': source, 'b.test.ts': one('other') });
  const statuses = ({ tests }) => Object.values(tests).map(({ name, status }) => `${name} ${status}`);
  assert.equal(statuses(await results(failing, '--bail', '--jobs', '1')), [
    'first passed',
    'second failed',
    'third skipped',
  ]);
  await tapstack(failing, '--grep', 'first');
  assert.equal(statuses(await results(failing, '--failed')), ['second failed']);
  writeFileSync(join(failing, 'a.test.ts'), source.replace('1, 2', '2, 2'));
  assert.equal(statuses(await results(failing, '--failed')), ['second passed']);
  assert.is((await tapstack(failing, '--failed')).status, 2);
});

test('the slowest file of the last run goes first', async () => {
  const logged = (name, ms) => `${head}import fs from 'node:fs';
    test('${name}', async (t) => { fs.appendFileSync('order', '${name}'); await new Promise((r) => setTimeout(r, ${ms})); t.pass(); });`;
  const timed = project({
    'a.test.ts': logged('a', 0),
    'b.test.ts': logged('b', 0),
    'c.test.ts': logged('c', 1_000),
  });
  await tapstack(timed, 'a.test.ts', 'b.test.ts');
  await tapstack(timed, '--jobs', '1');
  writeFileSync(join(timed, 'order'), '');
  await tapstack(timed, '--jobs', '1');
  assert.is(readFileSync(join(timed, 'order'), 'utf8')[0], 'c');
});

test('shards split the files, and merge wants every one of them whole', async () => {
  const suite = project(Object.fromEntries(['a', 'b'].map((name) => [`${name}.test.ts`, one(name)])));
  const shards = await Promise.all(
    [1, 2, 3].map((index) => results(suite, '--shard', `${index}/3`, '--reporter', `json=${index}.json`)),
  );
  assert.equal(
    shards.map(({ tests, status }) => [Object.keys(tests), status]),
    [
      [['a'], 0],
      [['b'], 0],
      [[], 0],
    ],
  );

  const merged = await tapstack(suite, 'merge', '1.json', '2.json', '3.json', '--reporter', 'junit=all.xml');
  assert.equal([merged.status, merged.stdout.trimEnd().split('\n').at(-1)], [0, '2 passed, 0 failed']);
  assert.match(readFileSync(join(suite, 'all.xml'), 'utf8'), /<testsuites[^>]* tests="2"/);
  assert.is((await tapstack(suite, 'merge', '1.json', '3.json')).status, 1);
  writeFileSync(join(suite, '2.json'), readFileSync(join(suite, '2.json'), 'utf8').slice(0, -20));
  assert.is((await tapstack(suite, 'merge', '1.json', '2.json', '3.json')).status, 1);
  assert.is((await tapstack(suite, 'merge', 'absent.json')).status, 2);
});

test.run();
