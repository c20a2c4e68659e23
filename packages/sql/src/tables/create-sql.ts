import type { Column, TableDialect } from '../dialects/table-dialect.js';
import type { Dialect } from '../drivers/driver.js';
import { badInput } from '../errors.js';
import { defaultBind, defaultsToNow, MAX_NAME_BYTES } from './column.js';
import type { ForeignKey, Plan } from './plan.js';

export function tableDialect({ tables, name }: Dialect): TableDialect {
  if (tables) return tables;
  throw badInput(`The dialect "${name}" doesn't know about tables. Give it a "tables" property.`);
}

/** The digest tells `a_b (c)` from `a (b_c)`, and names that were cut short from each other. */
function indexName(table: string, columns: readonly string[]): string {
  let digest = 0x811c9dc5;
  for (const byte of Buffer.from(JSON.stringify([table, columns])))
    digest = Math.imul(digest ^ byte, 0x01000193);
  const letters = [...[table, ...columns].join('_')];
  while (Buffer.byteLength(letters.join('')) > MAX_NAME_BYTES - 9) letters.pop();
  return `${letters.join('')}_${(digest >>> 0).toString(16).padStart(8, '0')}`;
}

function list(names: readonly string[], dialect: Dialect): string {
  return `(${names.map((name) => dialect.quote(name)).join(', ')})`;
}

function columnSql(column: Column, dialect: Dialect): string {
  const tables = tableDialect(dialect);
  const name = dialect.quote(column.name);
  const words = [name, tables.type(column), column.nullable ? undefined : 'not null'];
  if (column.generated) words.push(tables.generatedKey);
  if (column.default !== undefined && column.default !== null) {
    words.push('default', defaultsToNow(column) ? tables.now : tables.literal(defaultBind(column), column));
  }
  return [...words, tables.check?.(column, name)].filter(Boolean).join(' ');
}

export function foreignKeySql({ columns, table, targets, actions }: ForeignKey, dialect: Dialect): string {
  const key = targets ? ` ${list(targets, dialect)}` : '';
  return `foreign key ${list(columns, dialect)} references ${dialect.quote(table)}${key}${actions}`;
}

export function createStatements(plan: Plan, foreignKeys: ForeignKey[], dialect: Dialect): string[] {
  const { inlineIndexes, suffix } = tableDialect(dialect);
  const table = dialect.quote(plan.name);
  const indexes = plan.indexes.map((columns) => ({
    name: dialect.quote(indexName(plan.name, columns)),
    columns: list(columns, dialect),
  }));
  const keyed = plan.primaryKey.length > 0 && !plan.columns.some((column) => column.generated);
  const lines = [
    ...plan.columns.map((column) => columnSql(column, dialect)),
    ...(keyed ? [`primary key ${list(plan.primaryKey, dialect)}`] : []),
    ...plan.unique.map((columns) => `unique ${list(columns, dialect)}`),
    ...(inlineIndexes ? indexes.map(({ name, columns }) => `index ${name} ${columns}`) : []),
    ...foreignKeys.map((key) => foreignKeySql(key, dialect)),
  ];
  return [
    `create table ${table} (\n  ${lines.join(',\n  ')}\n)${suffix ? ` ${suffix}` : ''}`,
    ...(inlineIndexes
      ? []
      : indexes.map(({ name, columns }) => `create index ${name} on ${table} ${columns}`)),
  ];
}
