import { execFile, execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import type { Queryable } from '@tapstack/sql';
import type { Database } from './databases.js';
import { until } from './expect.js';

export const fixture = (name: string) => fileURLToPath(new URL(`../fixtures/${name}`, import.meta.url));

/** Runs a fixture to its end. The URL goes in the environment, since it holds a password. */
export async function runFixture(name: string, url: string, ...args: string[]) {
  const env = { ...process.env, DATABASE_URL: url, NODE_EXTRA_CA_CERTS: undefined };
  const flags = ['--expose-gc', fixture(name), ...args];
  return (await promisify(execFile)(process.execPath, flags, { env, timeout: 120_000 })).stdout;
}

/** The living processes that serve SQLite or ODBC connections. */
export function connectionProcesses(parent?: number, states = /^[^Z]/) {
  return execFileSync('ps', ['-A', '-ww', '-o', 'pid=,ppid=,stat=,args='], { encoding: 'utf8' })
    .split('\n')
    .map((line) => line.trim().split(/\s+/))
    .filter(([, ppid, state, ...args]) => {
      const ours = parent === undefined || Number(ppid) === parent;
      return ours && states.test(state ?? '') && args.some((arg) => /(?:sqlite|odbc)-child\.cjs$/.test(arg));
    })
    .map(([pid]) => Number(pid));
}

/** The server's sessions that are running a statement with this word in it. */
export async function sessionsRunning(db: Database, word: string) {
  const list =
    db.dialect === 'postgres'
      ? `select pid as id, query as text from pg_stat_activity where state = 'active'`
      : 'select id, info as text from information_schema.processlist';
  const { rows } = await db.pool.query(list);
  return rows.filter(({ text }) => String(text).includes(word)).map(({ id }) => Number(id));
}

export async function killSession(via: Queryable, id: number) {
  if (via.dialect === 'sqlite') process.kill(id, 'SIGKILL');
  else await via.query(via.dialect === 'postgres' ? `select pg_terminate_backend(${id})` : `kill ${id}`);
}

/** A pool of one connection, which the test can watch and kill from outside. */
export async function watchedPool(db: Database) {
  await db.pool.query('select 1');
  const before = db.dialect === 'sqlite' ? connectionProcesses(process.pid) : [];
  const pool = db.open({ size: 1 });
  const ownId = { sqlite: '0', postgres: 'pg_backend_pid()', mysql: 'connection_id()' }[db.dialect];
  const { rows } = await pool.query(`select ${ownId} as id`);
  const id =
    Number(rows[0]?.id) || (connectionProcesses(process.pid).find((pid) => !before.includes(pid)) as number);
  const isRunning = async (word: string) =>
    db.dialect === 'sqlite'
      ? connectionProcesses(process.pid).includes(id) && pool.stats().busy > 0
      : (await sessionsRunning(db, word)).includes(id);
  return {
    pool,
    isRunning,
    exists: () => connectionProcesses(process.pid).includes(id),
    started: (word: string) => until('the statement runs', () => isRunning(word)),
    kill: () => killSession(db.pool, id),
  };
}
