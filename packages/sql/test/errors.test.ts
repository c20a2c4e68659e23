import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { join } from 'node:path';
import { inspect } from 'node:util';
import type { SqlError } from '@tapstack/sql';
import { suite } from 'uvu';
import { scratch } from '../../../scripts/testing/scratch.js';
import { onEachDatabase } from './support/databases.js';
import { failure } from './support/expect.js';

const test = suite('errors');
const each = onEachDatabase(test);

/** The message holds the database's code and a line of this file, on which `source` stands. */
function explains(error: SqlError, nativeCode: string, source: string) {
  assert.equal(error.nativeCode, nativeCode);
  assert.ok(error.message.includes(`(${nativeCode})`), error.message);
  const line = Number(/Called at: .*errors\.test\.ts:(\d+):/.exec(error.message)?.[1]);
  assert.ok(
    readFileSync(import.meta.filename, 'utf8')
      .split('\n')
      [line - 1]?.includes(source),
    error.message,
  );
}

each('a syntax error shows the statement, and no bind', async ({ pool, dialect, odbc }) => {
  const asked = pool.query(`selec 1, ${dialect === 'postgres' && !odbc ? '$1' : '?'}`, {
    binds: ['private'],
  });
  const error = await failure(asked, 'SQL_SYNTAX', /syntax.*\n {2}Statement: selec 1, /s);
  const codes = {
    sqlite: odbc ? 'HY000' : 'SQLITE_ERROR',
    postgres: '42601',
    mysql: odbc ? '42000' : 'ER_PARSE_ERROR',
  };
  explains(error, codes[dialect], 'selec 1');
  assert.doesNotMatch(inspect(error, { depth: 9 }), /private/);
});

each("a broken key has the database's own code", async (db) => {
  const { add } = await db.numbers();
  await db.pool.query(add(1));
  const codes = db.odbc
    ? { sqlite: 'HY000', postgres: '23505', mysql: '23000' }
    : { sqlite: 'SQLITE_CONSTRAINT_PRIMARYKEY', postgres: '23505', mysql: 'ER_DUP_ENTRY' };
  const again = db.pool.transaction((tx) => tx.query(add(1)));
  explains(await failure(again, 'SQL_CONSTRAINT'), codes[db.dialect], 'tx.query');
});

each(
  'a wrong password and a wrong address are told apart, and show no password',
  async (db) => {
    const url = new URL(db.nativeUrl);
    url.password = 'hunter2';
    const wrong = db.open({}, db.reach(url.href));
    const refused = await failure(wrong.query('select 1'), 'SQL_AUTH_FAILED', /password/);
    if (!db.odbc)
      explains(refused, db.dialect === 'mysql' ? 'ER_ACCESS_DENIED_ERROR' : '28P01', 'wrong.query');

    const listener = createServer().listen(0, '127.0.0.1');
    await once(listener, 'listening');
    url.host = `127.0.0.1:${(listener.address() as AddressInfo).port}`;
    await once(listener.close(), 'close');
    const nowhere = db.open({}, db.reach(url.href));
    const tries = Array.from({ length: 50 }, () => nowhere.query('select 1'));
    const errors = await Promise.all(
      tries.map((one) => failure(one, 'SQL_CONNECT_FAILED', new RegExp(url.port))),
    );
    if (!db.odbc) explains(errors[49] as SqlError, 'ECONNREFUSED', 'nowhere.query');
    assert.doesNotMatch(inspect([refused, errors[0], wrong], { depth: 9, showHidden: true }), /hunter2/);
  },
  ['postgres', 'mysql'],
);

each.native(
  'a locked file, a missing folder and a file of another kind are named',
  async (db) => {
    const { add, all } = await db.numbers();
    const hasty = db.open({}, `${db.url}&busyTimeout=20`);
    await db.pool.transaction(async () => {
      const asked = hasty.query(add(1));
      explains(await failure(asked, 'SQL_LOCKED', /test\.db.*locked/), 'SQLITE_BUSY', 'hasty.query');
    });
    await hasty.transaction((tx) => tx.query('create table later (n int)'));
    assert.deepEqual(await all(hasty), []);
    await db.pool.query(add(2));
    assert.deepEqual(await all(hasty), [2]);

    const text = 'Not a database. '.repeat(99);
    const folder = scratch({ 'notes.txt': text });
    const at = (path: string) => db.open({}, `sqlite:${join(folder, path)}?driver=${db.label}`).tables();
    explains(
      await failure(at('no/app.db'), 'SQL_CONNECT_FAILED', /no\/app\.db/),
      'SQLITE_CANTOPEN',
      'tables()',
    );
    explains(
      await failure(at('notes.txt'), 'SQL_CONNECT_FAILED', /not a database/),
      'SQLITE_NOTADB',
      'tables()',
    );
    assert.equal(readFileSync(join(folder, 'notes.txt'), 'utf8'), text);
  },
  ['sqlite'],
);

test.run();
