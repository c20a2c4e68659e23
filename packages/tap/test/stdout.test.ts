import assert from 'node:assert/strict';
import { test } from 'uvu';
import { manyChecks, runScript } from './support/script.js';

test('a failure, a bail and a missing end() each fail the process', () => {
  assert.equal(runScript('tap.todo({ ok: false, message: "a" }); tap.end()').stderr, 'exit 0\n');
  for (const code of [
    'tap.check({ ok: false, message: "a" }); tap.end(); process.exit(0)',
    'tap.bail()',
    manyChecks(1),
  ]) {
    assert.equal(runScript(code).stderr, 'exit 1\n', code);
  }
});

test('a slow reader gets all, even if the process exits at once', () => {
  // Touching process.stdout makes the pipe non-blocking.
  const code = `process.stdout; ${manyChecks(20_000)} tap.end(); process.exit()`;
  assert.deepEqual(runScript(code, '{ sleep 0.5; tail -n 2; }'), {
    stdout: 'ok 20000 - check 19999\n1..20000\n',
    stderr: 'exit 0\n',
  });
});

test('a reader that closes early causes no stack trace', () => {
  assert.deepEqual(runScript(`${manyChecks(20_000)} tap.end()`, 'head -n 1'), {
    stdout: 'TAP version 13\n',
    stderr: 'exit 0\n',
  });
});

test.run();
