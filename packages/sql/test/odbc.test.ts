// These run where TAPSTACK_DATABASE_LIST names an ODBC database, as test/long/other-databases.test.ts does.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { stat } from 'node:fs/promises';
import { join } from 'node:path';
import { defineTable, sql, tableStore } from '@tapstack/sql';
import { suite } from 'uvu';
import { scratch } from '../../../scripts/testing/scratch.js';
import { newName, onEachDatabase } from './support/databases.js';
import { collect, failure, until } from './support/expect.js';
import { connectionProcesses, fixture, sessionsRunning } from './support/processes.js';

const test = suite('ODBC');
const each = onEachDatabase(test).odbc;

each(
  'a DSN brings its dialect, and an unknown one or a missing driver is named',
  async (db) => {
    const folder = scratch({ 'odbc.ini': `[shop]\n${db.url.slice('odbc:'.length).replaceAll(';', '\n')}\n` });
    process.env.ODBCINI = join(folder, 'odbc.ini');
    try {
      const { add, all } = await db.numbers();
      const pool = db.open({}, 'odbc:shop');
      await pool.transaction((tx) => tx.query(add(1)));
      assert.deepEqual([pool.dialect, await all()], ['sqlite', [1]]);
      for (const url of ['odbc:DSN=absent', 'odbc:Driver=absent'])
        await failure(db.open({}, url).query('select 1'), 'SQL_DRIVER_MISSING', /absent.*odbcinst/);
    } finally {
      delete process.env.ODBCINI;
    }
  },
  ['sqlite'],
);

each(
  'four slow statements leave the file system free',
  async (db) => {
    const [pool, word] = [db.open({ size: 4 }), newName()];
    const slow = [1, 2, 3, 4].map(() => failure(pool.query(db.endless(word)), 'SQL_POOL_CLOSED'));
    await until('all four run', async () => (await sessionsRunning(db, word)).length === 4);
    assert.ok((await stat('.')).isDirectory());
    await Promise.all([...slow, pool.close()]);
  },
  ['postgres'],
);

each(
  'a killed parent leaves no process, and no statement running',
  async (db) => {
    const word = newName();
    const env = { ...process.env, DATABASE_URL: db.url };
    const parent = spawn(process.execPath, [fixture('idle.mjs'), db.endless(word)], { env });
    await until('it runs', async () => (await sessionsRunning(db, word)).length > 0);
    const [child] = connectionProcesses(parent.pid);
    parent.kill('SIGKILL');
    assert.ok(child);
    await until('the child is gone', () => !connectionProcesses().includes(child));
    await until('it has stopped', async () => (await sessionsRunning(db, word)).length === 0);
  },
  ['mysql'],
);

each(
  "a database without a dialect gets ODBC's own transactions and catalog, and no rounded decimal",
  async (db) => {
    const pool = db.open({ size: 1 }, `${db.url};dialect=standard;BoolsAsChar=0`);
    const table = defineTable(newName(), {
      name: { type: 'text', length: 9, primaryKey: true },
      on: { type: 'boolean' },
      price: { type: 'decimal', precision: 30, scale: 2, nullable: true },
    });
    const from = sql.id(table.name);
    await pool.ensureTables([table]);
    assert.ok((await pool.tables()).includes(table.name));
    // PostgreSQL has names of its own for the standard's types.
    assert.deepEqual(
      (await pool.ensureTables([table])).drift.map(({ kind, found }) => `${kind} ${found}`),
      ['type bool', 'type numeric(30,2)'],
    );
    await tableStore(pool, table).update(() => '{ "name": "tea", "on": true, "price": "12.5" }');
    const undone = pool.transaction((tx) =>
      tx.query(sql`insert into ${from} values ('a', true, 1), ('a', true, 1)`),
    );
    await failure(undone, 'SQL_CONSTRAINT');
    await failure(
      pool.transaction((tx) => tx.query(sql`delete from ${from}`), { readOnly: true }),
      'SQL_FAILED',
    );
    assert.deepEqual(await collect(pool.stream(sql`select * from ${from}`)), [
      { name: 'tea', on: true, price: '12.50' },
    ]);
    await pool.query(sql`update ${from} set price = ${'12345678901234567.89'}`);
    await failure(pool.query(sql`select * from ${from}`), 'SQL_INEXACT_RESULT', /"price".*Cast it to text/);
  },
  ['postgres'],
);

each('exact values keep their order, their aliases and their rows from returning', async (db) => {
  const table = defineTable(newName(), {
    n: { type: 'integer' },
    price: { type: 'decimal', precision: 30, scale: 2 },
    data: { type: 'json' },
  });
  const from = sql.id(table.name);
  await db.pool.ensureTables([table]);
  const written = await db.pool.query(
    sql`insert into ${from} values (1, ${'1.5'}, ${[1]}), (2, ${'2'}, ${{}}) returning n, price, data`,
  );
  assert.deepEqual(written.rows[0], { n: 1, price: '1.50', data: [1] });
  const { rows } = await db.pool.query(
    sql`select t.price as cost, data as d from ${from} t order by n desc; -- end`,
  );
  assert.deepEqual(rows, [
    { cost: '2.00', d: {} },
    { cost: '1.50', d: [1] },
  ]);
});

each(
  'unsigned integers stay positive',
  async ({ pool }) => {
    const name = newName();
    await pool.query(`create table ${name} (a int unsigned, b bigint unsigned, c int)`);
    await pool.query(`insert into ${name} values (4294967295, 18446744073709551615, -1)`);
    assert.deepEqual((await pool.query(`select * from ${name}`)).rows, [
      { a: 2 ** 32 - 1, b: 2n ** 64n - 1n, c: -1 },
    ]);
  },
  ['mysql'],
);

test.run();
