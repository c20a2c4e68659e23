import assert from 'node:assert/strict';
import { defineTable, type Pool, type Queryable, rowStore, SqlWorker, sandbox } from '@tapstack/sql';
import { suite } from 'uvu';
import { newName, onEachDatabase } from './support/databases.js';
import { failure, gate, until } from './support/expect.js';

const test = suite('sandbox');
const each = onEachDatabase(test);

async function sandboxed(pool: Pool, body: (t: Parameters<typeof sandbox>[1]) => Promise<void>) {
  const steps: (() => unknown)[] = [];
  const t = { teardown: (step: () => unknown) => void steps.push(step) };
  try {
    await sandbox(pool, t);
    await body(t);
  } finally {
    for (const step of steps) await step();
  }
}

each('takes in queries, transactions, workers and streams, and undoes them all', async (db) => {
  const { name, add, insert, all } = await db.numbers();
  const { pool } = db;
  await pool.query(add(0));
  await sandboxed(pool, async () => {
    await Promise.all([
      pool.query(add(1)),
      failure(pool.query(add(1)), 'SQL_CONSTRAINT'),
      pool.query(add(2)),
    ]);
    await pool.transaction((tx) => Promise.all([tx.query(add(3)), tx.query(add(4))]));
    await failure(
      pool.transaction((tx) => tx.query(add(50)).then(() => tx.query('selec'))),
      'SQL_SYNTAX',
    );
    const start = (binds: number[][], transaction: boolean) =>
      new SqlWorker().init({ pool, work: [{ sql: insert, binds }], transaction }).start();
    await Promise.all([start([[5]], true), start([[51], [0]], true), start([[0], [6]], false)]);
    for await (const { n } of pool.stream(`select n from ${name} where n = 6`))
      await pool.query(add(Number(n) + 1));
    assert.deepEqual([await all(), await all(db.open())], [[0, 1, 2, 3, 4, 5, 6, 7], [0]]);
  });
  await pool.query(add(9));
  assert.deepEqual([await all(), pool.stats().busy], [[0, 9], 0]);
});

each('a worker that is cancelled between statements undoes only its own work', async (db) => {
  const { add, insert, all } = await db.numbers();
  class Quitter extends SqlWorker {
    override progress() {
      this.cancel();
    }
  }
  await sandboxed(db.pool, async () => {
    await db.pool.query(add(1));
    const { state } = await new Quitter()
      .init({ pool: db.pool, work: [{ sql: insert, binds: [[2], [3]] }] })
      .start();
    assert.deepEqual([state, await all()], ['cancelled', [1]]);
  });
});

each('after a time-out it goes on, or on SQLite refuses; nothing gets out', async (db) => {
  const { add, all } = await db.numbers();
  await sandboxed(db.pool, async () => {
    await db.pool.query(add(1));
    // On a busy machine the time may be up before the statement starts, so try again.
    const timeOut = () => db.pool.query(db.endless(), { timeout: 50 }).catch((error) => error.code);
    assert.equal(await timeOut(), 'SQL_TIMEOUT');
    const killed = db.dialect === 'sqlite' && !db.odbc;
    if (killed) await until('it is lost', async () => (await timeOut()) !== 'SQL_TIMEOUT');
    const after = db.pool.query(add(2));
    await (killed ? failure(after, 'SQL_TRANSACTION_ABORTED') : after);
  });
  assert.deepEqual(await all(), []);
});

each('work that outlives the test is stopped', async (db) => {
  const { add, all } = await db.numbers();
  const begun = gate();
  const worker = Object.assign(new SqlWorker(), { progress: begun.open }).init({
    pool: db.pool,
    work: [{ sql: 'select 1' }, { sql: db.endless() }, { sql: add(1) }],
    transaction: false,
  });
  let running: Promise<unknown> | undefined;
  await sandboxed(db.pool, async () => {
    running = worker.start();
    await begun.opened;
  });
  await running;
  assert.deepEqual([worker.errorCode, await all()], ['SQL_TRANSACTION_ENDED', []]);
});

each('creating tables inside commits nothing else', async (db) => {
  const { add, all } = await db.numbers();
  const table = defineTable(newName(), { n: { type: 'integer' } });
  const store = rowStore(db.pool, 'settings');
  await sandboxed(db.pool, async () => {
    await db.pool.query(add(1));
    await all();
    await db.pool.ensureTables([table]);
    await db.pool.query(`insert into ${table.name} values (1)`);
    await store.update(() => 'inside');
    assert.equal(await store.read(), 'inside');
  });
  assert.deepEqual([await all(), await store.read()], [[], undefined]);
  assert.equal((await db.pool.tables()).includes(table.name), db.dialect === 'mysql');
});

each('one test may ask twice; another is refused', async ({ pool }) => {
  await sandboxed(pool, async (t) => {
    await sandbox(pool, t);
    await failure(sandbox(pool, { teardown() {} }), 'SQL_SANDBOX_BUSY');
  });
});

each('refuses the pool inside a transaction, wherever that would hide a fault', async (db) => {
  const { add, all } = await db.numbers();
  const { pool } = db;
  await sandboxed(pool, async () => {
    await pool.query(add(1));
    await pool.transaction(async (tx) => {
      assert.deepEqual(await all(pool), [1]);
      await failure(pool.query(add(2)), 'SQL_SANDBOX_ESCAPE', /rolled back/);
      await failure(
        pool.transaction(() => {}),
        'SQL_SANDBOX_ESCAPE',
      );
      for (const transaction of [true, false]) {
        const { errorCode } = await new SqlWorker()
          .init({ pool, work: [{ sql: add(2) }], transaction })
          .start();
        assert.equal(errorCode, 'SQL_SANDBOX_ESCAPE');
      }
      await tx.transaction((inner) => inner.query(add(3)));
      await failure(all(pool), 'SQL_SANDBOX_ESCAPE', /would not see/);
    });
    assert.deepEqual(await all(), [1, 3]);
  });
});

each.native(
  "waits for another pool's sandbox for longer than busyTimeout",
  async (db) => {
    const { add, all } = await db.numbers();
    const other = db.open({}, `${db.url}&busyTimeout=5`);
    await other.query('select 1');
    let second: Promise<void> | undefined;
    await sandboxed(db.pool, async () => {
      await db.pool.query(add(1));
      second = sandboxed(other, async () => assert.deepEqual(await all(other), []));
      await db.outwait(add(2));
    });
    await second;
  },
  ['sqlite'],
);

each('readOnly refuses writes, there as in production, and only while it lasts', async (db) => {
  const { add, all } = await db.numbers();
  const pool = db.open({ size: 1 });
  const tryTo = async (n: number) => {
    const writes = [
      (tx: Queryable) => tx.query(add(9)),
      (tx: Queryable) => tx.transaction((inner) => inner.query(add(9))),
    ];
    for (const write of writes)
      await failure(pool.transaction(write, { readOnly: true }), 'SQL_FAILED', /read.?only/i);
    await pool.transaction(all, { readOnly: true });
    await pool.query(add(n));
  };
  await tryTo(1);
  await sandboxed(pool, async () => {
    await tryTo(2);
    assert.deepEqual(await all(pool), [1, 2]);
  });
});

test.run();
