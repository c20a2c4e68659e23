// Each way in which a broken test could pass, in one project that runs once.
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { failures, project, results } from './support/command.js';

const head =
  "import { test, describe, beforeAll, afterAll, beforeEach, afterEach, match } from 'tapstack';\n";
const next = (name) => `\ntest('after ${name}', (t) => { t.ok(true); });`;

/** The source of each case starts on line 2 of a file of its own, and a sound test follows it. */
const cases = {
  checks: `test('no check', () => {});
    test('too few', (t) => { t.plan(2); t.ok(true); });
    test('too many', (t) => { t.plan(1); t.ok(true); t.ok(true); });
    test('caught stop', (t) => { try { t.must.is(1, 2); } catch {} t.ok(true, 'went on'); });
    test('skip after failing', (t) => { t.is(1, 2); t.skip('too late'); });`,
  waiting: `test('never settles', { timeout: 50 }, (t) => {
      t.signal.addEventListener('abort', () => console.log('aborted'));
      t.teardown(() => console.log('torn down'));
      t.ok(true);
      return new Promise(() => {});
    });
    test('returns late', { timeout: 20 }, (t) => { const end = Date.now() + 40; while (Date.now() < end); t.ok(true); });
    test('stuck teardown', { timeout: 300 }, (t) => {
      t.ok(true);
      t.teardown(() => console.log('still runs'));
      t.teardown(() => new Promise(() => {}));
    });`,
  loop: `interface Padding { lines: number }
    test('loops', { timeout: 50 }, (t) => {
      t.is(1, 2, 'failed before the loop'); console.log('printed before the loop');
      for (let turns: number = 0; ; turns++);
    });`,
  starving: `test('starves', { timeout: 50 }, async () => { for (;;) await null; });`,
  native: `import { execSync } from 'node:child_process';
    test('blocks', { timeout: 50 }, () => { execSync('sleep 600'); });`,
  exit: `test('exits', (t) => { t.ok(true); process.exit(0); });
    test('exits and catches', (t) => { t.ok(true); try { process.exit(0); } catch {} });
    test('really exits', (t) => { t.ok(true); (process as any).reallyExit(0); });
    test('crashes', (t) => { t.ok(true); process.kill(process.pid, 'SIGKILL'); });`,
  throws: `test('throws undefined', (t) => { t.ok(true); throw undefined; });
    test('throws a cause', (t) => { throw new Error('outer', { cause: new AggregateError([new TypeError('deep')], 'inner') }); });
    test('calls a non-function', () => { (match as any)(); });
    test('throws a trap', () => { throw new Proxy(new Error('x'), { get() { throw 1; } }); });
    describe('hooks', () => {
      afterEach(() => { throw new Error('second'); });
      test('throws thrice', (t) => { t.teardown(() => { throw new Error('third'); }); throw new Error('first'); });
    });
    describe('before each', () => {
      beforeEach(() => { throw new Error('no setup'); });
      test('not started', (t) => { t.ok(true, 'ran'); });
    });`,
  hooks: `describe('database', () => {
      beforeAll(() => { throw new Error('no database'); });
      afterAll(() => { throw new Error('no close'); });
      test('reads', (t) => { t.ok(true); });
      test('writes', (t) => { t.ok(true); });
    });
    describe('slow', () => {
      beforeAll(() => new Promise(() => {}), { timeout: 50 });
      test('waits for its hook', (t) => { t.ok(true); });
    });
    describe('spinning', () => {
      beforeAll(() => { while (true); }, { timeout: 50 });
      test('waits for a loop', (t) => { t.ok(true); });
      test.skip('needs no hook');
    });`,
  late: `let release; const released = new Promise((resolve) => { release = resolve; });
    test('checks late', (t) => { t.ok(true); released.then(() => t.ok(true, 'tardy')); });
    test('throws late', (t) => { t.ok(true); released.then(() => setTimeout(() => { throw new Error('boom'); })); });
    test('bystander', async (t) => { release(); await null; await null; await new Promise((r) => setTimeout(r, 20)); t.ok(true); });
    test('rejects late', (t) => { t.ok(true); Promise.reject(new Error('dropped')); });
    test('forgets to await', (t) => { t.ok(true); t.rejects(new Promise((resolve) => setTimeout(resolve, 5))); });`,
  ownerless: `setTimeout(() => { throw new Error('from the top'); }, 10);`,
  leaks: `import { createServer, connect } from 'node:net';
    import { watch } from 'node:fs';
    import { spawn } from 'node:child_process';
    import { Worker } from 'node:worker_threads';
    test('timer', (t) => { t.ok(setTimeout(() => {}, 60_000)); });
    test('server', (t) => { t.ok(createServer().listen(0, '127.0.0.1')); });
    test('watcher', (t) => { t.ok(watch('.')); });
    test('child', (t) => { t.ok(spawn('sleep', ['600'])); });
    test('worker', (t) => { t.ok(new Worker('setInterval(() => {}, 1000)', { eval: true })); });
    test('socket', async (t) => {
      const server = createServer((socket) => socket.unref()).listen(0, '127.0.0.1').unref();
      await new Promise((resolve) => server.once('listening', resolve));
      t.ok(connect(server.address().port, '127.0.0.1').resume());
    });`,
  unguarded: `afterEach(() => { process.removeAllListeners('unhandledRejection'); process.removeAllListeners('uncaughtException'); });
    test('takes the listeners off', (t) => { t.ok(true); });
    test('rejects unheard', async (t) => { Promise.reject(new Error('unheard')); await new Promise((r) => setTimeout(r, 5)); t.ok(true); });`,
  borrowed: `let first;
    test('lends its t', (t) => { first = t; t.skip(); });
    test('borrows a t', () => { first.must.is(1, 2); });`,
  foreign: `import { it } from 'node:test';
    it('elsewhere', () => { throw new Error('unseen'); });`,
  slowly: `import { handleLate } from './handle-late.js';
    test('handles too late', async (t) => { await handleLate(); t.ok(true); });`,
  mixed: `test('leaks before a time-out', (t) => { t.ok(setInterval(() => {}, 700)); });
    test('times out after a leak', { timeout: 20 }, () => new Promise((r) => setTimeout(r, 60_000)));`,
  cleanup: `describe('as in Vitest', () => {
      beforeEach(async () => () => { throw new Error('never run'); });
      test('has a hook that returns its clean-up', (t) => { t.ok(true); });
    });
    describe.skip('off', () => { test.only('focused but skipped', (t) => { t.ok(true); }); });`,
  doomed: `import { createServer } from 'node:net';
    test('leaks before a crash', (t) => { t.ok(createServer().listen(0, '127.0.0.1')); });
    let lent; test('lends a timer', (t) => { t.ok(lent = setInterval(() => {}, 9)); });
    test('ends the timer', async (t) => { clearInterval(lent); await new Promise((r) => setTimeout(r, 50)); t.ok(setTimeout(() => {}, 500)); });
    test('takes the process down', () => { process.kill(process.pid, 'SIGKILL'); });`,
  nested: `test('declares inside', (t) => { t.ok(true); test('inner', (t) => { t.fail(); }); });`,
};

const unloadable = {
  'handle-late.ts':
    "export async function handleLate() { const bad = Promise.reject(new Error('meanwhile')); await new Promise((r) => setTimeout(r, 5)); await bad.catch(() => {}); }",
  'syntax.test.ts': `${head}test('x', (t) => { t.ok(true) `,
  'top.test.ts': `${head}test('declared first', (t) => { t.ok(true); });\nthrow new Error('at the top');`,
  'top-exit.test.ts': `${head}test('declared before exit', (t) => { t.ok(true); });\nprocess.exit(0);`,
  'top-await.test.ts': `${head}await new Promise(() => {});`,
  'empty.test.ts': head,
  'done.test.ts': `${head}test('x', (t, done) => { t.ok(true); setTimeout(done); });`,
  'async-describe.test.ts': `${head}describe('a', async () => { await null; test('lost', (t) => { t.fail(); }); });`,
  'no-rows.test.ts': `${head}test.each([])('row', (t) => { t.fail(); });`,
  'option.test.ts': `${head}test('x', { timeuot: 5 }, (t) => { t.ok(true); });`,
  'generator.test.ts': `${head}test('x', { checks: 'optional' }, function* (t) { t.fail(); });`,
};

let run;
test.before(async () => {
  const files = Object.entries(cases).map(([name, source]) => [
    `${name}.test.ts`,
    head + source + next(name),
  ]);
  run = await results(project({ ...Object.fromEntries(files), ...unloadable }), '--jobs', '4');
});

function failed(name, ...patterns) {
  const found = failures(run.tests[name]);
  assert.is(run.tests[name].status, 'failed', name);
  assert.is(found.length, patterns.length, `${name}: ${JSON.stringify(found)}`);
  for (const [index, pattern] of patterns.entries()) assert.match(found[index].message, pattern);
  assert.match(run.stdout, name);
  return found[0].detail;
}

function fileFailed(file, pattern) {
  const [first] = failures(run.files[file]);
  assert.match(first.message, pattern);
  return first.detail;
}

test('the run fails, and the test after each broken one still passes', () => {
  assert.is(run.status, 1);
  for (const name of Object.keys(cases)) assert.is(run.tests[`after ${name}`].status, 'passed', name);
  assert.match(run.stdout.trimEnd().split('\n').at(-1), /^\d+ passed, \d+ failed, 2 skipped$/);
});

test('a test without a check, or off its plan', () => {
  assert.match(failed('no check', /made no check/).hint, '{ checks: "optional" }');
  failed('too few', /planned 2 checks but made 1/);
  failed('too many', /planned 1 check but made 2/);
});

test('neither a catch nor a skip undoes a failure', () => {
  assert.is(run.tests['caught stop'].status, 'failed');
  assert.is(run.tests['caught stop'].entries.length, 1);
  assert.is(run.tests['skip after failing'].status, 'failed');
});

test('a test that never settles or returns late is told its limit, and is cleaned up', () => {
  failed('never settles', /limit of 50 ms/);
  assert.is(run.tests['never settles'].output, 'aborted\ntorn down\n');
  failed('returns late', /limit of 20 ms/);
  failed('stuck teardown', /teardown did not finish within its limit of 300 ms/);
  assert.is(run.tests['stuck teardown'].output, 'still runs\n');
});

test('a loop is stopped and its line is shown, with what came before it', () => {
  failed('loops', /failed before the loop/, /stopped at its limit of 50 ms/);
  assert.match(failures(run.tests.loops)[1].detail.place, /^loop\.test\.ts:5:/);
  assert.is(run.tests.loops.output, 'printed before the loop\n');
  failed('starves', /stopped at its limit/);
  failed('blocks', /stopped at its limit of 50 ms/);
});

test('an exit or a crash is told with its line or signal', () => {
  assert.match(failed('exits', /called process\.exit\(0\)/).place, /^exit\.test\.ts:2:/);
  failed('exits and catches', /called process\.exit\(0\)/);
  failed('really exits', /ended its process with status 0/);
  failed('crashes', /SIGKILL/);
});

test('running out of memory is named', async () => {
  const source = `${head}test('hoards', { timeout: 60_000 }, () => { const all = []; for (;;) all.push(new Array(1e5).fill(all.length)); });`;
  const { tests } = await results(project({ 'a.test.ts': source + next('it') }), {
    env: { NODE_OPTIONS: '--max-old-space-size=48' },
  });
  assert.match(failures(tests.hoards)[0].message, 'ran out of memory');
  assert.is(tests['after it'].status, 'passed');
});

test('every throw is reported, whatever was thrown', () => {
  failed('throws undefined', /threw undefined/);
  assert.match(
    failed('throws a cause', /Error: outer/).stack,
    /Caused by: AggregateError: inner[\s\S]*TypeError: deep/,
  );
  failed('calls a non-function', /TypeError: match is not a function/);
  failed('throws a trap', /threw/);
  failed('throws thrice', /first/, /afterEach threw Error: second/, /teardown threw Error: third/);
  failed('not started', /beforeEach threw Error: no setup/);
  assert.is(run.tests['not started'].entries.length, 1);
});

test('a failed beforeAll fails the tests that it serves, and afterAll still runs', () => {
  failed('reads', /beforeAll of "database" threw Error: no database/);
  failed('writes', /no database/);
  fileFailed('hooks.test.ts', /afterAll of "database" threw Error: no close/);
  failed('waits for its hook', /beforeAll of "slow" did not finish within its limit of 50 ms/);
  assert.is(run.tests['needs no hook'].status, 'skipped');
  failed('waits for a loop', /beforeAll of "spinning" was stopped at its limit/);
});

test('late work is charged to the test that started it', () => {
  failed('checks late', /made the check "tardy" after it had ended/);
  failed('throws late', /"throws late" had ended, while the test "bystander" was running.*boom/);
  failed('rejects late', /rejection unhandled: Error: dropped/);
  assert.is(run.tests['forgets to await'].status, 'failed');
  assert.is(run.tests.bystander.status, 'passed');
  fileFailed('ownerless.test.ts', /outside the tests.*from the top/);
});

test('a failure is heard wherever it is made', () => {
  failed('rejects unheard', /unheard/);
  failed('lends its t', /after it had ended/);
  failed('borrows a t', /stop that was not its own/);
  failed('handles too late', /rejection unhandled: Error: meanwhile/);
  assert.match(fileFailed('foreign.test.ts', /with node:test/).place, /^foreign\.test\.ts:3:/);
});

test("a time-out excuses its own test's timers, and no other's", () => {
  failed('leaks before a time-out', /left an interval of 700 ms/);
  const { hint } = failed('times out after a leak', /limit of 20 ms/);
  assert.match(hint, /still had a timer of 60000 ms \(mixed\.test\.ts:3:/);
});

test("a crash does not hide an earlier test's leak, nor invent one", () => {
  failed('leaks before a crash', /left a server listening/);
  assert.equal([run.tests['lends a timer'].status, run.tests['ends the timer'].status], ['passed', 'passed']);
});

test('a leak is named, with its test and its line', () => {
  const lineOf = (name, pattern) => failed(name, pattern).place.split(':')[1];
  assert.is(lineOf('timer', /left a timer of 60000 ms/), '6');
  assert.is(lineOf('server', /left a server listening on port \d+/), '7');
  assert.is(lineOf('watcher', /left a file watcher/), '8');
  assert.is(lineOf('child', /left a child process/), '9');
  assert.is(lineOf('worker', /left a worker thread/), '10');
  assert.is(lineOf('socket', /left an open socket/), '14');
});

test('--leaks warn tells of a leak and passes, and off says nothing', async () => {
  const folder = project({
    'a.test.ts': `${head}test('timer', (t) => { t.ok(setInterval(() => {}, 500)); });`,
  });
  const [warn, off] = await Promise.all(['warn', 'off'].map((mode) => results(folder, '--leaks', mode)));
  assert.equal([warn.status, off.status], [0, 0]);
  assert.match(warn.stdout, /"timer" left an interval of 500 ms, at a\.test\.ts:2/);
  assert.not.match(off.stdout, 'interval');
});

test('a file that does not load, or declares nothing, fails', () => {
  assert.match(fileFailed('syntax.test.ts', /did not load/).place, /^syntax\.test\.ts:2:/);
  assert.match(fileFailed('top.test.ts', /did not load: Error: at the top/).place, /^top\.test\.ts:3:/);
  fileFailed('top-exit.test.ts', /called process\.exit\(0\)/);
  fileFailed('top-await.test.ts', /can never settle/);
  fileFailed('empty.test.ts', /declares no test/);
});

test('a declaration that would drop tests unseen is refused', () => {
  fileFailed('async-describe.test.ts', /can't be async/);
  fileFailed('no-rows.test.ts', /no rows/);
  fileFailed('option.test.ts', /no option "timeuot"\. Did you mean "timeout"/);
  fileFailed('generator.test.ts', /generator/);
  fileFailed('done.test.ts', /no done callback/);
  failed('has a hook that returns its clean-up', /returned a function/);
  failed('declares inside', /after the file had loaded/);
});

test('only skips the other tests, and fails when CI is set', async () => {
  const folder = project({
    'a.test.ts': `${head}test.only('focus', (t) => { t.ok(true); });${next('focus')}`,
  });
  const [local, ci] = await Promise.all([results(folder), results(folder, { env: { CI: 'true' } })]);
  assert.equal([local.status, local.tests['after focus'].status], [0, 'skipped']);
  assert.equal([ci.status, ci.tests['after focus'].status], [1, 'passed']);
  assert.is(failures(ci.tests.focus)[0].code, 'ONLY_IN_CI');
});

test.run();
