import type { Dialect } from '../dialects/dialect.js';
import type { FoundColumn } from '../dialects/table-dialect.js';
import type { Connection } from '../drivers/driver.js';
import { badInput, SqlError } from '../errors.js';
import type { Bind } from '../statement/statement.js';
import { tableDialect } from '../tables/create-sql.js';
import { foldName } from '../tables/drift.js';
import { CancelToken } from './cancel-token.js';
import type { Router, RunAlone } from './router.js';
import { driverCall } from './session.js';

/** Lists and describes a database's tables, on a pool, a transaction or a single connection. */
export class Catalog {
  constructor(
    readonly dialect: Dialect,
    readonly runner: RunAlone,
  ) {}

  static of(router: Router): Catalog {
    return new Catalog(router.connections.driver.dialect, (statement) =>
      router.run(statement, new CancelToken()),
    );
  }

  async run(text: string, binds: Bind[] = []): Promise<unknown[][]> {
    try {
      return (await this.runner({ text, binds })).rows;
    } catch (error) {
      const { code, message, nativeCode, cause } = error as SqlError;
      throw new SqlError(code, message, { nativeCode, cause, sql: text });
    }
  }

  async names(): Promise<string[]> {
    const { list } = tableDialect(this.dialect);
    const names = list
      ? (await this.run(list)).map(([name]) => String(name))
      : await this.#askDriver((catalog) => catalog.tables());
    return names.toSorted();
  }

  /** Gives a test for whether a table exists now. */
  async existing(): Promise<(name: string) => boolean> {
    const tables = tableDialect(this.dialect);
    const names = new Set((await this.names()).map((name) => foldName(name, tables)));
    return (name) => names.has(foldName(name, tables));
  }

  async columns(table: string): Promise<FoundColumn[]> {
    const statement = tableDialect(this.dialect).describe?.(table);
    if (!statement) return this.#askDriver((catalog) => catalog.columns(table));
    const rows = await this.run(statement.text, statement.binds);
    return rows.map(([name, type, nullable, primary]) => ({
      name: String(name),
      type: String(type),
      nullable: Number(nullable) > 0,
      primary: Number(primary) > 0,
    }));
  }

  async #askDriver<Item>(
    ask: (catalog: NonNullable<Connection['catalog']>) => Promise<Item[]>,
  ): Promise<Item[]> {
    let items: Item[] = [];
    await this.runner(
      driverCall('show tables', async ({ catalog }) => {
        if (!catalog) {
          throw badInput(
            `The dialect "${this.dialect.name}" needs "list" and "describe", or its connections a "catalog".`,
          );
        }
        items = await ask(catalog);
      }),
    );
    return items;
  }
}
