import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { failures, project, results, tapstack } from './support/command.js';

const head = "import { test, describe, beforeAll, afterAll } from 'tapstack';\n";

const sound = {
  'handles.test.ts': `${head}import { createServer } from 'node:http';
    import { execFile, fork, spawn } from 'node:child_process';
    import { readFile } from 'node:fs/promises';
    import { promisify } from 'node:util';
    const server = createServer((_, response) => response.end('hello'));
    beforeAll(() => new Promise((resolve) => server.listen(0, '127.0.0.1', resolve)));
    afterAll(() => { server.close(); });
    test('fetch', { timeout: 60_000 }, async (t) => {
      t.is(await (await fetch('http://127.0.0.1:' + server.address().port)).text(), 'hello');
    });
    test('unref', (t) => { t.ok(setInterval(() => {}, 5).unref()); t.ok(AbortSignal.timeout(60_000)); });
    test('short timer', (t) => { t.ok(setTimeout(() => {}, 30)); });
    test('pending read', (t) => { readFile('package.json'); t.pass(); });
    test('finished child', async (t) => { t.is((await promisify(execFile)('echo', ['hi'])).stdout, 'hi\\n'); });
    test('unref child', (t) => { spawn('sleep', ['600'], { stdio: 'ignore' }).unref(); t.is(process.execArgv, []); });`,
  'other-assertions.test.ts': `${head}import assert from 'node:assert';
    test('node:assert', { checks: 'optional' }, () => { assert.equal(1, 1); });
    test('plans none', (t) => { t.plan(0); });
    test('handled later', async (t) => { const bad = Promise.reject(new Error('x')); await null; await t.rejects(bad, 'x'); });
    test('awaits after the clock', async (t) => {
      const clock = t.clock();
      const [first, second] = [1, 2].map(() => new Promise((_, reject) => setTimeout(reject, 1000, new Error('gave up'))));
      await clock.advance(5000);
      await t.rejects(first, 'gave up');
      try { await second; } catch { t.pass(); }
    });
    test('exit code', (t) => { process.exitCode = 3; t.ok(true); });
    test('mocked exit', (t) => { t.patch(process).$mock('exit').expect(2); process.exit(2); });
    test('no limit', { timeout: Infinity }, async (t) => { await new Promise((r) => setTimeout(r, 5)); t.ok(true); });`,
  'fakes.test.ts': `${head}import fs from 'node:fs';
    const broken = () => { throw new Error('the runner called a fake'); };
    describe('with everything faked', () => {
      const saved = [];
      const fake = (holder, key) => { saved.push([holder, key, holder[key]]); holder[key] = broken; };
      beforeAll(() => {
        for (const key of ['setTimeout', 'clearTimeout', 'setImmediate', 'setInterval', 'queueMicrotask']) fake(globalThis, key);
        for (const key of ['writeSync', 'readSync', 'fstatSync', 'readFileSync', 'statSync', 'writeFileSync']) fake(fs, key);
        fake(Date, 'now'); fake(performance, 'now'); fake(process, 'hrtime'); fake(process.stdout, 'write'); fake(JSON, 'stringify');
      });
      afterAll(() => { for (const [holder, key, value] of saved) holder[key] = value; });
      test('sync under fakes', (t) => { t.ok(true, 'fine'); });
      test('async under fakes', async (t) => { await null; t.ok(true, 'fine'); });
    });
    test('records only its own writes', (t) => {
      t.patch(process.stdout).$mock('write').expect('mine').returns(true);
      t.patch(fs).$mock('writeSync');
      process.stdout.write('mine');
    });`,
  'output.test.ts': `${head}import { execSync } from 'node:child_process';
    console.log('at the top');
    test('poses', (t) => {
      console.log('not ok 1 - fake\\nBail out!\\n1..0'); console.error('on stderr');
      execSync('echo from a child', { stdio: 'inherit' });
      t.ok(true);
    });
    test('reopens', (t) => { execSync('echo warned > /dev/stderr', { stdio: 'inherit' }); t.ok(true); });
    test('silent', (t) => { t.ok(true); });
    test('waits for its write', async (t) => { await new Promise((r) => process.stdout.write('flushed', r)); t.ok(true); });`,
};

const folder = project(sound);
let run;
test.before(async () => {
  run = await results(folder, '--timeout-scale', '10');
});

test('sound tests pass', () => {
  const all = [...Object.values(run.files), ...Object.values(run.tests)];
  assert.equal(all.flatMap(failures), []);
  assert.equal([run.status, run.summary.passed, run.summary.skipped], [0, 20, 0]);
});

test('what is printed is kept with its test, in order, whoever printed it', () => {
  assert.is(run.tests.poses.output, 'not ok 1 - fake\nBail out!\n1..0\non stderr\nfrom a child\n');
  assert.is(run.tests.reopens.output, 'warned\n');
  assert.is(run.tests['awaits after the clock'].output, undefined);
  assert.is(run.tests.silent.output, undefined);
  assert.is(run.tests['waits for its write'].output, 'flushed');
  assert.is(run.files['output.test.ts'].output, 'at the top\n');
});

test('what is printed cannot pose as a result', async () => {
  const { stdout, status } = await tapstack(folder, 'output.test.ts', '--reporter', 'tap');
  assert.is(status, 0);
  assert.match(stdout, 'not ok 1 - fake');
  assert.not.match(stdout, /^\s*(not ok|Bail out!|1\.\.0)/m);
});

test('a server is no leak if a filter kept its afterAll from running', async () => {
  const source = `${head}import { createServer } from 'node:net';
    describe('api', () => {
      const server = createServer().listen(0, '127.0.0.1');
      afterAll(() => { server.close(); });
      test('serves', (t) => { t.pass(); });
    });
    test('pure', (t) => { t.pass(); });`;
  assert.is((await tapstack(project({ 'a.test.ts': source }), '--grep', 'pure')).status, 0);
});

test('limits are off while a debugger can attach', async () => {
  const source = `${head}test('paused', { timeout: 10 }, async (t) => {
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 800);
    await new Promise((resolve) => setTimeout(resolve, 30));
    t.ok(true);
  });`;
  const { status, output } = await tapstack(project({ 'a.test.ts': source }), {
    env: { NODE_OPTIONS: '--inspect=127.0.0.1:0' },
  });
  assert.is(status, 0, output);
});

test.run();
