import assert from 'node:assert/strict';
import { suite } from 'uvu';
import { type Database, newName, onEachDatabase } from './support/databases.js';
import { collect, failure } from './support/expect.js';

const test = suite('stream');
const each = onEachDatabase(test);

/** More rows than any test reads. MariaDB's ODBC driver fetches them all before it gives the first. */
const plenty = (db: Database) => db.series(db.label === 'odbc-mysql' ? 10_000 : 1e9);

each('gives every row in order, whatever their number', async (db) => {
  for (const count of [1, 16, 2000, 4001]) {
    const rows = await collect(db.pool.stream(`select n from (${db.series(count)}) s order by n`));
    assert.deepEqual(
      rows,
      Array.from({ length: count }, (_, index) => ({ n: index + 1 })),
    );
  }
  assert.deepEqual(await collect(db.pool.stream('select 1 from (select 1 as n) s where n = 0')), []);
});

each('leaving the loop frees the connection and its locks', async (db) => {
  const { name } = await db.numbers();
  await db.pool.query(`insert into ${name} ${db.series(3000)}`);
  const joined = db.label === 'odbc-mysql' ? '' : `, ${name} b, ${name} c`;
  for await (const _ of db.pool.stream(`select a.n from ${name} a${joined}`)) break;
  assert.equal(db.pool.stats().busy, 0);
  await db.pool.query(`drop table ${name}`);
});

each('a stream that is never read takes no connection', async (db) => {
  const stream = db.pool.stream(db.endless());
  assert.equal(db.pool.stats().busy, 0);
  await stream.return?.();
  assert.deepEqual(await stream.next(), { done: true, value: undefined });
});

each('a transaction survives a loop that is left, one that writes, and one that is forgotten', async (db) => {
  const { add, all } = await db.numbers();
  const forgotten = await db.pool.transaction(async (tx) => {
    await tx.query(add(-1));
    for await (const _ of tx.stream(plenty(db))) break;
    let count = 0;
    for await (const { n } of tx.stream<{ n: number }>(db.series(5000))) {
      if (n % 2500 === 0) await tx.query(add(n));
      count++;
    }
    assert.equal(count, 5000);
    const stream = tx.stream(plenty(db));
    await stream.next();
    return stream;
  });
  await failure(forgotten.next(), 'SQL_TRANSACTION_ENDED');
  assert.deepEqual(await all(), [-1, 2500, 5000]);
});

each('an abort ends it, whether it waits for the reader or for the database', async (db) => {
  const controller = new AbortController();
  const stream = db.pool.stream(plenty(db), { signal: controller.signal });
  await stream.next();
  controller.abort();
  await failure(stream.next(), 'SQL_CANCELLED');
  await failure(collect(db.pool.stream(db.endless(), { timeout: 30 })), 'SQL_TIMEOUT');
  assert.equal(db.pool.stats().busy, 0);
});

each('an error half way is thrown, not taken for the end', async (db) => {
  const overflow = db.dialect === 'sqlite' ? 'abs(-9223372036854772808 - n)' : '9223372036854772808 + n';
  await failure(
    collect(db.pool.stream(`select ${overflow} from (${db.series(5000)}) s`)),
    'SQL_FAILED',
    /overflow|out of range/,
  );
  await failure(collect(db.pool.stream(`select * from ${newName()}`)), 'SQL_FAILED', /stream\.test\.ts/);
  assert.equal(db.pool.stats().busy, 0);
});

each(
  'a write whose rows are left unread happens once',
  async (db) => {
    const table = newName();
    await db.pool.query(`create table ${table} (n int)`);
    for await (const _ of db.pool.stream(`insert into ${table} ${db.series(2050)} returning n`)) break;
    assert.deepEqual((await db.pool.query(`select count(*) as n from ${table}`)).rows, [{ n: 2050 }]);
  },
  ['sqlite', 'postgres'],
);

test.run();
