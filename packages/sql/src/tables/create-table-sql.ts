import { mysql } from '../dialects/mysql.js';
import { postgres } from '../dialects/postgres.js';
import { sqlite } from '../dialects/sqlite.js';
import type { Dialect } from '../drivers/driver.js';
import { badInput } from '../errors.js';
import { createStatements } from './create-sql.js';
import type { Table } from './definition.js';
import { planOf } from './plan.js';

/** The SQL that creates a table and its indexes. `dialect` is `sqlite`, `postgres`, `mysql`, or your own. */
export function createTableSql(table: Table, dialect: string | Dialect): string {
  const found =
    typeof dialect === 'object' ? dialect : [sqlite, postgres, mysql].find(({ name }) => name === dialect);
  if (!found) throw badInput(`There is no dialect "${dialect}". Choose from: sqlite, postgres, mysql.`);
  const plan = planOf(table);
  const keys = plan.foreignKeys.map((key) =>
    key.table === plan.name ? { ...key, targets: key.targets ?? plan.primaryKey } : key,
  );
  return `${createStatements(plan, keys, found).join(';\n')};`;
}
