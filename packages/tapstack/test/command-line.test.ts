import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { project, results, tapstack } from './support/command.js';

const head = "import { test } from 'tapstack';\n";
const passing = { 'a.test.ts': `${head}test('passes', (t) => { t.pass('We pass'); });` };
const read = (folder, name) => readFileSync(join(folder, name), 'utf8');

async function refused(folder, args, text) {
  const { status, stderr, stdout } = await tapstack(folder, ...args);
  assert.equal([status, stdout], [2, ''], stderr);
  assert.match(stderr, text);
}

test('a wrong flag gets the nearest real one, or what its value must be', async () => {
  const folder = project(passing);
  const wrong = [
    [['--covrage'], 'Did you mean --coverage?'],
    [['-watch'], 'Did you mean --watch?'],
    [['--browser'], 'tapstack has no --browser'],
    [['--jobs', 'many'], '--jobs must be a whole number above 0'],
    [['--grep', '--bail'], '--grep needs a value'],
    [['--grep', '('], 'regular expression'],
    [['--bail=3'], 'takes no value'],
    [['--shard', '3/2'], '"2/5"'],
    [['--leaks', 'wran'], 'Did you mean "warn"?'],
    [['--reporter', 'junt'], 'Did you mean "junit"?'],
    [['--reporter', 'tap=x', '--reporter', 'json=x'], 'Two reporters'],
  ];
  await Promise.all(wrong.map(([args, text]) => refused(folder, args, text)));
});

test('a wrong config names the file, the option and the nearest real one', async () => {
  const wrong = [
    ['export default { jbos: 2 };', 'tapstack.config.ts has no option "jbos". Did you mean "jobs"?'],
    ['export default { coverage: { thresholds: { line: 9 } } };', 'Did you mean "lines"?'],
    ["export default { preload: ['./gone.ts'] };", './gone.ts'],
    ['export const jobs = 2;', 'no default export'],
    ['\nexport default { jobs: };', /did not load[\s\S]*tapstack\.config\.ts:2/],
  ];
  await Promise.all(
    wrong.map(([config, text]) => refused(project({ ...passing, 'tapstack.config.ts': config }), [], text)),
  );
});

test('--help and --version', async () => {
  const folder = project({});
  const [help, version] = await Promise.all([tapstack(folder, '--help'), tapstack(folder, '--version')]);
  assert.match(help.stdout, /--shard <i\/n>/);
  assert.equal(
    help.stdout.split('\n').filter((line) => line.length > 80),
    [],
  );
  assert.is(
    version.stdout,
    `${JSON.parse(readFileSync(new URL('../package.json', import.meta.url))).version}\n`,
  );
});

test('the config applies from a folder below it, and a flag overrides it', async () => {
  const folder = project({
    'tapstack.config.ts':
      "import { defineConfig } from 'tapstack';\nexport default defineConfig({ grep: /one/, verbose: true });",
    'sub/b.test.ts': `${head}test('one', (t) => { t.pass('We are first'); }); test('two', (t) => { t.pass(); });`,
    'other.test.ts': `${head}test('one elsewhere', (t) => { t.fail(); });`,
  });
  const [below, flagged] = await Promise.all([
    results(join(folder, 'sub')),
    results(folder, '--grep', 'two'),
  ]);
  assert.equal([Object.keys(below.tests), Object.keys(flagged.tests)], [['one'], ['two']]);
  assert.match(below.stdout, 'We are first');
});

const lifecycle = (
  startup,
  shutdown = '',
) => `import fs from 'node:fs'; import { createServer } from 'node:net';
  export default {
    async startup() { fs.appendFileSync('log', 'up '); ${startup} },
    shutdown() { fs.appendFileSync('log', 'down'); ${shutdown} },
  };`;

test('startup hands the tests variables and nothing else; shutdown runs after a failure', async () => {
  const source = `${head}test('sees', (t) => { t.is([process.env.SET, process.env.GIVEN, globalThis.db], ['1', '2', undefined]); });`;
  const folder = project({
    'tapstack.config.ts': lifecycle(
      "process.env.SET = '1'; globalThis.db = 1; createServer().listen(0, '127.0.0.1'); console.log('noise'); return { GIVEN: '2' };",
    ),
    'a.test.ts': source,
    'b.test.ts': `${source}\ntest('fails', (t) => { t.fail(); });`,
  });
  const run = await results(folder, '--reporter', 'tap');
  assert.equal(
    [run.status, run.summary.passed, run.summary.failed, read(folder, 'log')],
    [1, 2, 1, 'up down'],
  );
  assert.equal([run.stdout.includes('noise'), run.stderr], [false, 'noise\n']);
});

test('a startup or shutdown that goes wrong fails the run', async () => {
  const broken = [
    [lifecycle("throw new Error('no database');"), /startup threw Error: no database/, 'up down'],
    [lifecycle('return { db: {} };'), /only environment variables/, 'up down'],
    [
      lifecycle("setTimeout(() => { throw new Error('stray'); }); await new Promise(() => {});"),
      /stray/,
      'up down',
    ],
    [lifecycle('', "throw new Error('stuck');"), /shutdown threw Error: stuck/, 'up down'],
    [lifecycle('process.exit(0);'), /ended the process/, 'up '],
  ];
  await Promise.all(
    broken.map(async ([config, pattern, log]) => {
      const folder = project({ ...passing, 'tapstack.config.ts': config });
      const { status, output } = await tapstack(folder);
      assert.equal([status, read(folder, 'log')], [1, log], output);
      assert.match(output, pattern);
    }),
  );
});

test("a user's reporter gets every event in order, and its failure fails the run", async () => {
  const folder = project({
    ...passing,
    'slow.ts':
      'export default () => ({ async report({ type }: { type: string }) { await new Promise((r) => setTimeout(r, 5)); console.log(type); } });',
    'broken.ts':
      "export default { report(event) { if (event.type === 'run:end') throw new Error('no ink'); } };",
  });
  const [slow, broken] = await Promise.all(
    ['./slow.ts', './broken.ts'].map((name) => tapstack(folder, '--reporter', name)),
  );
  assert.equal([slow.status, slow.stdout], [0, 'run:start\nfile:start\ntest:end\nfile:end\nrun:end\n']);
  assert.equal([broken.status, broken.stderr.includes('no ink')], [1, true]);
});

test('a config or a reporter that never finishes loading ends the run in failure', async () => {
  const stuck = 'await new Promise(() => {}); export default {};';
  const runs = await Promise.all([
    tapstack(project({ ...passing, 'tapstack.config.ts': stuck })),
    tapstack(project({ ...passing, 'stuck.ts': stuck }), '--reporter', './stuck.ts'),
  ]);
  for (const { status, stderr } of runs) assert.equal([status, stderr.includes('never settled')], [1, true]);
});

test('--timeout-scale, --slowest and --profile', async () => {
  const source = `${head}interface Padding { a: 1 }\n\nfunction busy(): void { const end = Date.now() + 60; while (Date.now() < end); }
    test('works hard', { timeout: 20 }, (t) => { busy(); t.pass(); });`;
  const folder = project({ 'test/a.test.ts': source });
  const { status, stdout } = await tapstack(folder, '--timeout-scale', '1000', '--slowest', '1', '--profile');
  assert.is(status, 0, stdout);
  assert.match(stdout, /slowest[\s\S]*works hard/i);
  const { nodes } = JSON.parse(read(folder, 'tapstack-profiles/test/a.test.ts.cpuprofile'));
  assert.is(nodes.find((node) => node.callFrame.functionName === 'busy').callFrame.lineNumber, 3);
});

test('init adds a test that passes, and keeps the way package.json was saved', async () => {
  const folder = project({ 'package.json': '\uFEFF{\r\n\t"name": "é"\r\n}\r\n' });
  assert.is((await tapstack(folder, 'init')).status, 0);
  assert.is(
    read(folder, 'package.json'),
    '\uFEFF{\r\n\t"name": "é",\r\n\t"scripts": {\r\n\t\t"test": "tapstack"\r\n\t}\r\n}\r\n',
  );
  assert.match((await tapstack(folder)).stdout, /1 passed, 0 failed\n$/);
});

test("init replaces nothing of the user's", async () => {
  const files = { 'package.json': '{"scripts":{"test":"jest"}}', 'test/first.test.ts': 'mine' };
  const [kept, damaged] = [project(files), project({ 'package.json': '{ "name": ' })];
  assert.match((await tapstack(kept, 'init')).stdout, 'Kept the "test" script');
  for (const [name, text] of Object.entries(files)) assert.is(read(kept, name), text);
  await refused(damaged, ['init'], 'Nothing was changed');
  assert.not(existsSync(join(damaged, 'test')));
});

test.run();
