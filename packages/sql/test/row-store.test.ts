import assert from 'node:assert/strict';
import { rowStore } from '@tapstack/sql';
import { suite } from 'uvu';
import { onEachDatabase } from './support/databases.js';

const test = suite('rowStore');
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

test.run();
