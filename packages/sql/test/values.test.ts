import assert from 'node:assert/strict';
import { isDeepStrictEqual } from 'node:util';
import { defineTable, type Pool, type RowOf, sql, type Timestamp } from '@tapstack/sql';
import fc from 'fast-check';
import { suite } from 'uvu';
import { newName, onEachDatabase } from './support/databases.js';
import { collect } from './support/expect.js';

const test = suite('values');
const each = onEachDatabase(test);

const nullable = true;
const things = defineTable('things', {
  integer: { type: 'integer', nullable },
  big: { type: 'bigint', nullable },
  money: { type: 'decimal', precision: 15, scale: 2, nullable },
  wide: { type: 'decimal', precision: 40, scale: 10, nullable },
  float: { type: 'float', nullable },
  text: { type: 'text', nullable },
  flag: { type: 'boolean', nullable },
  day: { type: 'date', nullable },
  moment: { type: 'timestamp', nullable },
  bytes: { type: 'binary', nullable },
  data: { type: 'json', nullable },
});

async function store(pool: Pool, ...rows: Record<string, unknown>[]) {
  await pool.ensureTables([things]);
  await pool.query('delete from things');
  const names = Object.keys(rows[0] ?? {}).map((name) => sql.id(name));
  const values = rows.map((row) => sql`(${sql.join(Object.values(row))})`);
  await pool.query(sql`insert into things (${sql.join(names)}) values ${sql.join(values)}`);
  return (await pool.query<RowOf<typeof things>>(sql`select ${sql.join(names)} from things`)).rows;
}

const decimal = (digits: number, scale: number) =>
  fc.bigInt({ min: 1n - 10n ** BigInt(digits), max: 10n ** BigInt(digits) - 1n }).map((units) => {
    const text = String(units < 0n ? -units : units).padStart(scale + 1, '0');
    return `${units < 0n ? '-' : ''}${text.slice(0, -scale)}.${text.slice(-scale)}`;
  });
const moment = fc.date({ min: new Date('1000-01-01Z'), max: new Date('9999-12-31Z'), noInvalidDate: true });
const text = fc.string({ unit: 'binary' }).map((value) => value.replaceAll('\0', ''));

each('any row comes back as it went in, queried or streamed', async ({ pool }) => {
  const row = fc.record(
    {
      integer: fc.integer(),
      big: fc
        .bigInt({ min: -(2n ** 63n), max: 2n ** 63n - 1n })
        .map((n) => (Number.isSafeInteger(Number(n)) ? Number(n) : n)),
      money: decimal(15, 2),
      wide: decimal(40, 10),
      float: fc.double({ noNaN: true, noDefaultInfinity: true }).map((n) => n + 0),
      text,
      flag: fc.boolean(),
      day: moment.map((date) => date.toISOString().slice(0, 10)),
      moment,
      bytes: fc.uint8Array().map((bytes) => Buffer.from(bytes)),
      data: fc.array(fc.oneof(text, fc.integer(), fc.record({ a: fc.boolean() }, { noNullPrototype: true }))),
    },
    { noNullPrototype: true },
  );
  const rows = [...fc.sample(row, { seed: 7, numRuns: 200 }), things.row()];
  assert.deepEqual(await store(pool, ...rows), rows);
  assert.deepEqual(await collect(pool.stream(sql`select * from things where ${1} = 1`)), rows);
});

const kinds = {
  integer: fc
    .oneof(fc.integer(), fc.integer().map(String), fc.integer().map(BigInt))
    .map((given) => [given, Number(given)]),
  text: fc
    .oneof(
      fc.integer(),
      fc.nat(99).map((n) => `00${n}`),
      text,
      fc.bigInt(),
      fc.constant('nobody'),
    )
    .map((given) => [given, String(given)]),
  money: fc
    .nat(99_999)
    .chain((n) =>
      fc.constantFrom<unknown[]>(
        [n, `${n}.00`],
        [`${n}.5`, `${n}.50`],
        [n + 0.25, `${n}.25`],
        [`${n}.125`, `${n}.13`],
      ),
    ),
  wide: fc
    .nat()
    .chain((n) =>
      fc.constantFrom<unknown[]>(
        [n, `${n}.0000000000`],
        [`0${n}.5`, `${n}.5000000000`],
        [`${n}.00000000005`, `${n}.0000000001`],
      ),
    ),
  float: fc
    .oneof(
      fc.integer(),
      fc.integer().map((n) => n / 7),
    )
    .chain((n) => fc.constantFrom<unknown[]>([n, n], [String(Math.round(n)), Math.round(n) + 0])),
  day: moment.chain((date) =>
    fc
      .constantFrom<unknown>(date.toJSON().slice(0, 10), `${date.toJSON().slice(0, 10)} 10:30:00`)
      .map((given) => [given, date.toJSON().slice(0, 10)]),
  ),
  moment: moment.chain((date) => {
    const [iso, second] = [date.toJSON(), new Date(`${date.toJSON().slice(0, 19)}Z`)];
    return fc.constantFrom<unknown[]>(
      [date, date],
      [iso.slice(0, 23), date],
      [iso.slice(0, 19).replace('T', ' '), second],
    );
  }),
};

each(
  'values of mixed kinds, through one reused statement, read back as written and find their own row',
  async (db) => {
    const table = defineTable(newName(), { id: { type: 'integer' }, ...things.columns });
    const pool = db.open({ size: 1 });
    await pool.ensureTables([table]);
    for (const [name, kind] of Object.entries(kinds)) {
      const [from, column] = [sql.id(table.name), sql.id(name)];
      const cases = fc.sample(fc.noBias(fc.option<unknown[], null[]>(kind, { nil: [null, null], freq: 8 })), {
        seed: 23,
        numRuns: 14,
      });
      for (const [id, [given]] of cases.entries())
        await pool.query(sql`insert into ${from} (id, ${column}) values (${id}, ${given})`);
      const { rows } = await pool.query(sql`select ${column} from ${from} order by id`);
      assert.deepEqual(
        rows.map((row) => row[name]),
        cases.map(([, wanted]) => wanted),
      );
      for (const { [name]: value } of rows.filter((row) => row[name] !== null)) {
        const found = await pool.query(sql`select id from ${from} where ${column} = ${value} order by id`);
        const alike = cases.flatMap(([, wanted], id) => (isDeepStrictEqual(wanted, value) ? [{ id }] : []));
        assert.deepEqual(found.rows, alike, `${name} = ${value}`);
      }
      await pool.query(sql`delete from ${from}`);
    }
  },
);

each('a number that was bound does not change what later text finds', async (db) => {
  await store(db.pool, { text: 'somebody' }, { text: '42' });
  const pool = db.open({ size: 1 });
  const find = async (value: unknown) =>
    (await pool.query(sql`select 1 from things where text = ${value}`)).rowCount;
  assert.deepEqual([await find(42), await find('nobody')], [1, 0]);
});

each('the current time finds its own row', async ({ pool }) => {
  await store(pool, { moment: sql`current_timestamp` });
  const [{ moment: read } = {}] = (await pool.query('select moment from things')).rows;
  const count = async (test: ReturnType<typeof sql>) =>
    (await pool.query(sql`select 1 from things t where ${test}`)).rowCount;
  const tests = [
    sql`moment = ${read}`,
    sql`t.moment >= ${read}`,
    sql`moment in (${new Date(0)}, ${read})`,
    sql`moment < ${read}`,
    sql`moment <> ${read}`,
  ];
  assert.deepEqual(await Promise.all(tests.map(count)), [1, 1, 1, 0, 0]);
});

each('integers turn into bigints just past 2^53, and compare exactly', async ({ pool }) => {
  const edges = [2n ** 53n - 1n, 2n ** 53n, 2n ** 53n + 1n, -(2n ** 53n) - 1n];
  const rows = await store(pool, ...edges.map((big) => ({ big })));
  assert.deepEqual(
    rows.map((row) => row.big),
    [2 ** 53 - 1, ...edges.slice(1)],
  );
  const found = await pool.query(
    sql`select big + ${1} as big from things where big in (${sql.join([edges[2], 5])})`,
  );
  assert.deepEqual(found.rows, [{ big: 2n ** 53n + 2n }]);
  assert.deepEqual((await pool.query('select count(*) as n from things')).rows, [{ n: 4 }]);
});

each('decimals are padded and rounded alike, and money sorts as numbers', async ({ pool }) => {
  const rows = await store(pool, { money: '10', wide: 1.5 }, { money: '9.005', wide: '-0.00000000005' });
  assert.deepEqual(rows, [
    { money: '10.00', wide: '1.5000000000' },
    { money: '9.01', wide: '-0.0000000001' },
  ]);
  assert.equal((await pool.query('select money from things order by money')).rows[0]?.money, '9.01');
});

each('microseconds survive a read and a write', async ({ pool }) => {
  const [{ moment: read } = {}] = await store(pool, { moment: '2024-03-10 02:30:00.123456' });
  assert.equal(read?.toISOString(), '2024-03-10T02:30:00.123Z');
  assert.equal((read as Timestamp).microseconds, 456);
  assert.equal((await pool.query(sql`select 1 from things where moment = ${read}`)).rowCount, 1);
  assert.equal((await store(pool, { moment: read }))[0]?.moment?.microseconds, 456);
});

each('any JSON value, whole numbers as text, and megabytes come back whole', async ({ pool }) => {
  const values = ['123', 123, true, { a: { b: null } }, { a: 1e16 }];
  assert.deepEqual(
    await store(pool, ...values.map((value) => ({ data: sql.json(value) }))),
    values.map((data) => ({ data })),
  );
  assert.deepEqual(await store(pool, { text: 5 }), [{ text: '5' }]);
  const large = { text: 'é😀'.repeat(200_000), bytes: Buffer.alloc(2 << 20, 0xfe) };
  assert.deepEqual(await store(pool, large), [large]);
  const view = new Uint8Array([1, 2, 3, 4]).subarray(1, 3);
  assert.deepEqual(await store(pool, { bytes: view }), [{ bytes: Buffer.from([2, 3]) }]);
});

each.native(
  'arrays hold the same values',
  async ({ pool }) => {
    const { rows } = await pool.query(
      `select array[1, 9007199254740993, null] a, array[date '2024-01-01'] b, array[1.10] c`,
    );
    assert.deepEqual(rows, [{ a: [1, 9007199254740993n, null], b: ['2024-01-01'], c: ['1.10'] }]);
  },
  ['postgres'],
);

test.run();
