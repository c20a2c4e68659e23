import assert from 'node:assert/strict';
import { sql } from '@tapstack/sql';
import { suite } from 'uvu';
import { newName, onEachDatabase } from './support/databases.js';
import { failure } from './support/expect.js';

const test = suite('query');
const each = onEachDatabase(test);

each('gives rows, columns and counts', async (db) => {
  const { name, add } = await db.numbers();
  assert.equal((await db.pool.query(add(1))).rowCount, 1);
  const two = `insert into ${name} values (${db.mark(1)}), (${db.mark(2)})`;
  assert.equal((await db.pool.query(two, { binds: [2, 3] })).rowCount, 2);
  assert.equal((await db.pool.query(`update ${name} set n = n`)).rowCount, 3);
  assert.equal((await db.pool.query(`create table ${newName()} (a int)`)).rowCount, 0);
  assert.deepEqual(await db.pool.query(sql`select n from ${sql.id(name)} order by n limit ${2}`), {
    rows: [{ n: 1 }, { n: 2 }],
    columns: ['n'],
    rowCount: 2,
  });
  assert.deepEqual(await db.pool.query(`select n from ${name} where n < 0;`), {
    rows: [],
    columns: ['n'],
    rowCount: 0,
  });
});

each('binds values, quotes names and nests fragments', async ({ pool }) => {
  const [table, column] = [`${newName()} "a" \`b\` ?`, "it's; $1 -- ?"];
  const text = `'); drop table x; -- \\ ? $1 :a`;
  await pool.query(sql`create table ${sql.id(table)} (${sql.id(column)} varchar(99))`);
  await pool.query(
    sql`insert into ${sql.id(table)} values ${sql.join([text, 'b', 'c'].map((v) => sql`(${v})`))}`,
  );
  const where = sql.join(
    [sql`${sql.id(table, column)} in (${sql.join(new Set([text, 'b']))})`, sql`${sql.id(column)} <> ${'b'}`],
    sql` and `,
  );
  assert.deepEqual((await pool.query(sql`select * from ${sql.id(table)} where ${where}`)).rows, [
    { [column]: text },
  ]);
});

each('keeps both of two columns with one name', async ({ pool }) => {
  const { rows, columns } = await pool.query('select 1 as id, 2 as id, 3 as id_2');
  assert.deepEqual([columns, rows], [['id', 'id_3', 'id_2'], [{ id: 1, id_3: 2, id_2: 3 }]]);
});

each(
  'a column called __proto__ is a column, unless the driver refuses it',
  async ({ pool, dialect, odbc }) => {
    const asked = pool.query('select 4 as __proto__');
    if (dialect === 'mysql' && !odbc) await assert.rejects(asked, /__proto__/);
    else assert.deepEqual(Object.entries((await asked).rows[0] ?? {}), [['__proto__', 4]]);
  },
);

each('answers many reads at once, each with its own rows or error', async (db) => {
  const { name } = await db.numbers();
  await db.pool.query(`insert into ${name} ${db.series(200)}`);
  const read = (...binds: unknown[]) =>
    db.pool.query(`select n from ${name} where n = ${db.mark(1)}`, { binds });
  for (let turn = 0; turn < 3; turn++) await read(1);
  const numbers = Array.from({ length: 200 }, (_, index) => index + 1);
  const answers = await Promise.allSettled(numbers.map((n) => (n === 77 ? read(n, n) : read(n))));
  assert.deepEqual(
    answers.map((answer) => (answer.status === 'fulfilled' ? answer.value.rows[0]?.n : answer.reason.code)),
    numbers.map((n) => (n === 77 ? 'SQL_BAD_INPUT' : n)),
  );
});

each('follows a table that another connection has changed', async (db) => {
  const { name, add } = await db.numbers();
  const other = db.open({ size: 1 });
  await other.query(add(1));
  const read = async () => (await other.query(sql`select * from ${sql.id(name)} where n = ${1}`)).rows;
  await read();
  await db.pool.query(`alter table ${name} add column m int default 5`);
  assert.deepEqual(await Promise.all([read(), read()]), [[{ n: 1, m: 5 }], [{ n: 1, m: 5 }]]);
  await db.pool.query(`alter table ${name} drop column m`);
  assert.deepEqual(await read(), [{ n: 1 }]);
});

each('refuses a second statement, and runs neither', async (db) => {
  const { name, all } = await db.numbers();
  await failure(
    db.pool.query(`insert into ${name} values (1); insert into ${name} values (2)`),
    'SQL_SYNTAX',
  );
  assert.deepEqual(await all(), []);
});

each('refuses too few binds, and more than the database takes', async (db) => {
  await failure(db.pool.query(`select ${db.mark(1)}, ${db.mark(2)}`, { binds: [1] }), 'SQL_BAD_INPUT');
  const { name } = await db.numbers();
  const most = { sqlite: 32_766, postgres: db.odbc ? 7000 : 65_535, mysql: db.odbc ? 32_767 : 65_535 }[
    db.dialect
  ];
  const among = (count: number) =>
    sql`select n from ${sql.id(name)} where n in (${sql.join(new Array(count).fill(1))})`;
  assert.equal((await db.pool.query(among(most))).rowCount, 0);
  await failure(db.pool.query(among(most + 1)), 'SQL_BAD_INPUT', new RegExp(`${most} at most`));
});

each.native(
  'takes triggers, and numbered and named marks',
  async (db) => {
    const { name, add, all } = await db.numbers();
    await db.pool.query(`create trigger ${newName()} after insert on ${name} when new.n = 1 begin
      insert into ${name} values (case when 1 then 2 end); insert into ${name} values (3); end; -- done`);
    await db.pool.query(add(1));
    assert.deepEqual(await all(), [1, 2, 3]);
    const { rows } = await db.pool.query(`select ?2 a, ?1 b, :x c, :x d, '?;' e /* ? */`, {
      binds: [1, 2, 3],
    });
    assert.deepEqual(rows, [{ a: 2, b: 1, c: 3, d: 3, e: '?;' }]);
    await db.pool.query('vacuum');
  },
  ['sqlite'],
);

each.native(
  'refuses copy, and goes on working',
  async (db) => {
    const { name, add, all } = await db.numbers();
    await db.pool.query(add(1));
    await failure(db.pool.query(`copy ${name} from stdin`), 'SQL_FAILED', /use insert/);
    await failure(db.pool.query(`copy ${name} to stdout`), 'SQL_FAILED', /use stream/);
    assert.deepEqual(await all(), [1]);
  },
  ['postgres'],
);

each.native(
  'a read that is kept prepared survives a changed table and a session that forgets it',
  async (db) => {
    const { name, add } = await db.numbers();
    await db.pool.query(add(1));
    for (const [parameter, kept] of [
      ['', 1],
      ['&prepare=false', 0],
    ] as const) {
      const pool = db.open({ size: 1 }, db.url + parameter);
      const read = (n: unknown) => pool.query(`select * from ${name} where n = $1`, { binds: [n] });
      const heat = () => Promise.all(Array.from({ length: 25 }, () => read(1)));
      await heat();
      assert.equal((await pool.query('select from pg_prepared_statements')).rowCount, kept);
      await pool.query('deallocate all');
      await heat();
      await db.pool.query(`alter table ${name} add column m int default 5`);
      assert.deepEqual(
        (await pool.transaction((tx) => tx.query(`select * from ${name} where n = $1`, { binds: [1] }))).rows,
        [{ n: 1, m: 5 }],
      );
      assert.deepEqual((await heat())[0]?.rows, [{ n: 1, m: 5 }]);
      await failure(read('one'), 'SQL_FAILED', /22P02/);
      await db.pool.query(`alter table ${name} drop column m`);
    }
  },
  ['postgres'],
);

each.native(
  'an insert into a table without rowid has no insertId',
  async (db) => {
    const [{ add }, bare] = [await db.numbers(), newName()];
    const pool = db.open({ size: 1 });
    await pool.query(`create table ${bare} (n integer primary key) without rowid`);
    const ids = [await pool.query(add(7)), await pool.query(`insert into "${bare}" values (1)`)];
    assert.deepEqual(
      ids.map(({ insertId }) => insertId),
      [7, undefined],
    );
  },
  ['sqlite'],
);

test.run();
