import { kindOf } from '@tapstack/inlined/check-options';
import { atCaller, callSite } from '../call-site.js';
import type { Driver } from '../drivers/driver.js';
import { driverFor } from '../drivers/from-url.js';
import { badInput } from '../errors.js';
import { checkOptions, checkWhole } from '../options.js';
import type { Table } from '../tables/definition.js';
import { Catalog } from './catalog.js';
import { Connections } from './connections.js';
import { type Ensured, ensureTables } from './ensure-tables.js';
import { limitsOf, type PoolOptions } from './limits.js';
import { findNamed, forgetName, registerName } from './names.js';
import { Queries, type Queryable } from './queries.js';
import { Router } from './router.js';

export interface PoolStats {
  /** Connections that are in use. */
  busy: number;
  /** Connections that are open and free. */
  idle: number;
  /** Requests that wait for a connection. */
  queued: number;
}

/** Connections to one database, which open on demand. */
export interface Pool extends Queryable, AsyncDisposable {
  readonly name: string | undefined;
  stats(): PoolStats;
  /** The names of the tables, sorted. */
  tables(): Promise<string[]>;
  /**
   * Creates the tables that are missing, and reports how the others differ. It never alters or drops.
   * Without a list it takes every table that `defineTable` has defined so far.
   */
  ensureTables(tables?: readonly Table[]): Promise<Ensured>;
  /** Refuses new work, gives the rest `wait` milliseconds (default 0), cancels what is left, and disconnects. */
  close(options?: { wait?: number }): Promise<void>;
}

const routerKey = Symbol.for('tapstack.sql.router');

class ConnectionPool extends Queries implements Pool {
  readonly name: string | undefined;
  readonly #router: Router;

  constructor(router: Router, name?: string) {
    super(router, router.connections.driver.dialect);
    this.name = name;
    this.#router = router;
  }

  [routerKey](): Router {
    return this.#router;
  }

  stats(): PoolStats {
    return this.#router.connections.stats();
  }

  tables(): Promise<string[]> {
    const site = callSite(this.tables);
    return Catalog.of(this.#router)
      .names()
      .catch((error) => Promise.reject(atCaller(error, site)));
  }

  ensureTables(tables?: readonly Table[]): Promise<Ensured> {
    const site = callSite(this.ensureTables);
    return ensureTables(this.#router, tables).catch((error) =>
      Promise.reject(atCaller(error, site, error.sql)),
    );
  }

  async close(options: { wait?: number } = {}): Promise<void> {
    checkOptions(options, ['wait'], 'close');
    const wait = checkWhole(options.wait ?? 0, 'wait', 0);
    forgetName(this);
    await this.#router.connections.close(wait);
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }
}

/**
 * Makes a pool for `sqlite:app.db`, `sqlite::memory:`, `postgres://…`, `mysql://…`, `odbc:…` or a driver of
 * your own. It connects when it is first used.
 */
export function createPool(target: string | Driver, options: PoolOptions = {}): Pool {
  const limits = limitsOf(options);
  const driver = driverFor(target);
  const pool = new ConnectionPool(new Router(new Connections(driver, limits)), options.name);
  const replaced = options.name === undefined ? undefined : registerName(pool, driver.name);
  if (replaced) routerOf(replaced as Pool, 'createPool').connections.stopKeepingIdle();
  return pool;
}

/** The open pool that was created with this name. */
export function getPool(name: string): Pool {
  return findNamed(name) as Pool;
}

export function routerOf(pool: Pool | string, user: string): Router {
  const found = (typeof pool === 'string' ? getPool(pool) : pool) as Partial<ConnectionPool> | undefined;
  const router = found?.[routerKey]?.();
  if (router) return router;
  throw badInput(`${user} needs a pool from createPool, or a pool's name, not ${kindOf(pool)}.`);
}
