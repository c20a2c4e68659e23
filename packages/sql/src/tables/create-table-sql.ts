import { db2 } from '../dialects/db2.js';
import type { Dialect } from '../dialects/dialect.js';
import { mysql } from '../dialects/mysql.js';
import { oracle } from '../dialects/oracle.js';
import { postgres } from '../dialects/postgres.js';
import { sqlite } from '../dialects/sqlite.js';
import { sqlserver } from '../dialects/sqlserver.js';
import { standard } from '../dialects/standard.js';
import { badInput } from '../errors.js';
import { createStatements } from './create-sql.js';
import type { Table } from './definition.js';
import { planOf } from './plan.js';

const DIALECTS = [sqlite, postgres, mysql, sqlserver, oracle, db2, standard];

/**
 * The SQL that creates a table and its indexes.
 *
 * @param dialect `sqlite`, `postgres`, `mysql`, `sqlserver`, `oracle`, `db2`, `standard`, or your own.
 */
export function createTableSql(table: Table, dialect: string | Dialect): string {
  const found = typeof dialect === 'object' ? dialect : DIALECTS.find(({ name }) => name === dialect);
  if (!found) {
    throw badInput(
      `There is no dialect "${dialect}". Choose from: ${DIALECTS.map(({ name }) => name).join(', ')}.`,
    );
  }
  const plan = planOf(table);
  const keys = plan.foreignKeys.map((key) =>
    key.table === plan.name ? { ...key, targets: key.targets ?? plan.primaryKey } : key,
  );
  return `${createStatements(plan, keys, found).join(';\n')};`;
}
