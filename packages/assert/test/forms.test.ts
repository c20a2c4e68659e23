import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { test } from 'uvu';
import { AssertionError, assertions, createAssert, equal } from '../src/index.js';
import { failureError } from '../src/internal.js';

const STOP = Symbol('stop');

/** The verdicts of a test that runs under the plugin. */
async function underPlugin(body: (t) => unknown) {
  const checks = [];
  const endings = [];
  const t = assertions({
    check: (check) => checks.push(check),
    onEnd: (step) => endings.push(step),
    stop() {
      throw STOP;
    },
  });
  try {
    await body(t);
  } catch (error) {
    if (error !== STOP) throw error;
  }
  for (const step of endings) await step();
  await new Promise(setImmediate);
  return { checks, verdicts: checks.map(({ ok }) => ok) };
}

test('a soft failure goes on, and must ends the test', async () => {
  const { verdicts } = await underPlugin(({ is, must, pass }) => {
    is(1, 2);
    assert.equal(must.ok('user'), 'user');
    must.is(1, 2);
    pass();
  });
  assert.deepEqual(verdicts, [false, true, false]);
});

test('throws and rejects give the error', async () => {
  const error = new RangeError('busy');
  const { verdicts } = await underPlugin(async (t) => {
    assert.equal(
      t.throws(() => assert.fail(error)),
      error,
    );
    const later = t.rejects(Promise.reject(error), RangeError);
    await new Promise(setImmediate);
    assert.equal(await later, error);
    await Promise.all([
      t.rejects(async () => assert.fail(error), /busy/),
      t.rejects(Promise.reject(undefined)),
    ]);
  });
  assert.deepEqual(verdicts, [true, true, true, true]);
});

test('rejects fails on anything but the wanted rejection', async () => {
  const { checks, verdicts } = await underPlugin(async (t) => {
    await t.rejects(Promise.resolve(3));
    await t.rejects(() => 3);
    await t.rejects(() => assert.fail('at once'));
    await t.must.rejects(Promise.reject(new Error('a')), 'b');
    t.pass();
  });
  assert.deepEqual(verdicts, [false, false, false, false]);
  assert.equal(checks[0].message, 't.rejects(Promise.resolve(3))');
});

test('a rejects that is not awaited never lets a test pass', async () => {
  const bodies = [
    (t) => void t.rejects(new Promise(() => {})),
    (t) => void t.rejects(new Promise(() => {})).then(() => {}),
    (t) => void t.must.rejects(new Promise(setImmediate)),
    (t) => t.rejects(Promise.reject(1)) && new Promise(setImmediate),
  ];
  for (const body of bodies) {
    const { checks } = await underPlugin(body);
    assert.match(checks.find(({ ok }) => !ok).detail.hint, /not awaited|still waiting/);
  }
});

test('nor a process without our runner', () => {
  const run = (code: string) =>
    spawnSync(
      process.execPath,
      ['-e', `const assert = require('./dist/index.cjs').createAssert(); ${code}`],
      { encoding: 'utf8' },
    );
  const forgotten = run('assert.rejects(new Promise(() => {})); process.exit(0)');
  assert.equal(forgotten.status, 1);
  assert.match(forgotten.stderr, /not awaited/);
  assert.equal(run('(async () => { await assert.rejects(Promise.reject(1)) })()').status, 0);
});

test('with no sink a failure throws, with the whole story and a stack that starts at the call', async () => {
  const standalone = createAssert();
  assert.equal(standalone.is(1, 1), true);
  assert.throws(
    () => standalone.is({ a: '1' }, { a: 1 }, 'The total'),
    (error) => {
      assert.ok(error instanceof AssertionError);
      assert.equal(error.code, 'ERR_ASSERTION');
      assert.match(
        error.message,
        /^The total\n\nFirst difference at a\n[\s\S]*- {3}a: 1,[\s\S]*types differ/,
      );
      assert.match(/^ +at .*/m.exec(error.stack)[0], /forms\.test\.ts/);
      return true;
    },
  );
  await assert.rejects(standalone.rejects(Promise.resolve()), AssertionError);
});

test('must with a plain sink reports, then throws', () => {
  const checks = [];
  assert.throws(
    () => createAssert({ check: (check) => checks.push(check), note() {} }).must.fail('no'),
    AssertionError,
  );
  assert.equal(checks.length, 1);
});

test('one error lists every failed check', () => {
  const failed = [
    { ok: false, message: 'one' },
    { ok: false, message: 'two', detail: { place: '/a.ts:1:2' } },
  ];
  assert.equal(
    failureError(failed, failureError).message,
    '2 checks failed\n\none\n\ntwo\n\nSee /a.ts:1:2\n',
  );
});

test("each build knows the other's matchers and errors", () => {
  const other = createRequire(import.meta.url)('../dist/index.cjs');
  assert.equal(equal({ a: 1 }, { a: other.match.any(Number) }), true);
  assert.throws(() => other.createAssert().fail(), AssertionError);
});

test.run();
