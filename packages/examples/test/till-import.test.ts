// SQL workers: several side by side, one that fails, and one that is cancelled in the middle of a statement.
import { createPool, SqlWorker } from '@tapstack/sql';
import { afterAll, beforeAll, test } from 'tapstack';
import { addProduct, products, sales } from '../src/ledger.js';
import { TillImport, type TillLine } from '../src/till-import.js';

const pool = createPool('sqlite::memory:', { name: 'shop', size: 3 });

beforeAll(async () => {
  await pool.ensureTables([products, sales]);
  await addProduct(pool, products.row({ code: 'tea', cents: 450 }));
});
afterAll(() => pool.close());

const teas = (count: number) => Array.from({ length: count }, (): TillLine => ['tea', 1]);

test.integration('imports the tills while a report runs away', async (t) => {
  await using report = new SqlWorker().init({
    pool,
    work: [
      {
        sql: 'with recursive days(n) as (select 1 union all select n + 1 from days) select max(n) from days',
      },
    ],
  });
  report.start();

  const tills = [
    new TillImport(teas(200)),
    new TillImport(teas(50)),
    new TillImport([...teas(2), ['cofee', 1]]),
  ];
  await Promise.all(tills.map((till) => till.start()));
  t.is(
    tills.map((till) => till.status),
    ['200 imported', '50 imported', 'line 3 is wrong'],
    'Each till says how it went',
  );
  t.is(report.state, 'running', 'The report held none of them up');

  t.when('the report is cancelled');
  await report.cancel();
  t.is(report.state, 'cancelled', 'It stops, though its query has no end');
  t.rows(
    (await pool.query('select count(*) as sold from sales')).rows,
    [{ sold: 250 }],
    'The wrong till left nothing',
  );
});

test.integration('says how far it is', (t) => {
  const till = new TillImport(teas(4));
  t.is(till.status, 'waiting', 'It waits to be started');
  till.progress(1, 4);
  t.is(till.status, '1 of 4', 'It counts what is done');
  till.cancelled();
  t.is(till.status, 'cancelled', 'It says that it was stopped');
});
