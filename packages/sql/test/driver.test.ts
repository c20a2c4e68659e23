import assert from 'node:assert/strict';
import { createPool, getPool, sql } from '@tapstack/sql';
import { suite } from 'uvu';
import { collect, failure } from './support/expect.js';
import { recordingDriver } from './support/recording-driver.js';

const test = suite('a driver of your own');

test('gets queries, streams and transactions from three methods', async () => {
  const { driver, sent } = recordingDriver();
  const pool = createPool(driver);
  assert.deepEqual(await collect(pool.stream(sql`select ${sql.id('a')}, ${1}, ${2}`)), [
    { bind: 1 },
    { bind: 2 },
  ]);
  await pool.transaction((tx) =>
    failure(
      tx.transaction((inner) => inner.query('fail')),
      'SQL_FAILED',
      /no good \(X1\)/,
    ),
  );
  await failure(pool.tables(), 'SQL_BAD_INPUT', /"tables" property/);
  await pool.close();
  assert.deepEqual(sent, [
    'select [a], :1, :2',
    'start transaction',
    'savepoint tapstack_1',
    'fail',
    'rollback to savepoint tapstack_1',
    'release savepoint tapstack_1',
    'commit',
    '(closed)',
  ]);
});

test('a cancel is repeated, and is over before the next statement', async () => {
  const { driver, sent } = recordingDriver();
  const pool = createPool(driver, { size: 1 });
  await Promise.all([failure(pool.query('hang', { timeout: 1 }), 'SQL_TIMEOUT'), pool.query('next')]);
  assert.deepEqual(sent, ['hang', '(cancel is over)', 'next']);
});

test('a pool that loses its name drops its idle connections, and still works', async () => {
  const { driver, sent } = recordingDriver();
  const first = createPool(driver, { name: 'reloaded' });
  await first.query('before');
  const second = createPool(driver, { name: 'reloaded' });
  await first.query('after');
  assert.deepEqual(sent, ['before', '(closed)', 'after']);
  await first.close();
  assert.equal(getPool('reloaded'), second);
  await second.close();
});

test('may run blocks, end transactions its own way, and report a SQLSTATE', async () => {
  const { driver, sent } = recordingDriver();
  const transactions = { begin: () => [], commit: () => ['commit work'] };
  const pool = createPool({ ...driver, dialect: { ...driver.dialect, transactions } });
  await pool.transaction((tx) => tx.query('begin p(1); end;'));
  await failure(pool.query('begin tran'), 'SQL_TRANSACTION_CONTROL');
  await failure(pool.query('fail 23000'), 'SQL_CONSTRAINT');
  await failure(pool.query('fail 40001'), 'SQL_CONFLICT');
  assert.deepEqual(sent, ['begin p(1); end;', 'commit work', 'fail 23000', 'fail 40001']);
});

test.run();
