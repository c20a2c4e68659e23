import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { sql } from '@tapstack/sql';
import { suite } from 'uvu';
import { newName, onEachDatabase } from './support/databases.js';
import { failure, until } from './support/expect.js';
import { watchedPool } from './support/processes.js';

const test = suite('cancel');
const each = onEachDatabase(test);

each('stops an endless statement in the database; queued work never starts', async (db) => {
  const { add, all } = await db.numbers();
  const { pool, started, isRunning, exists } = await watchedPool(db);
  const [running, queued] = [new AbortController(), new AbortController()];
  const word = newName();
  const endless = failure(pool.query(db.endless(word), { signal: running.signal }), 'SQL_CANCELLED');
  const writes = Array.from({ length: 20 }, (_, n) => pool.query(add(n), { signal: queued.signal }));
  await started(word);
  assert.deepEqual(pool.stats(), { busy: 1, idle: 0, queued: 20 });
  queued.abort('enough');
  for (const error of await Promise.all(writes.map((write) => failure(write, 'SQL_CANCELLED')))) {
    assert.equal(error.cause, 'enough');
  }
  await failure(pool.query(add(20), { timeout: 1 }), 'SQL_TIMEOUT');
  running.abort();
  await endless;
  assert.equal(db.dialect === 'sqlite' && !db.odbc ? exists() : await isRunning(word), false);
  await failure(pool.query(add(21), { signal: running.signal }), 'SQL_CANCELLED');
  await pool.query(add(22));
  assert.deepEqual(await all(), [22]);
});

each('a write that times out leaves nothing, and its locks are free', async (db) => {
  const { name, add, all } = await db.numbers();
  const write = `insert into ${name} select 1 union all select * from (${db.endless()}) e`;
  await failure(db.pool.query(write, { timeout: 50 }), 'SQL_TIMEOUT', /50 ms/);
  const going = db.pool.transaction(async (tx) => {
    await tx.query(add(2));
    await tx.query(db.endless(), { signal: AbortSignal.timeout(30) });
  });
  await failure(going, 'SQL_TIMEOUT');
  await db.pool.query(add(1));
  assert.deepEqual(await all(), [1]);
});

each('stops a statement that waits for a lock', async (db) => {
  const { add, all } = await db.numbers();
  await db.pool.transaction(async (tx) => {
    await tx.query(add(1));
    await failure(db.pool.query(add(1), { timeout: 150 }), 'SQL_TIMEOUT');
  });
  assert.deepEqual(await all(), [1]);
});

each('a cancel that races its statement tells the truth, and never hits the next', async (db) => {
  const { add, all } = await db.numbers();
  const pool = db.open({ size: 1 });
  const next = {
    sqlite: 'select 0 as n',
    mysql: 'select sleep(0.005) as n',
    postgres: 'select 0 as n from pg_sleep(0.005)',
  };
  const written: number[] = [];
  for (let n = 0; n < 30; n++) {
    const controller = new AbortController();
    const write = pool.query(add(n), { signal: controller.signal }).then(
      () => written.push(n),
      async (error) => {
        // On a busy machine a SQLite process may be killed just as it commits.
        const unknown = db.dialect === 'sqlite' && error.code === 'SQL_OUTCOME_UNKNOWN';
        if (!unknown) assert.equal(error.code, 'SQL_CANCELLED', error.message);
        else if ((await all()).includes(n)) written.push(n);
      },
    );
    const later = pool.query(next[db.dialect]);
    await (n % 3 === 0 ? sleep(0) : n % 3 === 1 ? new Promise(setImmediate) : undefined);
    controller.abort();
    assert.deepEqual((await Promise.all([later, write]))[0].rows, [{ n: 0 }]);
  }
  assert.deepEqual(await all(), written);
});

each.native(
  'a read that turns endless in a batch is stopped, and the others are answered',
  async (db) => {
    const pool = db.open({ size: 1 });
    const count = (to: number, timeout?: number) =>
      pool.query(
        sql`with recursive c(n) as (select 1 union all select n + 1 from c where n < ${to}) select max(n) as n from c`,
        { timeout },
      );
    for (let turn = 0; turn < 5; turn++) await count(1);
    const [a, , b] = await Promise.all([count(2), failure(count(1e15, 50), 'SQL_TIMEOUT'), count(3)]);
    assert.deepEqual([a.rows, b.rows], [[{ n: 2 }], [{ n: 3 }]]);
  },
  ['sqlite'],
);

each.native(
  'a database in memory survives a cancel, and is shared by its own pool only',
  async (db) => {
    const memory = `sqlite::memory:?driver=${db.label}`;
    const pool = db.open({}, memory);
    await pool.query('create table kept (n int)');
    await failure(pool.query(db.endless(), { timeout: 10 }), 'SQL_TIMEOUT');
    assert.deepEqual([await pool.tables(), await db.open({}, memory).tables()], [['kept'], []]);
  },
  ['sqlite'],
);

each(
  'a procedure that has committed before its time is up has an unknown outcome',
  async (db) => {
    const [{ name, all }, procedure, controller] = [await db.numbers(), newName(), new AbortController()];
    const steps = `insert into ${name} values (1); commit;`;
    await db.pool.query(
      db.dialect === 'mysql'
        ? `create procedure ${procedure}() begin ${steps} select sleep(600) from (select 1 union select 2) s; end`
        : `create procedure ${procedure}() language plpgsql as $$ begin ${steps} perform pg_sleep(600); end $$`,
    );
    const call = db.pool.query(`call ${procedure}()`, { signal: controller.signal });
    const ended = failure(call, 'SQL_OUTCOME_UNKNOWN', /can commit as it runs/);
    await Promise.race([ended, until('it has committed', async () => (await all()).length > 0)]);
    controller.abort();
    await ended;
  },
  ['postgres', 'mysql'],
);

test.run();
