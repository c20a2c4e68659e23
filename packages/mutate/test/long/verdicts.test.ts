import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { assertVerdicts, mutate, project } from '../support/mutate.js';

const run = (source, tests, more = {}, ...args) =>
  mutate(
    project({
      'a.js': source,
      'a.test.js': `import { test } from 'tapstack';\nimport * as a from './a.js';\n${tests}`,
      ...more,
    }),
    'a.js',
    ...args,
  );

test('a mutant that loops, hangs, crashes or eats memory harms no other', async () => {
  const result = await run(
    `export function count(n) { let i = 0; while (i < n) i++; return i; }
    export function fill(n) { const all = []; for (let i = 0; i < n; i++) all.push(Buffer.alloc(2 ** 22, 1)); return n; }
    export const later = () => new Promise((resolve) => { resolve(1); });
    export function guard(bad) { if (bad) process.kill(process.pid, 9); }
    export function spoil(bad) { if (bad) Array.prototype.map = null; }
    export const isBig = (n) => [n].map(Number)[0] > 9;`,
    `test('counts', (t) => t.is(a.count(2), 2));
    test('fills', (t) => t.is(a.fill(1), 1));
    test('waits', { timeout: 600_000 }, async (t) => t.is(await a.later(), 1));
    test('guards', (t) => t.is(a.guard(false) ?? a.spoil(false), undefined));
    test('compares', (t) => t.is([a.isBig(1), a.isBig(20)], [false, true]));`,
  );
  assertVerdicts(result, {
    'a.js:1 i--': 'Timeout',
    'a.js:2 i--': 'Timeout',
    'a.js:3 {}': 'Killed',
    'a.js:4 true': 'Killed',
    'a.js:4 false': 'Survived',
    'a.js:6 [n].map(Number)[0] >= 9': 'Survived',
    'a.js:6 [n].map(Number)[0] <= 9': 'Killed',
  });
});

test('a time-out that does not happen again leaves a survivor one', async () => {
  const result = await run(
    'export const flag = true;',
    `import { existsSync, writeFileSync } from 'node:fs';
    test('stalls once', { timeout: 1_000 }, (t) => {
      if (!a.flag && !existsSync('stalled')) {
        writeFileSync('stalled', '');
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1_200);
      }
      t.is(typeof a.flag, 'boolean');
    });`,
  );
  assert.equal(result.verdicts, { 'a.js:1 false': 'Survived' });
});

test('a test that waits for an unreferenced timer or a thread is given its time', async () => {
  const result = await run(
    'export const flag = true;',
    `import { pbkdf2 } from 'node:crypto';
    test('waits', { timeout: 60_000 }, async (t) => {
      await new Promise((resolve) => setTimeout(resolve, 300).unref());
      await new Promise((resolve) => pbkdf2('a', 'b', 500_000, 32, 'sha512', resolve));
      t.is(typeof a.flag, 'boolean');
    });`,
  );
  assert.equal(result.verdicts, { 'a.js:1 false': 'Survived' });
});

test('a test that needs an earlier one kills nothing by being run alone', async () => {
  const result = await run(
    'export const isBig = (n) => n > 9;',
    `let input;
    test('prepares', (t) => t.is((input = { n: 20 }).n, 20));
    test('uses', (t) => t.is(a.isBig(input.n), true));`,
  );
  assertVerdicts(result, { 'a.js:1 n >= 9': 'Survived', 'a.js:1 n <= 9': 'Killed' });
});

test('code that runs as a module loads is mutated, also if the module is shared or loaded by a test', async () => {
  const source = "export const used = 'a';\nexport const spare = 'b';";
  const expected = { "a.js:1 ''": 'Killed', "a.js:2 ''": 'Survived' };
  const checks = "test('checks', (t) => t.is(a.used, 'a'));";
  const shared = { 'tapstack.config.js': "export default { shared: ['./a.js'] };" };
  assert.equal((await run(source, checks, shared, '--jobs', '1')).verdicts, expected);
  const late = `import { test } from 'tapstack';
    let a;
    test('loads', async (t) => t.ok((a = await import('./a.js'))));
    ${checks}`;
  assert.equal((await run(source, '', { 'a.test.js': late })).verdicts, expected);
});

test('a test file never runs beside itself', async () => {
  const { mutants } = await run(
    "export const words = () => ['a', 'b', 'c', 'd', 'e', 'f'].length;",
    `import { mkdirSync, rmdirSync } from 'node:fs';
    test('owns a folder', async (t) => {
      mkdirSync('lock');
      await new Promise((resolve) => setTimeout(resolve, 200));
      rmdirSync('lock');
      t.is(a.words(), 6);
    });`,
    {},
    '--jobs',
    '3',
  );
  assert.is(mutants.filter(({ status }) => status === 'Survived').length, 6);
});

test.run();
