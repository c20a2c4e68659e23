import assert from 'node:assert/strict';
import { suite } from 'uvu';
import { newName, onEachDatabase } from './support/databases.js';
import { failure, gate } from './support/expect.js';

const test = suite('transaction');
const each = onEachDatabase(test);
const mine = new Error('mine');

each('commits, or rolls back and throws the same error', async (db) => {
  const { add, all } = await db.numbers();
  const seen = await db.pool.transaction(async (tx) => {
    await tx.query(add(1));
    return [await all(tx), await all()];
  });
  assert.deepEqual(seen, [[1], []]);
  const failing = db.pool.transaction(async (tx) => {
    await tx.query(add(2));
    throw mine;
  });
  assert.equal(await failing.catch((error) => error), mine);
  assert.deepEqual(await all(), [1]);
});

each('nests by savepoints, side by side too', async (db) => {
  const { add, all } = await db.numbers();
  await db.pool.transaction(async (tx) => {
    await Promise.allSettled([
      tx.query(add(1)),
      tx.transaction(async (inner) => {
        await inner.transaction((innermost) => innermost.query(add(2)));
        await tx.query(add(3));
        await inner.query(add(1));
      }),
      tx.transaction((inner) => inner.query(add(4))),
      tx.query(add(5)),
    ]);
  });
  assert.deepEqual(await all(), [1, 4, 5]);
});

each('a tx that has ended refuses further work', async (db) => {
  const { add, all } = await db.numbers();
  const ended = await db.pool.transaction(async (tx) => {
    const inner = await tx.transaction((nested) => nested);
    await failure(inner.query(add(1)), 'SQL_TRANSACTION_ENDED');
    return tx;
  });
  await failure(ended.query(add(2)), 'SQL_TRANSACTION_ENDED');
  await failure(
    ended.transaction(() => {}),
    'SQL_TRANSACTION_ENDED',
  );
  await failure(ended.stream('select 1').next(), 'SQL_TRANSACTION_ENDED');
  assert.deepEqual(await all(), []);
});

each('no connection goes back inside a transaction', async (db) => {
  const { add, all } = await db.numbers();
  for (const text of ['begin', '/* a */ START TRANSACTION', '-- a\ncommit']) {
    await failure(db.pool.query(text), 'SQL_TRANSACTION_CONTROL');
    await failure(
      db.pool.transaction((tx) => tx.query(text)),
      'SQL_TRANSACTION_CONTROL',
    );
  }
  const sly = {
    sqlite: 'savepoint a',
    mysql: 'set autocommit = 0',
    postgres: '/* a /* b */ c */ commit and chain',
  };
  await failure(db.pool.query(sly[db.dialect]), 'SQL_TRANSACTION_CONTROL');
  await db.pool.query(add(1));
  assert.deepEqual(await all(db.open()), [1]);
});

each('a second connection from a full pool is an error, not a hang', async (db) => {
  const both = gate();
  let inside = 0;
  const ask = async () => {
    if (++inside === 2) both.open();
    await both.opened;
    return (await db.pool.query('select 1 as n')).rows[0]?.n;
  };
  const tries = [1, 2].map(() => db.pool.transaction(ask, { readOnly: true }).catch((error) => error.code));
  assert.deepEqual((await Promise.all(tries)).sort(), [1, 'SQL_POOL_DEADLOCK']);
});

each('an abort rolls back at once, while the callback waits for something else', async (db) => {
  const { add, all } = await db.numbers();
  const controller = new AbortController();
  const stuck = db.pool.transaction(
    async (tx) => {
      await tx.query(add(1));
      controller.abort();
      await gate().opened;
    },
    { signal: controller.signal },
  );
  await failure(stuck, 'SQL_CANCELLED');
  await db.pool.query(add(1));
  assert.deepEqual([await all(), db.pool.stats().busy], [[1], 0]);
});

each('a commit after a swallowed error is real, or it throws', async (db) => {
  const { add, all } = await db.numbers();
  const swallowing = db.pool.transaction(async (tx) => {
    await tx.query(add(1));
    await failure(tx.query(add(1)), 'SQL_CONSTRAINT');
  });
  await (db.dialect === 'postgres' ? failure(swallowing, 'SQL_TRANSACTION_ABORTED') : swallowing);
  assert.deepEqual(await all(), db.dialect === 'postgres' ? [] : [1]);
});

each(
  'nothing runs after the database has rolled back by itself',
  async (db) => {
    const { name, add, all } = await db.numbers();
    const going = db.pool.transaction(async (tx) => {
      await tx.query(add(1));
      await failure(tx.query(`insert or rollback into ${name} values (1)`), 'SQL_CONSTRAINT');
      await failure(tx.query(add(2)), 'SQL_TRANSACTION_ABORTED');
    });
    await failure(going, 'SQL_TRANSACTION_ABORTED');
    assert.deepEqual(await all(), []);
  },
  ['sqlite'],
);

each(
  'the loser of a deadlock writes nothing more',
  async (db) => {
    const { add, all } = await db.numbers();
    const gates = [gate(), gate()];
    const codes: string[] = [];
    const cross = (own: number) =>
      db.pool.transaction(async (tx) => {
        if (db.dialect === 'postgres') await tx.query('set local deadlock_timeout = 20');
        await tx.query(add(own));
        gates[own]?.open();
        await gates[1 - own]?.opened;
        await tx.query(add(1 - own)).catch((error) => codes.push(error.code));
        await tx.query(add(10 + own));
      });
    const ends = await Promise.all([0, 1].map((own) => cross(own).catch((error) => error.code)));
    assert.deepEqual([codes, ends.filter(Boolean)], [['SQL_CONFLICT'], ['SQL_TRANSACTION_ABORTED']]);
    assert.deepEqual(await all(), [0, 1, 10 + ends.indexOf(undefined)]);
  },
  ['postgres', 'mysql'],
);

each(
  'a commit that is refused leaves nothing behind',
  async (db) => {
    const [{ name, add, all }, child] = [await db.numbers(), newName()];
    await db.pool.query(`create table ${child} (n int references ${name} deferrable initially deferred)`);
    const orphan = `insert into ${child} values (1)`;
    await failure(
      db.pool.transaction((tx) => tx.query(orphan)),
      'SQL_CONSTRAINT',
    );
    await failure(db.pool.query(orphan), 'SQL_CONSTRAINT');
    assert.equal((await db.pool.query(`select * from ${child}`)).rowCount, 0);
    await db.open().query(add(1));
    assert.deepEqual(await all(), [1]);
  },
  ['sqlite', 'postgres'],
);

each(
  'a statement that would commit as a side effect is refused',
  async (db) => {
    const { add, all } = await db.numbers();
    const going = db.pool.transaction(async (tx) => {
      await tx.query(add(1));
      await tx.query(`create temporary table ${newName()} (n int)`);
      for (const text of ['analyze local table a', '/*! check table a */', '# a\nlock tables a write'])
        await failure(tx.query(text), 'SQL_TRANSACTION_CONTROL');
      await tx.query(`create table ${newName()} (n int)`);
    });
    await failure(going, 'SQL_TRANSACTION_CONTROL', /"create table" would commit/);
    assert.deepEqual(await all(), []);
  },
  ['mysql'],
);

each.native(
  'transactions of one pool take turns for longer than busyTimeout',
  async (db) => {
    const { add, all } = await db.numbers();
    const pool = db.open({ size: 2 }, `${db.url}&busyTimeout=10`);
    const holding = gate();
    const first = pool.transaction(async (tx) => {
      await tx.query(add(1));
      await failure(
        pool.transaction(() => {}),
        'SQL_LOCKED',
        /use tx and not the pool/,
      );
      holding.open();
      await db.outwait(add(3));
    });
    await Promise.race([holding.opened, first]);
    await Promise.all([first, pool.transaction((tx) => tx.query(add(2)))]);
    assert.deepEqual(await all(), [1, 2]);
  },
  ['sqlite'],
);

each(
  'a procedure that commits the transaction does not pass unseen',
  async (db) => {
    const [{ add }, procedure] = [await db.numbers(), newName()];
    await db.pool.query(`create procedure ${procedure}() begin commit; start transaction; end`);
    const going = db.pool.transaction(async (tx) => {
      await tx.query(add(1));
      await tx.query(`call ${procedure}()`);
    });
    await failure(going, 'SQL_OUTCOME_UNKNOWN', /ended the transaction/);
  },
  ['mysql'],
);

test.run();
