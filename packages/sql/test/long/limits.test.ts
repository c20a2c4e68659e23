import assert from 'node:assert/strict';
import { suite } from 'uvu';
import { newName, onEachDatabase } from '../support/databases.js';
import { failure, gate, until } from '../support/expect.js';
import { runFixture, sessionsRunning } from '../support/processes.js';
import { startRelay } from '../support/relay.js';

const test = suite('limits');
const each = onEachDatabase(test);

each('a million rows stream in flat memory', async (db) => {
  const wide = `select n, '${'x'.repeat(100)}' as text from (${db.series(1_000_000)}) s`;
  const { count, sum, held } = JSON.parse(await runFixture('million.mjs', db.url, wide));
  assert.deepEqual([count, sum], [1_000_000, 500_000_500_000]);
  // All of the rows would take over 100 MB.
  assert.ok(Math.max(...held) < 30e6, `Bytes held: ${held}`);
});

each(
  'a server that falls silent is hung up on',
  async (db) => {
    const { add } = await db.numbers();
    const relay = await startRelay(db.nativeUrl);
    const pool = db.open({ size: 3 }, db.reach(relay.url));
    try {
      const silent = gate();
      const committing = pool.transaction(async () => {
        await until('all connections are open', async () => {
          await Promise.all([pool.query('select 1'), pool.query('select 1')]);
          return pool.stats().idle === 2;
        });
        relay.fallSilent();
        silent.open();
      });
      const ends = [failure(committing, 'SQL_OUTCOME_UNKNOWN')];
      await silent.opened;
      await Promise.all([
        failure(pool.query('select 1', { timeout: 50 }), 'SQL_TIMEOUT'),
        failure(pool.query(add(1), { timeout: 50 }), 'SQL_OUTCOME_UNKNOWN'),
      ]);
      await Promise.all([...ends, pool.close()]);
    } finally {
      relay.close();
    }
  },
  ['postgres', 'mysql'],
);

each.native(
  'a procedure that ignores every cancel is stopped with its session',
  async (db) => {
    const [word, controller] = [newName(), new AbortController()];
    await db.pool.query(`create procedure ${word}() loop do sleep(1), '${word}'; end loop`);
    const ended = failure(
      db.pool.query(`call ${word}()`, { signal: controller.signal }),
      'SQL_OUTCOME_UNKNOWN',
    );
    await until('it runs', async () => (await sessionsRunning(db, word)).length > 0);
    controller.abort();
    await ended;
    await until('it has stopped', async () => (await sessionsRunning(db, word)).length === 0);
  },
  ['mysql'],
);

test.run();
