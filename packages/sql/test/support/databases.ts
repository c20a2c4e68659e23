import { randomBytes } from 'node:crypto';
import { isBuiltin } from 'node:module';
import { join } from 'node:path';
import { createPool, type Pool, type PoolOptions, sql } from '@tapstack/sql';
import type { Test } from 'uvu';
import { needs } from '../../../../scripts/testing/needs.js';
import { scratch } from '../../../../scripts/testing/scratch.js';
import { failure } from './expect.js';

// An odd zone, so that a date which depends on it shows.
process.env.TZ = 'America/St_Johns';

export type DialectName = 'sqlite' | 'postgres' | 'mysql';

// The SQLite driver that users of this Node get. test/long runs the others.
const sqliteDriver = isBuiltin('node:sqlite') ? 'node:sqlite' : 'libsql';
const labels = process.env.TAPSTACK_DATABASE_LIST?.split(',') ?? [sqliteDriver, 'postgres', 'mysql'];

export const newName = (prefix = 't') => `${prefix}_${randomBytes(5).toString('hex')}`;

/** An empty database for one suite: a file, a schema on PostgreSQL, a database on MySQL. */
export class Database {
  readonly dialect: DialectName;
  readonly odbc: boolean;
  /** The variable that holds its server's URL. */
  readonly variable: string;
  url = '';
  /** The server's URL, also where the pools go through ODBC. */
  nativeUrl = '';
  /** Shared by the suite's tests, since a SQLite connection takes a while to start. */
  pool!: Pool;
  readonly #space = newName('tapstack');
  #own: Pool[] = [];

  /** `label` is a SQLite driver, `postgres`, `mysql`, `mysql-8.4`, or `odbc-` and a dialect. */
  constructor(readonly label: string) {
    const server = label.replace(/^odbc-/, '');
    this.odbc = server !== label;
    this.dialect = server === 'postgres' ? server : server.startsWith('mysql') ? 'mysql' : 'sqlite';
    this.variable = `TAPSTACK_${server.toUpperCase().replace(/\W/g, '_')}_URL`;
  }

  async prepare() {
    if (this.url) return;
    if (this.dialect === 'sqlite') {
      const file = join(scratch(), 'test.db');
      this.url = this.odbc
        ? `odbc:Driver=SQLite3;Database=${file};JournalMode=WAL`
        : `sqlite:${file}?driver=${this.label}`;
    } else {
      await this.#administer(sql`create schema ${sql.id(this.#space)}`);
      const url = new URL(process.env[this.variable] as string);
      if (this.dialect === 'mysql') url.pathname = this.#space;
      else url.searchParams.set('options', `-c search_path=${this.#space}`);
      this.nativeUrl = url.href;
      this.url = this.reach(url.href);
    }
    this.pool = createPool(this.url, { size: 2 });
  }

  /** The URL by which this suite's driver reaches that server. */
  reach(nativeUrl: string) {
    if (!this.odbc) return nativeUrl;
    const { hostname, port, pathname, username, password } = new URL(nativeUrl);
    const login = `Server=${hostname};Port=${port};Database=${pathname.slice(1)};UID=${username};PWD=${password}`;
    return this.dialect === 'mysql'
      ? `odbc:Driver={MariaDB Unicode};${login}`
      : `odbc:Driver={PostgreSQL Unicode};${login};CommLog=0;ConnSettings=set search_path to ${this.#space}`;
  }

  /** A pool that is closed when the test ends. */
  open(options: PoolOptions = {}, url = this.url) {
    this.#own.push(createPool(url, options));
    return this.#own.at(-1) as Pool;
  }

  /** Creates a table with the one key column `n`. */
  async numbers() {
    const name = newName();
    await this.pool.query(`create table ${name} (n integer primary key)`);
    return {
      name,
      add: (n: number) => sql`insert into ${sql.id(name)} values (${n})`,
      insert: `insert into ${name} values (${this.mark(1)})`,
      all: async (from: Pick<Pool, 'query'> = this.pool) =>
        (await from.query(`select n from ${name} order by n`)).rows.map((row) => row.n),
    };
  }

  mark(position: number) {
    return this.dialect === 'postgres' && !this.odbc ? `$${position}` : '?';
  }

  /** Selects `n` from 1 to `count`. */
  series(count: number) {
    if (this.dialect === 'postgres') return `select generate_series(1, ${count}) as n`;
    if (this.dialect === 'sqlite') {
      return `with recursive c(n) as (select 1 union all select n + 1 from c where n < ${count}) select n from c`;
    }
    const digits = `(select 0 d${[1, 2, 3, 4, 5, 6, 7, 8, 9].map((d) => ` union all select ${d}`).join('')})`;
    const places = [...String(count - 1)].map((_, place) => place);
    const sum = places.map((place) => `p${place}.d * ${10 ** place}`).join(' + ');
    const from = places.map((place) => `${digits} p${place}`).join(', ');
    // Without the hint, MySQL hashes most of the rows before it gives one.
    return `select /*+ no_bnl() */ ${sum} + 1 as n from ${from} where ${sum} < ${count}`;
  }

  /** A read that never ends, with a word by which the server's list of statements shows it. */
  endless(word = 'endless') {
    if (this.dialect === 'postgres') return `select 1 as ${word} from pg_sleep(600)`;
    if (this.dialect === 'mysql') return `select sleep(600) as ${word}`;
    return `select count(*) as ${word} from (${this.series(1e15)}) s`;
  }

  /** Resolves when a write to a locked SQLite file has waited in vain for ten times the tests' own busyTimeout. */
  async outwait(write: ReturnType<typeof sql>) {
    await failure(this.open({}, `${this.url}&busyTimeout=100`).query(write), 'SQL_LOCKED');
  }

  async endTest() {
    await Promise.all(this.#own.splice(0).map((pool) => pool.close()));
  }

  async drop() {
    if (!this.url) return;
    await this.pool.close();
    if (this.dialect === 'sqlite') return;
    await this.#administer(
      sql`drop schema ${sql.id(this.#space)} ${this.dialect === 'postgres' ? sql`cascade` : sql``}`,
    );
  }

  async #administer(statement: ReturnType<typeof sql>) {
    const pool = createPool(process.env[this.variable] as string);
    await pool.query(statement).finally(() => pool.close());
  }
}

type Body = (db: Database) => Promise<unknown>;

/** Gives a function that declares a test for each database, or for some dialects. `native` and `odbc` narrow it. */
export function onEachDatabase(test: Test, serverNeeds?: string) {
  const databases = labels.map((label) => new Database(label));
  test.after(async () => {
    for (const db of databases) await db.drop();
  });
  const on = (chosen: Database[]) => (name: string, body: Body, dialects?: DialectName[]) => {
    for (const db of chosen.filter(({ dialect }) => dialects?.includes(dialect) ?? true)) {
      const variables = db.dialect === 'sqlite' ? [] : [db.variable, serverNeeds ?? db.variable];
      const unset = variables.find((variable) => !process.env[variable]);
      needs(
        test,
        unset ?? '',
        !unset,
      )(`${db.label}: ${name}`, async () => {
        await db.prepare();
        await body(db).finally(() => db.endTest());
      });
    }
  };
  return Object.assign(on(databases), {
    native: on(databases.filter(({ odbc }) => !odbc)),
    odbc: on(databases.filter(({ odbc }) => odbc)),
  });
}
