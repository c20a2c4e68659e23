import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, cpSync, existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { suite } from 'uvu';
import { scratch } from '../../../scripts/testing/scratch.js';
import { newName, onEachDatabase } from './support/databases.js';
import { failure, gate, until } from './support/expect.js';
import { connectionProcesses, fixture, runFixture, watchedPool } from './support/processes.js';
import { startRelay } from './support/relay.js';

const test = suite('lifetime');
const each = onEachDatabase(test);

each('close settles running, queued and later work', async (db) => {
  const { add, all } = await db.numbers();
  const pool = db.open({ size: 3, queueLimit: 1 });
  const stream = pool.stream(db.series(10_000));
  const inside = gate();
  const work = [
    pool.query(db.endless()),
    pool.transaction(async (tx) => {
      await tx.query(add(1));
      inside.open();
      await gate().opened;
    }),
  ];
  await Promise.all([stream.next(), inside.opened]);
  work.push(pool.query(add(2)));
  await failure(pool.query(add(3)), 'SQL_QUEUE_FULL', /queueLimit/);
  await Promise.all([...work.map((piece) => failure(piece, 'SQL_POOL_CLOSED')), pool.close(), pool.close()]);
  await failure(stream.next(), 'SQL_POOL_CLOSED');
  await failure(pool.query(add(4)), 'SQL_POOL_CLOSED');
  assert.deepEqual([await all(), pool.stats()], [[], { busy: 0, idle: 0, queued: 0 }]);
});

each('close can wait for the work that was asked for, or cut a connect short', async (db) => {
  const { add, all } = await db.numbers();
  const pool = db.open({ size: 1 });
  await Promise.all([pool.query(add(1)), pool.query(add(2)), pool.close({ wait: 60_000 })]);
  const hasty = db.open();
  await Promise.all([failure(hasty.query(add(3)), 'SQL_POOL_CLOSED'), hasty.close()]);
  assert.deepEqual(await all(), [1, 2]);
});

each('a killed connection fails its transaction, and the pool goes on', async (db) => {
  const { add, all } = await db.numbers();
  const { pool, started, kill } = await watchedPool(db);
  const [word, inside] = [newName(), gate()];
  const going = pool.transaction(async (tx) => {
    await tx.query(add(1));
    inside.open();
    await failure(tx.query(db.endless(word)), 'SQL_CONNECTION_LOST', /rolled back/);
    await tx.query(add(2));
  });
  const ends = Promise.all([failure(going, 'SQL_TRANSACTION_ABORTED'), pool.query(add(3))]);
  await inside.opened;
  await started(word);
  await kill();
  await ends;
  assert.deepEqual(await all(), [3]);
});

each('a connection that is killed while idle is replaced', async (db) => {
  const { pool, kill } = await watchedPool(db);
  await kill();
  await until('the pool has noticed', () => pool.stats().idle === 0);
  assert.deepEqual((await pool.query('select 1 as n')).rows, [{ n: 1 }]);
});

each(
  'a commit whose answer is lost is unknown, and is not run again',
  async (db) => {
    const { name } = await db.numbers();
    await db.pool.query(`insert into ${name} values (0)`);
    const relay = await startRelay(db.nativeUrl);
    const pool = db.open({ size: 1 }, db.reach(relay.url));
    const raise = `update ${name} set n = n + 1`;
    try {
      relay.cutAfter(raise);
      await failure(pool.query(raise), 'SQL_OUTCOME_UNKNOWN');
      const going = pool.transaction(async (tx) => {
        await tx.query(raise);
        relay.cutAfter('commit');
      });
      await failure(going, 'SQL_OUTCOME_UNKNOWN');
      assert.deepEqual((await pool.query(`select n from ${name}`)).rows, [{ n: 2 }]);
    } finally {
      await pool.close();
      relay.close();
    }
  },
  ['postgres', 'mysql'],
);

each.native(
  'a write whose process is killed before its commit is known to be absent',
  async (db) => {
    const { name, all } = await db.numbers();
    const { pool, started, kill } = await watchedPool(db);
    const write = pool.query(`insert into ${name} select 1 union all select * from (${db.endless()})`);
    await started('');
    await Promise.all([failure(write, 'SQL_CONNECTION_LOST', /SIGKILL/), kill()]);
    assert.deepEqual(await all(), []);
  },
  ['sqlite'],
);

each('an idle pool and a forgotten stream let Node end', async (db) => {
  assert.equal(await runFixture('idle.mjs', db.url, db.series(10_000)), '2\n');
});

each('requests fail when all connections are held and unused; unused ones are closed', async (db) => {
  const pool = db.open({ size: 1, stallTimeout: 200, idleTimeout: 1 });
  for await (const _ of pool.stream(db.series(10_000))) {
    await failure(pool.query('select 1'), 'SQL_POOL_DEADLOCK', /stream/);
    break;
  }
  await until('the connection is closed', () => pool.stats().idle === 0);
});

each.native(
  'a busy process dies with its parent, and the temporary file goes',
  async (db) => {
    const env = { ...process.env, DATABASE_URL: `sqlite::memory:?driver=${db.label}` };
    const parent = spawn(process.execPath, [fixture('busy.mjs'), db.endless()], { env });
    const file = String((await once(parent.stdout, 'data'))[0]).trim();
    const children = connectionProcesses(parent.pid);
    await until('the child is busy', () => connectionProcesses(parent.pid, /^R/).length > 0);
    const existed = existsSync(file);
    parent.kill('SIGKILL');
    assert.deepEqual([children.length, existed], [1, true]);
    await until('the child is gone', () => !connectionProcesses().includes(children[0] as number));
    await until('the folder is gone', () => !existsSync(dirname(file)));
  },
  ['sqlite'],
);

each.native(
  'a kill of the whole process group leaves no temporary file',
  async (db) => {
    const env = { ...process.env, DATABASE_URL: `sqlite::memory:?driver=${db.label}` };
    const parent = spawn(process.execPath, [fixture('busy.mjs'), db.endless()], { env, detached: true });
    const file = String((await once(parent.stdout, 'data'))[0]).trim();
    const existed = existsSync(file);
    process.kill(-(parent.pid as number), 'SIGKILL');
    assert.ok(existed);
    await until('the folder is gone', () => !existsSync(dirname(file)));
  },
  ['sqlite'],
);

test('a driver that is slow to load and asks for a process report, as libsql does, still starts', () => {
  const real = JSON.stringify(createRequire(import.meta.url).resolve('libsql'));
  const project = scratch({
    'node_modules/libsql/index.js': `Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 300);
      process.report.getReport();
      module.exports = require(${real});`,
  });
  cpSync(new URL('../dist', import.meta.url), join(project, 'dist'), { recursive: true });
  const script = `require('./dist/index.cjs').createPool('sqlite::memory:?driver=libsql').tables().then(console.log)`;
  const options = { cwd: project, env: {}, encoding: 'utf8', timeout: 60_000 } as const;
  assert.equal(execFileSync(process.execPath, ['-e', script], options), '[]\n');
});

each.native(
  'after close, the one file holds everything',
  async (db) => {
    const folder = scratch();
    const at = (name: string) => db.open({}, `sqlite:${join(folder, name)}?driver=${db.label}`);
    const pool = at('é #100%.db');
    await Promise.all([pool.query('create table a (n int)'), pool.query('create table b (n int)')]);
    await pool.close();
    copyFileSync(join(folder, 'é #100%.db'), join(folder, 'copy.db'));
    assert.deepEqual(await at('copy.db').tables(), ['a', 'b']);
  },
  ['sqlite'],
);

test.run();
