import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { createPool, type Pool } from '@tapstack/sql';
import { median, race, showFigures, showGoal } from '../measure.js';
import { installPeers } from '../peers.js';
import type { Libsql, PgPool, Piscina } from './peer-types.js';

const PEOPLE = 1000;
const IN_FLIGHT = 64;
const STREAMED = 1_000_000;
const size = Math.min(4, availableParallelism());

const peers = installPeers('sql', { libsql: '0.5.29', pg: '8.23.1', piscina: '5.4.0' });
const load = async <Module>(name: string): Promise<Module> =>
  (await peers.load<{ default: Module }>(name)).default;
const series = (count: number): string =>
  `with recursive c(n) as (select 1 union all select n + 1 from c where n < ${count}) select n, 'person ' || n as name, n % 90 as age from c`;

async function fill(pool: Pool, table: string): Promise<void> {
  await pool.query(`create table ${table} (id integer primary key, name text, age integer)`);
  await pool.query(`insert into ${table} ${series(PEOPLE)}`);
}

/** Reads by key, many at a time, and checks each answer. */
function reads(count: number, read: (id: number) => unknown[] | Promise<unknown[]>): () => Promise<unknown> {
  return () => {
    let next = 0;
    const lane = async (): Promise<void> => {
      while (next < count) {
        const id = (next++ % PEOPLE) + 1;
        const [row] = (await read(id)) as { id: number }[];
        if (row?.id !== id) throw new Error(`Asked for ${id} and got ${row?.id}.`);
      }
    };
    return Promise.all(Array.from({ length: IN_FLIGHT }, lane));
  };
}

function perSecond(count: number, times: Record<string, number>): Record<string, number> {
  return Object.fromEntries(Object.entries(times).map(([name, ms]) => [name, (count * 1000) / ms]));
}

async function smallReads(pool: Pool, file: string): Promise<void> {
  const [count, text] = [20_000, 'select id, name, age from people where id = ?'];
  const direct = new (await load<Libsql>('libsql'))(file).prepare(text);
  const piscina = new (await load<Piscina>('piscina'))({
    filename: join(import.meta.dirname, 'piscina.child.js'),
    workerData: { libsql: join(peers.folder, 'node_modules', 'libsql'), file, text },
    minThreads: size,
    maxThreads: size,
  });
  const times = await race(
    {
      tapstack: reads(count, async (id) => (await pool.query(text, { binds: [id] })).rows),
      Piscina: reads(count, (id) => piscina.run([id])),
      'direct calls, which block': reads(count, (id) => direct.all([id])),
    },
    5,
  );
  await piscina.destroy();
  showFigures(
    `SQLite through libsql, ${IN_FLIGHT} small reads in flight, ${size} connections`,
    perSecond(count, times),
    'reads/s',
  );
  showGoal("times Piscina's throughput", times.Piscina / times.tapstack, { atLeast: 2 });
}

/** The longest time for which a timer that is due every millisecond had to wait. */
async function longestStall(work: () => Promise<void> | void): Promise<number> {
  let [last, longest] = [performance.now(), 0];
  const tick = (): void => {
    longest = Math.max(longest, performance.now() - last);
    last = performance.now();
  };
  const timer = setInterval(tick, 1);
  await work();
  clearInterval(timer);
  tick();
  return longest;
}

async function millionRows(pool: Pool, file: string): Promise<void> {
  const stalls: number[] = [];
  const start = performance.now();
  for (let round = 0; round < 3; round++) {
    let count = 0;
    const stall = await longestStall(async () => {
      for await (const _ of pool.stream(series(STREAMED))) count++;
    });
    if (count !== STREAMED) throw new Error(`Only ${count} rows came.`);
    stalls.push(stall);
  }
  const ms = (performance.now() - start) / stalls.length;
  const direct = new (await load<Libsql>('libsql'))(file).prepare(series(STREAMED));
  const figures = {
    'tapstack, whole stream': ms,
    'tapstack, longest stall': median(stalls),
    'direct call, longest stall': await longestStall(() => void direct.all([])),
  };
  showFigures('SQLite, a million rows', figures, 'ms');
  showGoal('longest stall of the main thread in ms', median(stalls), { atMost: 50 });
}

/** From the abort of a statement that would never end until its transaction has been rolled back. */
async function cancelling(pool: Pool, endless: string): Promise<void> {
  const times: number[] = [];
  for (let round = 0; round < 5; round++) {
    await pool.query('select 1');
    const signal = AbortSignal.timeout(100);
    let start = 0;
    signal.onabort = () => (start = performance.now());
    const code = await pool.transaction((tx) => tx.query(endless), { signal }).catch((error) => error.code);
    if (code !== 'SQL_TIMEOUT') throw new Error(`The statement ended with ${code}.`);
    times.push(performance.now() - start);
  }
  showGoal(`ms to cancel a statement on ${pool.dialect}`, median(times), { atMost: 200 });
}

/** Both sides keep the statement prepared, or neither does. */
async function postgres(url: string, prepared: boolean): Promise<void> {
  const table = `tapstack_bench_${process.pid}`;
  const [count, text] = [10_000, `select id, name, age from ${table} where id = $1`];
  const pool = createPool(prepared ? url : `${url}${url.includes('?') ? '&' : '?'}prepare=false`, { size });
  const peer = new (await load<{ Pool: PgPool }>('pg')).Pool({ connectionString: url, max: size });
  const name = prepared ? 'person' : undefined;
  await fill(pool, table);
  try {
    const times = await race(
      {
        tapstack: reads(count, async (id) => (await pool.query(text, { binds: [id] })).rows),
        'pg.Pool': reads(count, async (id) => (await peer.query({ name, text, values: [id] })).rows),
      },
      5,
    );
    showFigures(
      `PostgreSQL, ${IN_FLIGHT} small ${prepared ? 'prepared' : 'unprepared'} reads in flight, ${size} connections`,
      perSecond(count, times),
      'reads/s',
    );
    showGoal("times pg.Pool's throughput", times['pg.Pool'] / times.tapstack, { atLeast: 0.9 });
    if (prepared) await cancelling(pool, 'select pg_sleep(600)');
  } finally {
    await pool.query(`drop table ${table}`);
    await Promise.all([pool.close(), peer.end()]);
  }
}

const url = process.env.TAPSTACK_POSTGRES_URL;
if (url) for (const prepared of [true, false]) await postgres(url, prepared);
else console.log('\nPostgreSQL is not measured: set TAPSTACK_POSTGRES_URL, or use .ci/databases.sh.');

const folder = mkdtempSync(join(tmpdir(), 'tapstack-bench-'));
const file = join(folder, 'bench.db');
const pool = createPool(`sqlite:${file}?driver=libsql`, { size });
try {
  await fill(pool, 'people');
  await smallReads(pool, file);
  await millionRows(pool, file);
  await cancelling(pool, `select count(*) from (${series(1e15)})`);
} finally {
  await pool.close();
  rmSync(folder, { recursive: true });
}
