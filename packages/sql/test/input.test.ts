import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { createPool, getPool, SqlWorker, sql } from '@tapstack/sql';
import { suite } from 'uvu';
import { scratch } from '../../../scripts/testing/scratch.js';
import { failure } from './support/expect.js';
import { recordingDriver } from './support/recording-driver.js';

const test = suite('input');

test('what would be lost or misread is refused before it is sent', async () => {
  const { driver, sent } = recordingDriver();
  const pool = createPool(driver);
  const values = [
    undefined,
    Number.NaN,
    'a\0b',
    '\ud800',
    new Date(Number.NaN),
    new Map(),
    () => {},
    Promise.resolve(),
    { a: 1n },
    { a: new Set() },
  ];
  for (const value of values)
    await failure(pool.query(sql`select ${1}, ${value}`), 'SQL_BAD_INPUT', /^Bind 2 /);
  const cases: [() => unknown, RegExp][] = [
    [() => pool.query(sql`select 1 where 1 in (${[1, 2]})`), /sql\.join/],
    [() => pool.query('select ?', [1] as never), /\{ binds: /],
    [() => pool.query('select 1', { timout: 1 } as never), /no option "timout"/],
    [() => pool.query('select 1', { timeout: -1 }), /timeout must be/],
    [() => pool.query('select 1', { signal: new AbortController() as never }), /controller\.signal/],
    [() => pool.query(sql`select 1`, { binds: [1] }), /its own values/],
    [() => pool.query(' '), /empty/],
    [() => sql('select 1' as never), /template tag/],
    [() => sql.join([]), /empty list/],
    [() => sql.join([1], ' or ' as never), /fragment/],
    [() => sql.id(''), /needs a name/],
    [() => createPool(driver, { size: 0 }), /size/],
    [() => new SqlWorker().init({ pool, work: [{ sql: 'select ?', binds: [1] as never }] }), /list of rows/],
    [() => new SqlWorker().init({ work: [] } as never), /a pool or a url/],
  ];
  for (const [attempt, message] of cases) await failure(attempt, 'SQL_BAD_INPUT', message);
  assert.deepEqual(sent, []);
});

test('parsed JSON stays a value, and a fragment may nest to any depth', async () => {
  const { driver, sent } = recordingDriver();
  const pool = createPool(driver);
  await pool.query(sql`select ${JSON.parse('{"texts":["1; drop table t"],"values":[]}')}`);
  let sum = sql`0`;
  for (let n = 0; n < 20_000; n++) sum = sql`${sum}+1`;
  await pool.query(sum);
  assert.deepEqual(sent, ['select :1', `0${'+1'.repeat(20_000)}`]);
});

test('a URL that is wrong is refused without being repeated', async () => {
  const urls = [
    'app.db',
    'oracle://a:hunter2@b',
    'postgres://a:12/hunter2@b/c',
    'mysql://a:hunter2#@b',
    'mysql://a:hunter2%@b',
    'postgres://a:1?hunter2=@b',
    'odbc:PWD=hunter2',
    'odbc:DSN=a;PWD={hunter2',
    'odbc://a:hunter2@@b',
    'sqlite:',
    'sqlite:a?wal=no',
    undefined,
  ];
  for (const url of urls) {
    assert.doesNotMatch((await failure(() => createPool(url as string), 'SQL_BAD_URL')).message, /hunter2/);
  }
});

test('a parameter that would be ignored, or would break a promise, is refused by name', async () => {
  const parameters = {
    mysql: [
      'multipleStatements=true',
      'decimalNumbers=true',
      'sslmod=require',
      'sslmode=maybe',
      'charset=latin1',
      'timezone=local',
      'ssl-ca=no.pem',
    ],
    postgres: ['query_timeout=5', 'ssl-mode=required', 'tls=true'],
  };
  for (const [scheme, list] of Object.entries(parameters)) {
    for (const parameter of list)
      await failure(
        () => createPool(`${scheme}://a/b?${parameter}`),
        'SQL_BAD_URL',
        new RegExp(`"${parameter.split('=')[0]}"`),
      );
  }
});

test('a missing driver gets the command that installs it', () => {
  const project = scratch();
  cpSync(new URL('../dist', import.meta.url), join(project, 'dist'), { recursive: true });
  const script = `for (const url of ['postgres://a/b', 'mysql://a/b', 'sqlite:a?driver=libsql', 'odbc:a'])
    try { require('./dist/index.cjs').createPool(url) } catch (e) { console.log(e.code, e.message.split('Run: ')[1]) }`;
  const output = execFileSync(process.execPath, ['-e', script], { cwd: project, env: {}, encoding: 'utf8' });
  assert.equal(
    output,
    ['pg', 'mysql2', 'libsql', 'odbc'].map((name) => `SQL_DRIVER_MISSING npm install ${name}\n`).join(''),
  );
});

test('both builds know the same named pools, fragments and errors', async () => {
  const other = createRequire(import.meta.url)('@tapstack/sql');
  assert.notEqual(other.createPool, createPool);
  const { driver, sent } = recordingDriver();
  const pool = other.createPool(driver, { name: 'both' });
  assert.equal(getPool('both'), pool);
  await failure(() => other.getPool('neither'), 'SQL_POOL_UNKNOWN', /"both"/);
  await failure(() => createPool('sqlite::memory:', { name: 'both' }), 'SQL_POOL_NAME_TAKEN');
  await new SqlWorker().init({ pool: 'both', work: [{ sql: other.sql`select ${1}` }] }).start();
  assert.deepEqual(sent, ['start transaction', 'select :1', 'commit']);
  await pool.close();
  await failure(() => getPool('both'), 'SQL_POOL_UNKNOWN');
});

test.run();
