import assert from 'node:assert/strict';
import { type Fragment, type Pool, sql } from '@tapstack/sql';
import { suite } from 'uvu';
import { newName, onEachDatabase } from './support/databases.js';
import { failure } from './support/expect.js';

const test = suite('SQLite stores a value as it is spelt');
const each = (name: string, body: (pool: Pool) => Promise<void>) =>
  on(name, ({ pool }) => body(pool), ['sqlite']);
const on = onEachDatabase(test);

/** A table with these values in `v`. They pass through an expression, so they stay as another program wrote them. */
async function holding(pool: Pool, type: string, values: unknown[]) {
  const name = newName();
  await pool.query(`create table ${name} (id integer primary key, v ${type} unique)`);
  for (const value of values)
    await pool.query(sql`insert into ${sql.id(name)} (v) values (coalesce(${value}, 0))`);
  const select = (test: Fragment) => sql`select id, v from ${sql.id(name)} as t where ${test} order by id`;
  return {
    name,
    read: async () => (await pool.query(select(sql`1`))).rows.map(({ v }) => v),
    ids: async (test: Fragment) => (await pool.query(select(test))).rows.map(({ id }) => id),
  };
}

each('older rows read as they did, and are found by what was read', async (pool) => {
  const noon = new Date('2024-03-10T12:00:00Z');
  const cases: [string, unknown[], unknown][] = [
    ['decimal text(20,2)', ['12.5', '12.50', '12.500'], '12.50'],
    ['decimal text(20,2)', ['-100', '-100.0'], '-100.00'],
    ['decimal(15,2)', [0.1 + 0.2, 0.295, '0.3049999'], '0.30'],
    ['decimal(15,2)', [-9.005, -9.01], '-9.01'],
    ['decimal(15,2)', [0, -0.004, 0.004], '0.00'],
    ['date', ['2024-03-10', noon, '2024-03-10T23:59:59Z'], '2024-03-10'],
    ['timestamp', [noon, '2024-03-10 12:00:00', '2024-03-10 12:00:00.000'], noon],
    ['datetime', ['2024-03-10T14:00+02:00', noon], noon],
  ];
  const near = { decimal: ['12.51', '125', '-10', '0.305', '-9.015', '0.005'], date: ['2024-03-11'] };
  for (const [type, stored, wanted] of cases) {
    const { read, ids } = await holding(pool, type, [
      ...stored,
      ...near[type.startsWith('dec') ? 'decimal' : 'date'],
    ]);
    const values = (await read()).slice(0, stored.length);
    const all = stored.map((_, at) => at + 1);
    assert.deepEqual(
      values,
      stored.map(() => wanted),
    );
    const [v] = values;
    for (const test of [
      sql`v = ${v}`,
      sql`t."v" in (${v}, ${v})`,
      sql`not (v <> ${v})`,
      sql`not v not in (${v})`,
    ])
      assert.deepEqual(await ids(test), all, `${type} ${stored}`);
    if (type !== 'datetime')
      assert.deepEqual(await ids(sql`v between ${v} and ${v} and v>=${v} and v<=${v}`), all);
  }
});

each('literals are compared alike, and other values and expressions as they are', async (pool) => {
  const wide = await holding(pool, 'decimal text(20,2)', ['12.5']);
  assert.deepEqual(
    [await wide.ids(sql`v='12.50'`), await wide.ids(sql`v = 12.5`), await wide.ids(sql`v = '12' || '.5'`)],
    [[1], [1], [1]],
  );
  const money = await holding(pool, 'decimal(9,2)', [1.004, 1.006]);
  assert.deepEqual(
    [await money.ids(sql`v > 1.005`), await money.ids(sql`v = ${null}`), await money.ids(sql`v = ${'a'}`)],
    [[2], [], []],
  );
  assert.deepEqual((await pool.query(`select (v = 1) from ${money.name}`)).columns, ['(v = 1)']);
});

each('a wide decimal is written in one spelling, so that a key can tell', async (pool) => {
  const { name, read } = await holding(pool, 'decimal text(20,2)', []);
  await pool.query(`insert into ${name} values (1, ?), (2, '1e2')`, { binds: ['+12.499'] });
  await failure(
    pool.query(`update ${name} set id = id, v = ? where id = 2`, { binds: [12.5] }),
    'SQL_CONSTRAINT',
  );
  assert.deepEqual(await read(), ['12.50', '100.00']);
});

each('a statement follows a column whose type has changed', async (pool) => {
  const { name, ids } = await holding(pool, 'date', ['2024-03-10 12:00']);
  const both = () =>
    Promise.all(
      [1, 2].map(() =>
        pool.transaction((tx) => tx.query(`select 1 from ${name} where v = '2024-03-10'`), {
          readOnly: true,
        }),
      ),
    );
  assert.deepEqual(
    (await both()).map(({ rowCount }) => rowCount),
    [1, 1],
  );
  await pool.query(`drop table ${name}`);
  await pool.query(`create table ${name} as select 1 as id, cast('2024-03-10 12:00' as text) as v`);
  assert.deepEqual([(await both()).map(({ rowCount }) => rowCount), await ids(sql`1`)], [[0, 0], [1]]);
});

test.run();
