import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { failures, project, results, start } from './support/command.js';

const head = `import { afterAll, describe, test } from 'tapstack'; import fs from 'node:fs';
const firstTime = (name) => !fs.existsSync(name) && !fs.writeFileSync(name, '');\n`;
const codes = (result) => failures(result).map(({ code = 'check' }) => code);

test('retries, concurrent tests and crashes each leave the verdict with the right test', async () => {
  const { tests, status } = await results(
    project({
      'retry.test.ts': `${head}
        test('flaky', { retry: 2 }, (t) => { console.log('try'); t.ok(!firstTime('check')); });
        test('crashes once', { retry: 1 }, (t) => { if (firstTime('crash')) process.kill(process.pid, 'SIGTERM'); t.pass(); });
        test('broken', { retry: 1 }, (t) => t.fail('no'));`,
      'together.test.ts': `${head}
        let meet; const met = new Promise((resolve) => { meet = resolve; });
        describe.concurrent('both', () => {
          test('waits', async (t) => { console.log('a'); await met; console.log('a'); t.pass(); });
          test('arrives', async (t) => { console.log('b'); meet(); t.pass(); });
        });`,
      'crash.test.ts': `${head}
        test.concurrent('bystander', async (t) => { await new Promise((resolve) => setTimeout(resolve, 20)); t.pass(); });
        test.concurrent('culprit', () => { process.kill(process.pid, 'SIGTERM'); });`,
      'late.test.ts': `${head}
        test('throws late', (t) => { setTimeout(() => { throw new Error('late'); }, 100); t.pass(); });
        test('rejects', (t) => { Promise.reject(new Error('lost')); t.pass(); });
        test('takes the process down', () => { process.kill(process.pid, 'SIGTERM'); });`,
    }),
    '--timeout-scale',
    '10',
  );
  const seen = Object.values(tests).map((each) => [each.name, [each.attempts?.map(codes), ...codes(each)]]);
  assert.equal(Object.fromEntries(seen), {
    flaky: [[['check']]],
    'crashes once': [[['PROCESS_CRASH']]],
    broken: [[['check']], 'check'],
    waits: [undefined],
    arrives: [undefined],
    bystander: [undefined],
    culprit: [undefined, 'PROCESS_CRASH'],
    'throws late': [undefined, 'UNCAUGHT_ERROR'],
    rejects: [undefined, 'UNCAUGHT_ERROR'],
    'takes the process down': [undefined, 'PROCESS_CRASH'],
  });
  assert.equal([tests.flaky.output, tests.flaky.attempts[0].output, status], ['try\n', 'try\n', 1]);
  assert.equal([tests.waits.output, tests.arrives.output], ['a\na\n', 'b\n']);
});

test('Ctrl-C aborts t.signal, and the teardowns and afterAll still run', async () => {
  const folder = project({
    'a.test.ts': `${head}
      const did = (what) => fs.appendFileSync('did', what + ' ');
      afterAll(() => did('afterAll'));
      test('waits', { timeout: 100_000 }, async (t) => {
        t.signal.onabort = () => did('abort');
        t.teardown(async () => did('teardown'));
        fs.writeFileSync('started', '');
        await new Promise(() => {});
      });
      test('never starts', () => did('next'));`,
  });
  const run = start(folder);
  while (!existsSync(join(folder, 'started')) && run.child.exitCode === null) await sleep(10);
  run.child.kill('SIGINT');
  assert.is((await run.done).status, 130);
  assert.is(readFileSync(join(folder, 'did'), 'utf8'), 'abort teardown afterAll ');
});

test("a leak names its package and its socket's port, and one test may be let off", async () => {
  const { tests } = await results(
    project({
      'node_modules/poller/index.js': 'exports.start = () => { setInterval(() => {}, 500); };',
      'a.test.ts': `${head}import { start } from 'poller'; import net from 'node:net'; import { once } from 'node:events';
        test('polls', (t) => { start(); t.pass(); });
        test('allowed', { leaks: 'off' }, (t) => { start(); t.pass(); });
        test('connects', async (t) => {
          const server = net.createServer((socket) => socket.unref()).listen(0, '127.0.0.1').unref();
          await once(server, 'listening');
          await once(net.connect(server.address().port, '127.0.0.1'), 'connect');
          t.pass(String(server.address().port));
        });`,
    }),
  );
  assert.is(
    failures(tests.polls)[0].message,
    'The test left an interval of 500 ms, made by the package poller',
  );
  assert.is(tests.allowed.status, 'passed');
  const [port, leak] = tests.connects.entries;
  assert.is(leak.message, `The test left an open socket to port ${port.message}`);
});

test.run();
