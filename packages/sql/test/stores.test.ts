import assert from 'node:assert/strict';
import { defineTable, rowStore, tableStore } from '@tapstack/sql';
import { suite } from 'uvu';
import { onEachDatabase } from './support/databases.js';
import { failure } from './support/expect.js';

const test = suite('stores');
const each = onEachDatabase(test);

each('keeps one document for each name, and a read creates nothing', async ({ pool }) => {
  const [lower, upper] = [rowStore(pool, 'app'), rowStore(pool, 'App')];
  assert.deepEqual([await lower.read(), await pool.tables()], [undefined, []]);
  await lower.update((text) => `${text} 😀`);
  await upper.update(() => '');
  assert.deepEqual([await lower.read(), await upper.read()], ['undefined 😀', '']);
});

each('a change that throws leaves the document as it was', async ({ pool }) => {
  const store = rowStore(pool, 'careful', { table: 'other store' });
  const refuse = () =>
    assert.rejects(
      store.update(() => assert.fail('refused')),
      /refused/,
    );
  await refuse();
  assert.equal(await store.read(), undefined);
  await store.update(() => 'kept');
  await refuse();
  assert.equal(await store.read(), 'kept');
});

each('updates at the same time lose nothing', async (db) => {
  const pools = [db.pool, db.open({ size: 1 })];
  const add = (turn: number) =>
    rowStore(pools[turn % 2] ?? db.pool, 'count').update((text = '') => `${text}x`);
  await Promise.all(Array.from({ length: 12 }, (_, turn) => add(turn)));
  assert.equal(await rowStore(db.pool, 'count').read(), 'x'.repeat(12));
});

const settings = defineTable('settings', {
  id: { type: 'integer', primaryKey: true, generated: true },
  pageSize: { type: 'integer', default: 25 },
  rate: { type: 'decimal', precision: 4, scale: 2, default: '1.5' },
  name: { type: 'text', length: 3 },
  day: { type: 'date', nullable: true },
  since: { type: 'timestamp', nullable: true },
  tags: { type: 'json', default: [] },
});

each("a table's store is its one row, also when two create it at once", async (db) => {
  const [store, other] = [tableStore(db.pool, settings), tableStore(db.open({ size: 1 }), settings)];
  assert.equal(await store.read(), undefined);
  const set =
    (values: object) =>
    (text = '{}') =>
      JSON.stringify({ ...JSON.parse(text), ...values });
  const since = { $date: '2030-01-31T09:00:00.000Z' };
  await Promise.all([store.update(set({ since, tags: ['a'] })), other.update(set({ pageSize: 50 }))]);
  await failure(store.update(set({ colour: 1 })), 'SQL_BAD_INPUT', /no column for "colour"/);
  const { id, ...saved } = JSON.parse((await store.read()) as string);
  assert.deepEqual(saved, {
    $format: 1,
    pageSize: 50,
    rate: '1.50',
    name: '',
    day: null,
    since,
    tags: ['a'],
  });
  assert.deepEqual((await db.pool.query('select * from settings')).rows, [
    settings.row({ id, pageSize: 50, since: new Date(since.$date), tags: ['a'] }),
  ]);
});

test("a table's fields have its defaults, and take only what fits its columns", () => {
  const { pageSize, rate, name, day, ...others } = settings.fields();
  const size: number = pageSize.default;
  assert.deepEqual(
    [size, rate.default, day.default, Object.keys(others)],
    [25, '1.50', null, ['since', 'tags']],
  );
  const verdicts = (
    [
      [rate, '9.995'],
      [day, null],
      [name, '😀😀😀'],
      [rate, '99.995'],
      [name, 'four'],
      [day, '2023-02-29'],
      [pageSize, null],
    ] as const
  ).map(([field, value]) => field.schema['~standard'].validate(value));
  assert.deepEqual(
    verdicts.map((verdict) => ('value' in verdict ? verdict.value : verdict.issues[0]?.message)),
    [
      '10.00',
      null,
      '😀😀😀',
      'it must be at most 2 digits before the point',
      'it must be at most 3 characters long',
      'it must be a real day',
      'it must be a whole number of 32 bits',
    ],
  );
});

test.run();
