import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { type Pool, SqlWorker, sql } from '@tapstack/sql';
import fc from 'fast-check';
import { suite } from 'uvu';
import { type Database, onEachDatabase } from '../support/databases.js';
import { connectionProcesses, killSession } from '../support/processes.js';

const test = suite('faults');
// Only servers that .ci/databases.sh has started may be restarted.
const each = onEachDatabase(test, 'TAPSTACK_DATABASES');

const JOBS = 2000;
const SEED = Number(process.env.SEED ?? 20_240_229);
const script = fileURLToPath(new URL('../../../../.ci/databases.sh', import.meta.url));

const plans = fc.sample(
  fc.noBias(
    fc.record({
      kind: fc.constantFrom('statement', 'transaction', 'worker', 'read'),
      /** Below 4 it is cancelled, after that many milliseconds times three. */
      cancel: fc.nat(19),
      /** 0: it ends in an error. 1: it is slow. */
      twist: fc.nat(19),
      /** 0: a connection is killed as it starts. */
      kill: fc.nat(49),
      victim: fc.nat(99),
    }),
  ),
  { seed: SEED, numRuns: JOBS },
);

type Plan = (typeof plans)[number];

/** Each writing job adds two rows. Gives `done`, or the error's code. */
async function runJob(db: Database, pool: Pool, job: number, { kind, cancel, twist }: Plan) {
  const controller = new AbortController();
  const { signal } = controller;
  if (cancel < 4) setTimeout(() => controller.abort(), cancel * 3);
  const slow =
    db.dialect === 'sqlite'
      ? `select count(*) from (${db.series(300_000)})`
      : db.endless().replace('600', '0.05');
  const part = twist === 0 ? 'null' : twist === 1 ? `(${slow})` : '2';
  const [first, second] = [
    `insert into writes values (${job}, 1)`,
    `insert into writes values (${job}, ${part})`,
  ];
  try {
    if (kind === 'read')
      assert.deepEqual((await pool.query(sql`select ${job} + 0 as job`, { signal })).rows, [{ job }]);
    if (kind === 'statement') await pool.query(`${first}, (${job}, ${part})`, { signal });
    if (kind === 'transaction') {
      await pool.transaction(
        (tx) => tx.query(first).then(() => tx.transaction((inner) => inner.query(second))),
        { signal },
      );
    }
    if (kind !== 'worker') return 'done';
    const worker = new SqlWorker().init({ pool, work: [{ sql: first }, { sql: second }] });
    signal.onabort = () => worker.cancel();
    const { state, errorCode } = await worker.start();
    return errorCode ?? (state === 'complete' ? 'done' : 'SQL_CANCELLED');
  } catch (error) {
    return (error as { code: string }).code;
  }
}

async function killOne(db: Database, choice: number) {
  const others = {
    postgres: `select pid as id from pg_stat_activity where application_name = 'faults'`,
    mysql: 'select id from information_schema.processlist where db = database() and id <> connection_id()',
  };
  const ids =
    db.dialect === 'sqlite'
      ? connectionProcesses(process.pid)
      : (await db.pool.query(others[db.dialect])).rows.map(({ id }) => Number(id));
  if (ids.length > 0) await killSession(db.pool, ids[choice % ids.length] as number);
}

async function restart(db: Database) {
  if (db.dialect === 'sqlite') {
    for (const pid of connectionProcesses(process.pid)) await killSession(db.pool, pid).catch(() => {});
  } else {
    const server = db.dialect === 'mysql' ? 'mariadb' : 'postgres';
    await promisify(execFile)('bash', ['-c', 'source "$0" && restart_database "$1"', script, server]);
  }
}

each(`${JOBS} jobs under cancels, kills and a restart (SEED=${SEED})`, async (db) => {
  await db.pool.query('create table writes (job int not null, part int not null)');
  const pool = db.open({ size: 4 }, db.dialect === 'postgres' ? `${db.url}&application_name=faults` : db.url);
  const ends: string[] = [];
  let next = 0;
  let restarting: Promise<void> | undefined;
  let killing: Promise<void> = Promise.resolve();
  const lane = async () => {
    for (let job = next++; job < JOBS; job = next++) {
      const plan = plans[job] as Plan;
      if (job === JOBS / 2) restarting = killing.then(() => restart(db));
      // The victim may have ended by itself, or the server may be down.
      if (plan.kill === 0) killing = killing.then(() => killOne(db, plan.victim)).catch(() => {});
      ends[job] = await runJob(db, pool, job, plan);
      if (ends[job] === 'SQL_CONNECT_FAILED') await sleep(200);
    }
  };
  await Promise.all(Array.from({ length: 6 }, lane));
  await Promise.all([restarting, killing]);

  const { rows } = await db.open().query('select job, count(*) as n from writes group by job');
  const written = new Map(rows.map(({ job, n }) => [job, n]));
  const tally: Record<string, number> = {};
  for (const [job, { kind }] of plans.entries()) {
    const end = ends[job] as string;
    tally[end] = (tally[end] ?? 0) + 1;
    const allowed = end === 'SQL_OUTCOME_UNKNOWN' ? [0, 2] : [end === 'done' && kind !== 'read' ? 2 : 0];
    const count = Number(written.get(job) ?? 0);
    assert.ok(allowed.includes(count), `Job ${job}, a ${kind}, ended as ${end} and left ${count} rows.`);
  }
  console.log(`\n${db.label}: ${JSON.stringify(tally)}`);
  assert.deepEqual(
    Object.keys(tally).filter((end) => end !== 'done' && !end.startsWith('SQL_')),
    [],
  );
  assert.ok(
    (tally.done ?? 0) > JOBS / 2 && tally.SQL_CANCELLED && tally.SQL_CONSTRAINT && tally.SQL_CONNECTION_LOST,
  );
  assert.ok((tally.SQL_OUTCOME_UNKNOWN ?? 0) < JOBS / 50);
  assert.deepEqual([pool.stats().busy, pool.stats().queued], [0, 0]);
});

test.run();
