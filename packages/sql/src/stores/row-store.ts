import type { Store } from '@tapstack/contracts';
import { kindOf } from '@tapstack/inlined/check-options';
import { badInput, SqlError } from '../errors.js';
import { checkOptions } from '../options.js';
import { Catalog } from '../pool/catalog.js';
import { getPool, type Pool, routerOf } from '../pool/pool.js';
import type { Queryable } from '../pool/queries.js';
import { sql } from '../statement/fragment.js';
import { createDefinition } from '../tables/define.js';

const MAX_NAME_LENGTH = 190;

/** One text document in a row of `table` (default `tapstack_store`), which the first update creates. */
export function rowStore(pool: Pool | string, name: string, options: { table?: string } = {}): Store {
  if (typeof pool !== 'string') routerOf(pool, 'rowStore');
  checkOptions(options, ['table'], 'rowStore');
  if (typeof name !== 'string' || name === '' || name.length > MAX_NAME_LENGTH) {
    throw badInput(`rowStore needs a name of 1 to ${MAX_NAME_LENGTH} characters for its row.`);
  }
  const definition = createDefinition(options.table ?? 'tapstack_store', {
    name: { type: 'text', length: MAX_NAME_LENGTH, primaryKey: true },
    document: { type: 'text', nullable: true },
  });
  const table = sql.id(definition.name);
  const [key, document] = [sql.id('name'), sql.id('document')];
  const open = (): Pool => (typeof pool === 'string' ? getPool(pool) : pool);

  async function select(from: Queryable): Promise<{ text: string | null } | undefined> {
    const { rows } = await from.query(sql`select ${document} from ${table} where ${key} = ${name}`);
    return rows[0] && { text: rows[0].document as string | null };
  }

  /** The row has to exist before it can be locked. Whoever loses the race to insert it has it too. */
  async function ensureRow(database: Pool): Promise<void> {
    await database.ensureTables([definition]);
    if (await select(database)) return;
    await database.query(sql`insert into ${table} (${key}) values (${name})`).catch((error) => {
      if (!(error instanceof SqlError && error.code === 'SQL_CONSTRAINT')) throw error;
    });
  }

  return {
    name: `the row "${name}" of the table ${definition.name}`,
    async read() {
      const database = open();
      const exists = await Catalog.of(routerOf(database, 'rowStore')).existing();
      if (!exists(definition.name)) return undefined;
      return (await select(database))?.text ?? undefined;
    },
    async update(change) {
      const database = open();
      await ensureRow(database);
      await database.transaction(async (tx) => {
        // A write that changes nothing is the one way to lock a row that every database has.
        await tx.query(sql`update ${table} set ${document} = ${document} where ${key} = ${name}`);
        const current = await select(tx);
        const next = change(current?.text ?? undefined);
        if (typeof next !== 'string')
          throw badInput(`A store's change must return text, not ${kindOf(next)}.`);
        await tx.query(
          current
            ? sql`update ${table} set ${document} = ${next} where ${key} = ${name}`
            : sql`insert into ${table} (${key}, ${document}) values (${name}, ${next})`,
        );
      });
    },
  };
}
