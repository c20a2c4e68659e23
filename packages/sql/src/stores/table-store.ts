import { isDeepStrictEqual } from 'node:util';
import type { Store } from '@tapstack/contracts';
import { badInput, SqlError } from '../errors.js';
import { Catalog } from '../pool/catalog.js';
import { getPool, type Pool, routerOf } from '../pool/pool.js';
import type { Queryable } from '../pool/queries.js';
import type { Row } from '../pool/result.js';
import { sql } from '../statement/fragment.js';
import type { Table } from '../tables/definition.js';
import { planOf } from '../tables/plan.js';
import { fromJson, toJson } from './document.js';

/** Of those who race to insert the row, one wins each round. */
const MOST_ATTEMPTS = 20;

/**
 * A store for `@tapstack/constants` that is the one row of `table`, with a column for each constant.
 * The first update creates the table and the row.
 */
export function tableStore(pool: Pool | string, table: Table): Store {
  if (typeof pool !== 'string') routerOf(pool, 'tableStore');
  const { name, columns } = planOf(table);
  const open = (): Pool => (typeof pool === 'string' ? getPool(pool) : pool);
  const driver = () => routerOf(pool, 'tableStore').connections.driver;
  const target = sql.id(name);
  const settable = columns.find(({ generated }) => !generated);
  if (!settable) throw badInput(`The table "${name}" has no column to save a value in. Add one.`);
  const first = sql.id(settable.name);

  /** The row in the document's form. */
  async function select(from: Queryable): Promise<Row | undefined> {
    const names = sql.join(columns.map((column) => sql.id(column.name)));
    const { convert = (value) => value } = driver();
    let found: Row | undefined;
    for await (const row of from.stream(sql`select ${names} from ${target}`)) {
      if (found)
        throw badInput(`The table "${name}" has several rows, and a store is one. Delete the others.`);
      found = Object.fromEntries(columns.map(({ name, type }) => [name, toJson(convert(row[name], type))]));
    }
    return found;
  }

  async function write(tx: Queryable, current: Row | undefined, next: Row): Promise<void> {
    const stranger = Object.keys(next).find((key) => key !== '$format' && !Object.hasOwn(table.columns, key));
    if (stranger)
      throw badInput(`The table "${name}" has no column for "${stranger}". Add one to its definition.`);
    const defaults: Row = table.row();
    // Unchanged columns aren't written, since the document has no room for a timestamp's microseconds.
    const values = columns
      .filter(
        ({ name, generated }) => !generated && !(current && isDeepStrictEqual(current[name], next[name])),
      )
      .map(({ name, type, nullable }) => {
        const value = Object.hasOwn(next, name) ? fromJson(next[name]) : defaults[name];
        return {
          column: sql.id(name),
          value: type === 'json' && !(nullable && value === null) ? sql.json(value) : value,
        };
      });
    if (values.length === 0) return;
    await tx.query(
      current
        ? sql`update ${target} set ${sql.join(values.map(({ column, value }) => sql`${column} = ${value}`))}`
        : sql`insert into ${target} (${sql.join(values.map(({ column }) => column))}) values (${sql.join(values.map(({ value }) => value))})`,
    );
  }

  const documentOf = (row?: Row): string | undefined =>
    row && JSON.stringify({ $format: 1, ...row }, undefined, 2);

  return {
    name: `the table ${name}`,
    async read() {
      const exists = await Catalog.of(routerOf(pool, 'tableStore')).existing();
      return exists(name) ? documentOf(await select(open())) : undefined;
    },
    async update(change) {
      const { dialect } = driver();
      const lock =
        dialect.tables?.lockTable?.(dialect.quote(name)) ?? sql`update ${target} set ${first} = ${first}`;
      await open().ensureTables([table]);
      for (let attempt = 1; ; attempt++) {
        try {
          return await open().transaction(async (tx) => {
            await tx.query(lock);
            const current = await select(tx);
            await write(tx, current, JSON.parse(change(documentOf(current))));
          });
        } catch (error) {
          if (!(error instanceof SqlError && error.code === 'SQL_CONFLICT') || attempt === MOST_ATTEMPTS)
            throw error;
        }
      }
    },
  };
}
