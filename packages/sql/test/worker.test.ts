import assert from 'node:assert/strict';
import { type Outcome, SqlWorker } from '@tapstack/sql';
import { suite } from 'uvu';
import { newName, onEachDatabase } from './support/databases.js';
import { failure, gate } from './support/expect.js';
import { watchedPool } from './support/processes.js';

const test = suite('worker');
const each = onEachDatabase(test);

class Recorder extends SqlWorker {
  calls: string[] = [];
  first = gate();
  override progress(done: number, total: number) {
    this.calls.push(`${done}/${total}`);
    this.first.open();
  }
  override completed({ errors }: Outcome) {
    this.calls.push(`completed with ${errors.length}`);
  }
  override cancelled() {
    this.calls.push('cancelled');
  }
}

each('runs its work in order, with one result for each statement', async (db) => {
  const { name, insert } = await db.numbers();
  const worker = new Recorder();
  const states = [worker.state];
  await failure(worker.start(), 'SQL_WORKER_STATE');
  const pool = db.open({ name: newName() }).name as string;
  const select = `select n from ${name} where n >= ${db.mark(1)} order by n`;
  worker.init({
    pool,
    work: [
      { sql: insert, binds: [[1], [2]] },
      { sql: insert, binds: [] },
      { sql: select, binds: [[2], [1]] },
    ],
  });
  states.push(worker.state);
  const running = worker.start();
  states.push(worker.state);
  await failure(worker.start(), 'SQL_WORKER_STATE');
  const { state, results, errors } = await running;
  await worker.cancel();
  assert.deepEqual([...states, worker.state, state], ['clear', 'ready', 'running', 'complete', 'complete']);
  assert.deepEqual(
    results.map((result) => result.rowCount),
    [2, 0, 3],
  );
  assert.deepEqual([results[2]?.rows, errors], [[{ n: 2 }, { n: 1 }, { n: 2 }], []]);
  assert.deepEqual(worker.calls, ['1/4', '2/4', '3/4', '4/4', 'completed with 0']);
});

each('the first error rolls all back, unless there is no transaction', async (db) => {
  const { add, insert, all } = await db.numbers();
  const work = [{ sql: add(1) }, { sql: insert, binds: [[2], [1], [undefined], [3]] }, { sql: 'selec' }];
  const positions = ({ errors }: Outcome) =>
    errors.map(({ code, statement, bindRow }) => [code, statement, bindRow]);
  const worker = new Recorder().init({ pool: db.pool, work });
  const undone = await worker.start();
  assert.deepEqual([undone.state, undone.results, await all()], ['complete', [], []]);
  assert.deepEqual(positions(undone), [['SQL_CONSTRAINT', 1, 1]]);
  assert.deepEqual([worker.errorCode, undone.errorCode], ['SQL_CONSTRAINT', 'SQL_CONSTRAINT']);
  assert.match(worker.errorText ?? '', /^work\[1\]\.binds\[1\]: .*worker\.test\.ts/s);

  const partial = await worker.init({ url: db.url, work, transaction: false }).start();
  assert.deepEqual(positions(partial), [
    ['SQL_CONSTRAINT', 1, 1],
    ['SQL_BAD_INPUT', 1, 2],
    ['SQL_SYNTAX', 2, undefined],
  ]);
  assert.deepEqual(
    [partial.results.map((result) => result.rowCount), await all()],
    [
      [1, 2, 0],
      [1, 2, 3],
    ],
  );
});

each('cancel waits until the database has stopped, and undoes the work', async (db) => {
  const { add, all } = await db.numbers();
  const { pool, started, isRunning } = await watchedPool(db);
  const word = newName();
  const worker = new Recorder().init({
    pool,
    work: [{ sql: add(1) }, { sql: db.endless(word) }, { sql: add(2) }],
  });
  const queued = new Recorder().init({ pool, work: [{ sql: add(3) }] });
  const outcomes = Promise.all([worker.start(), queued.start()]);
  await worker.first.opened;
  await started(word);
  await queued.cancel();
  await Promise.all([worker.cancel(), worker.cancel()]);
  assert.deepEqual(
    [worker.state, worker.calls, queued.calls],
    ['cancelled', ['1/3', 'cancelled'], ['cancelled']],
  );
  assert.deepEqual([await isRunning(word), await all()], [false, []]);
  assert.deepEqual((await outcomes)[0], { state: 'cancelled', results: [], errors: [] });
});

each('without waitForComplete, cancel returns first; earlier commits are reported', async (db) => {
  const { add, all } = await db.numbers();
  const worker = new Recorder({ waitForComplete: false });
  const running = worker
    .init({ pool: db.pool, work: [{ sql: add(1) }, { sql: db.endless() }], transaction: false })
    .start();
  await worker.first.opened;
  await worker.cancel();
  assert.deepEqual([worker.state, worker.calls], ['cancelled', ['1/2']]);
  assert.equal((await running).results[0]?.rowCount, 1);
  assert.deepEqual([worker.calls, await all()], [['1/2', 'cancelled'], [1]]);
});

each('a new init and disposal cancel running work, or let it finish', async (db) => {
  for (const cancelIfRunning of [true, false]) {
    const { add, all } = await db.numbers();
    const worker = new Recorder({ cancelIfRunning });
    const first = worker.init({ pool: db.pool, work: [{ sql: add(1) }] }).start();
    worker.init({ pool: db.pool, work: [{ sql: add(2) }] });
    const end = cancelIfRunning ? 'cancelled' : 'complete';
    assert.deepEqual([(await first).state, worker.state], [end, 'ready']);
    worker.start();
    await worker[Symbol.asyncDispose]();
    assert.deepEqual([worker.state, await all()], [end, cancelIfRunning ? [] : [1, 2]]);
    assert.equal(worker.calls.filter((call) => call.startsWith('c')).length, 2);
  }
});

each('many run side by side, and one that is stuck holds up no other', async (db) => {
  const { insert, all } = await db.numbers();
  const stuck = new SqlWorker().init({ pool: db.pool, work: [{ sql: db.endless() }] });
  stuck.start();
  const workers = Array.from({ length: 12 }, (_, n) =>
    new SqlWorker().init({ pool: db.pool, work: [{ sql: insert, binds: [[n], [n + 100]] }] }),
  );
  const outcomes = await Promise.all(workers.map((worker) => worker.start())).finally(() => stuck.cancel());
  assert.deepEqual(
    [outcomes.flatMap(({ errors }) => errors), (await all()).length, stuck.state],
    [[], 24, 'cancelled'],
  );
});

each('a callback that throws is not lost', async (db) => {
  const { add, all } = await db.numbers();
  class Clumsy extends SqlWorker {
    override progress() {
      throw new Error('in progress');
    }
    override async completed({ errorCode }: Outcome) {
      throw new Error(errorCode);
    }
  }
  const worker = new Clumsy().init({ pool: db.pool, work: [{ sql: add(1) }] });
  await assert.rejects(worker.start(), { message: 'SQL_CALLBACK_FAILED' });
  assert.deepEqual([worker.state, await all()], ['complete', []]);
});

each('closing the pool ends a worker once, with the reason', async (db) => {
  const pool = db.open();
  const worker = new Recorder().init({ pool, work: [{ sql: 'select 1' }, { sql: db.endless() }] });
  const running = worker.start();
  await worker.first.opened;
  await pool.close();
  assert.deepEqual(
    [(await running).errorCode, worker.calls],
    ['SQL_POOL_CLOSED', ['1/2', 'completed with 1']],
  );
});

test.run();
