// Integration tests on a real database. Each runs in a sandbox, so none sees what another wrote.
import { assignables, defineConstants } from '@tapstack/constants';
import { createPool, defineTable, rowStore, sandbox, tableStore } from '@tapstack/sql';
import { afterAll, beforeAll, beforeEach, test } from 'tapstack';
import { addProduct, findProduct, products, sales, sell } from '../src/ledger.js';
import { defineSettings } from '../src/settings.js';

const pool = createPool('sqlite::memory:');

beforeAll(async () => {
  await pool.ensureTables([sales, products]);
  await addProduct(pool, products.row({ code: 'tea', cents: 450, inStock: 3 }));
});
beforeEach((t) => sandbox(pool, t));
afterAll(() => pool.close());

test.integration('has its tables', async (t) => {
  t.is(await pool.tables(), ['products', 'sales'], 'We created both');
  t.is(
    await pool.ensureTables([sales, products]),
    { created: [], drift: [] },
    'They match their definitions',
  );
});

test.integration('sells from the stock', async (t) => {
  await sell(pool, 'tea', 2);
  t.like(await findProduct(pool, 'tea'), { inStock: 1 }, 'We take the sale from the stock');
  t.rows(
    (await pool.query('select product, quantity from sales')).rows,
    [{ product: 'tea', quantity: 2 }],
    'We book it',
  );
});

test.integration('refuses to sell what it lacks', async (t) => {
  t.like(await findProduct(pool, 'tea'), { inStock: 3 }, 'The sale of the last test is gone');
  await t.rejects(sell(pool, 'tea', 4), RangeError, 'We refuse to sell four');
  await t.rejects(sell(pool, 'tea', 4), /too little tea/, 'We name the product');
  t.isEmpty((await pool.query('select * from sales')).rows, 'We book nothing');
});

test.integration('keeps its settings in a row', async (t) => {
  const store = rowStore(pool, 'settings');
  const today = defineSettings(async () => []);
  today.freePostageFrom = 75;
  today.saleEnds = new Date('2030-02-28');
  await today.$save(store);

  t.when('the shop starts again');
  const tomorrow = defineSettings(async () => []);
  await tomorrow.$load(store);
  t.is(tomorrow.freePostageFrom, 75, 'We get the saved limit');
  t.is(tomorrow.saleEnds, new Date('2030-02-28'), 'A date is still a date');
});

test.integration('keeps the till settings as the one row of a table', async (t) => {
  const till = defineTable('till', {
    number: { type: 'integer', default: 1 },
    float: { type: 'decimal', precision: 6, scale: 2, default: '100' },
  });
  const today = defineConstants(assignables(till.fields()));
  today.float = '75.5';
  await today.$save(tableStore(pool, till));
  t.is((await pool.query('select * from till')).rows, [{ number: 1, float: '75.50' }], 'Each has a column');

  const tomorrow = defineConstants(assignables(till.fields()));
  await tomorrow.$load(tableStore(pool, till));
  t.is(tomorrow.float, '75.50', 'We get the saved float');
});
