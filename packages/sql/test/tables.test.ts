import assert from 'node:assert/strict';
import { createTableSql, defineTable, type RowOf, sql } from '@tapstack/sql';
import { suite } from 'uvu';
import { onEachDatabase } from './support/databases.js';
import { failure } from './support/expect.js';
import { runFixture } from './support/processes.js';

const test = suite('tables');
const each = onEachDatabase(test);

const id = { type: 'integer', primaryKey: true, generated: true } as const;
const people = defineTable('people', {
  id,
  name: { type: 'text', length: 5, unique: true },
  boss: { type: 'integer', nullable: true, references: 'people' },
});
const orders = defineTable('orders', {
  shop: { type: 'text', primaryKey: true },
  number: { type: 'bigint', primaryKey: true },
  buyer: { type: 'integer', references: { table: people, onDelete: 'cascade' }, index: true },
});
const lines = defineTable(
  'lines',
  { shop: { type: 'text' }, number: { type: 'bigint' }, item: { type: 'text', length: 20 } },
  {
    unique: [['number', 'item']],
    indexes: [['item', 'shop']],
    foreignKeys: [{ columns: ['shop', 'number'], references: { table: orders, onDelete: 'cascade' } }],
  },
);

each('creates what is missing, in order, with its keys', async ({ pool, dialect, odbc }) => {
  assert.deepEqual(await pool.tables(), []);
  assert.deepEqual(await pool.ensureTables([lines, orders, people]), {
    created: ['people', 'orders', 'lines'],
    drift: [],
  });
  assert.deepEqual(await pool.ensureTables([lines, orders, people]), { created: [], drift: [] });
  assert.deepEqual(await pool.tables(), ['lines', 'orders', 'people']);

  const insert = (table: string, ...values: unknown[]) =>
    pool.query(sql`insert into ${sql.id(table)} values (${sql.join(values)})`);
  const { insertId } = await pool.query(sql`insert into people (name) values (${'Ann'})`);
  assert.equal(insertId, dialect === 'postgres' || odbc ? undefined : 1);
  await insert('people', 2, 'ann', 1);
  await insert('orders', 'a', 1, 2);
  await insert('lines', 'a', 1, 'tea');
  await failure(insert('people', 3, 'Ann', null), 'SQL_CONSTRAINT');
  await failure(insert('people', 3, null, null), 'SQL_CONSTRAINT');
  await failure(insert('people', 3, 'Bo', 9), 'SQL_CONSTRAINT');
  await assert.rejects(insert('people', 3, 'Annika', null), /too long|CHECK/);
  await failure(insert('orders', 'a', 1, 1), 'SQL_CONSTRAINT');
  await failure(insert('lines', 'a', 1, 'tea'), 'SQL_CONSTRAINT');
  await failure(insert('lines', 'a', 2, 'tea'), 'SQL_CONSTRAINT');
  await pool.query('delete from people where id = 2');
  assert.equal((await pool.query(sql`select * from ${sql.id('lines')}`)).rowCount, 0);

  const indexes = {
    sqlite: `select name from sqlite_master where type = 'index'`,
    postgres: 'select indexname as name from pg_indexes where schemaname = current_schema()',
    mysql: 'select index_name as name from information_schema.statistics where table_schema = database()',
  };
  assert.match(JSON.stringify((await pool.query(indexes[dialect])).rows), /lines_item_shop_/);
});

each("the database's defaults are those of row()", async ({ pool }) => {
  const awkward = `it's \\ "é" 😀 ? $1 ;\n`;
  const table = defineTable(`odd "name" \`?\``, {
    key: { type: 'bigint', primaryKey: true, generated: true },
    integer: { type: 'integer', default: -1 },
    big: { type: 'bigint', default: 2n ** 62n },
    decimal: { type: 'decimal', precision: 20, scale: 3, default: '1.5' },
    float: { type: 'float', default: 0.1 },
    short: { type: 'text', length: 50, default: awkward },
    long: { type: 'text', default: awkward },
    quoted: { type: 'text', length: 5000, default: "it's" },
    flag: { type: 'boolean', default: true },
    day: { type: 'date', default: '2024-02-29' },
    moment: { type: 'timestamp', default: new Date('2024-02-29T23:59:59.123Z') },
    now: { type: 'timestamp', default: 'now' },
    bytes: { type: 'binary', default: Buffer.from([0, 255, 39]) },
    data: { type: 'json', default: { a: [awkward] } },
    none: { type: 'text', nullable: true },
  });
  await pool.ensureTables([table]);
  await pool.query(sql`insert into ${sql.id(table.name)} (${sql.id('none')}) values (null)`);
  const [row] = (await pool.query<RowOf<typeof table>>(sql`select * from ${sql.id(table.name)}`)).rows;
  assert.deepEqual(row, table.row({ key: 1, now: row?.now }));
  // A time zone would move it by hours.
  assert.ok(Math.abs(Number(row?.now) - Number(table.row().now)) < 1_200_000);
  assert.deepEqual((await pool.ensureTables([table])).drift, []);
});

each('lists drift, and alters nothing', async ({ pool }) => {
  await pool.query('create table old (id integer primary key, a varchar(5), b bigint not null, gone date)');
  await pool.query(`insert into old values (1, 'a', 2, null)`);
  const old = defineTable('old', {
    id: { type: 'integer' },
    a: { type: 'text', length: 9, nullable: true },
    b: { type: 'bigint', nullable: true },
    fresh: { type: 'date' },
  });
  const { created, drift } = await pool.ensureTables([old]);
  assert.deepEqual(created, []);
  assert.deepEqual(
    drift.map(({ column, kind }) => `${column} ${kind}`),
    ['id primaryKey', 'a type', 'b nullable', 'fresh missing', 'gone extra'],
  );
  assert.deepEqual(drift[2], {
    table: 'old',
    column: 'b',
    kind: 'nullable',
    wanted: 'nullable',
    found: 'not null',
  });
  assert.deepEqual((await pool.query('select * from old')).rows, [{ id: 1, a: 'a', b: 2, gone: null }]);
});

each('creates tables that refer to each other, and refuses a reference to none', async ({ pool }) => {
  const linked = (name: string, references: string) =>
    defineTable(name, { id, other: { type: 'integer', references } });
  await failure(pool.ensureTables([linked('hens', 'eggs')]), 'SQL_BAD_INPUT', /"eggs", which doesn't exist/);
  assert.deepEqual((await pool.ensureTables([linked('hens', 'eggs'), linked('eggs', 'hens')])).created, [
    'eggs',
    'hens',
  ]);
  for (const table of ['hens', 'eggs'])
    await failure(pool.query(`insert into ${table} values (1, 2)`), 'SQL_CONSTRAINT');
  assert.deepEqual((await pool.ensureTables([linked('foxes', 'hens')])).created, ['foxes']);
});

each('createTableSql gives SQL that the database takes', async ({ pool }) => {
  const table = defineTable('written', {
    id,
    parent: { type: 'integer', nullable: true, references: 'written' },
  });
  await pool.query(createTableSql(table, pool.dialect));
  assert.deepEqual(await pool.ensureTables([table]), { created: [], drift: [] });
});

each('takes the longest names, and keys that differ in trailing spaces', async ({ pool }) => {
  const keys = defineTable('k'.repeat(63), { key: { type: 'text', length: 5, primaryKey: true } });
  const table = defineTable('c'.repeat(60), {
    key: { type: 'text', length: 5, references: keys, index: true },
    note: { type: 'text', length: 5000, nullable: true },
  });
  await pool.ensureTables([table, keys]);
  await pool.query(sql`insert into ${sql.id(keys.name)} values (${'a'}), (${'a '})`);
  const { rows } = await pool.query(sql`select * from ${sql.id(keys.name)} where ${sql.id('key')} = ${'a '}`);
  assert.deepEqual(rows, [{ key: 'a ' }]);
  await failure(pool.query(sql`insert into ${sql.id(table.name)} values (${'a  '}, null)`), 'SQL_CONSTRAINT');
});

each.native(
  'without a list, ensureTables takes every table that was defined',
  async (db) => {
    const output = await runFixture('defined.mjs', `sqlite::memory:?driver=${db.label}`);
    assert.deepEqual(JSON.parse(output), ['SQL_BAD_INPUT', ['parents', 'children']]);
  },
  ['sqlite'],
);

test('the dialects that no server has run write what their manuals ask for', async () => {
  const table = defineTable('t', {
    id,
    name: { type: 'text', length: 9, default: 'é' },
    on: { type: 'boolean', default: true },
    boss: { type: 'integer', nullable: true, references: { table: 't', onDelete: 'restrict' } },
  });
  const written = (dialect: string) =>
    createTableSql(table, dialect)
      .split('\n')
      .slice(1, -1)
      .map((line) => line.trim());
  assert.deepEqual(written('sqlserver'), [
    '[id] int not null identity(1,1) primary key,',
    "[name] nvarchar(9) collate Latin1_General_100_BIN2 not null default N'é',",
    '[on] bit not null default 1,',
    '[boss] int,',
    'foreign key ([boss]) references [t] ([id]) on delete no action',
  ]);
  assert.deepEqual(written('oracle'), [
    '"id" number(10,0) generated by default as identity primary key,',
    `"name" varchar2(9 char) default 'é' not null,`,
    '"on" number(1,0) default 1 not null,',
    '"boss" number(10,0),',
    'foreign key ("boss") references "t" ("id")',
  ]);
  assert.deepEqual(written('db2'), [
    '"id" integer not null generated by default as identity primary key,',
    `"name" varchar(9 codeunits32) not null default 'é',`,
    '"on" boolean not null default true,',
    '"boss" integer,',
    'foreign key ("boss") references "t" ("id") on delete restrict',
  ]);
  const cascading = defineTable('c', { t: { type: 'integer', references: { table, onUpdate: 'cascade' } } });
  await failure(() => createTableSql(cascading, 'oracle'), 'SQL_BAD_INPUT', /oracle lacks/);
});

test('row() fills in defaults, shares nothing, and is typed', () => {
  const table = defineTable('t', {
    id,
    tags: { type: 'json', default: [] },
    day: { type: 'date', nullable: true },
    name: { type: 'text' },
  });
  assert.deepEqual(table.row(), { tags: [], day: null, name: '' });
  assert.notEqual(table.row().tags, table.row().tags);
  const stored: RowOf<typeof table> = { id: 1, tags: ['a'], day: null, name: 'a' };
  assert.deepEqual(table.row(stored), stored);
  // @ts-expect-error: only a nullable column takes null
  table.row({ name: null });
  // @ts-expect-error: there is no such column
  assert.throws(() => table.row({ nmae: 'a' }), /no option "nmae"/);
});

test('a definition that is wrong says where', async () => {
  const cases: [object, object, RegExp][] = [
    [{}, {}, /at least one column/],
    [{ a: { type: 'string' } }, {}, /"t"\."a" is "string"/],
    [{ a: 'text' }, {}, /Write \{ type \}/],
    [{ a: { type: 'text', primarykey: true } }, {}, /no option "primarykey"/],
    [{ a: { type: 'decimal' } }, {}, /precision/],
    [{ a: { type: 'text', length: '1); drop table x' } }, {}, /length/],
    [{ a: { type: 'integer', default: '1' } }, {}, /default .* whole number/],
    [{ a: { type: 'text', default: null } }, {}, /unless it is nullable/],
    [{ a: { type: 'integer', generated: true } }, {}, /whole primary key/],
    [{ a: { type: 'text', primaryKey: true, nullable: true } }, {}, /can't be nullable/],
    [{ ['é'.repeat(32)]: { type: 'text' } }, {}, /63 bytes/],
    [{ a: { type: 'text' } }, { indexes: [['b']] }, /no column "b"/],
    [{ a: { type: 'text' } }, { indexes: ['a'] }, /list of different columns/],
    [{ a: { type: 'text', references: orders } }, {}, /as many columns/],
    [{ a: { type: 'text', references: { table: 'b', onDelete: 'x' } } }, {}, /cascade/],
  ];
  for (const [columns, options, message] of cases) {
    await failure(() => defineTable('t', columns as never, options), 'SQL_BAD_INPUT', message);
  }
});

test.run();
