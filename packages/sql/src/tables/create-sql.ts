import type { Dialect } from '../dialects/dialect.js';
import type { Column, TableDialect } from '../dialects/table-dialect.js';
import { badInput } from '../errors.js';
import { defaultBind, defaultsToNow, MAX_NAME_BYTES } from './column.js';
import type { ForeignKey, Plan } from './plan.js';

export function tableDialect({ tables, name }: Dialect): TableDialect {
  if (tables) return tables;
  throw badInput(`The dialect "${name}" doesn't know about tables. Give it a "tables" property.`);
}

/** A name for an index or constraint. The digest tells `a_b (c)` from `a (b_c)`, and names that were cut short from each other. */
function derivedName(table: string, columns: readonly string[]): string {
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
  const { generated, nullable, default: value = null } = column;
  const initial =
    value !== null &&
    `default ${defaultsToNow(column) ? tables.now : tables.literal(defaultBind(column), column)}`;
  const required = !nullable && 'not null';
  const key = generated && tables.generatedKey;
  const rules = tables.defaultFirst ? [initial, key || required] : [required, key, initial];
  return [dialect.quote(column.name), tables.type(column), ...rules].filter(Boolean).join(' ');
}

/** `constraint name `, where the database couldn't name it. `parts` tell a table's constraints apart. */
function constraintName(table: string, parts: readonly string[], dialect: Dialect): string {
  const { maxNameForConstraints = Number.POSITIVE_INFINITY } = tableDialect(dialect);
  return table.length > maxNameForConstraints
    ? `constraint ${dialect.quote(derivedName(table, parts))} `
    : '';
}

function actionSql(owner: string, [event, action]: ForeignKey['actions'][number], dialect: Dialect): string {
  const tables = tableDialect(dialect);
  const words = tables.action ? tables.action(event, action) : `on ${event} ${action}`;
  if (words !== undefined) return words;
  throw badInput(
    `A foreign key of "${owner}" has "on ${event} ${action}", which ${dialect.name} lacks. Remove it.`,
  );
}

export function foreignKeySql(owner: string, key: ForeignKey, dialect: Dialect): string {
  const { columns, table, targets, actions } = key;
  return [
    `${constraintName(owner, [...columns, table], dialect)}foreign key ${list(columns, dialect)}`,
    `references ${dialect.quote(table)}`,
    targets && list(targets, dialect),
    ...actions.map((action) => actionSql(owner, action, dialect)),
  ]
    .filter(Boolean)
    .join(' ');
}

/** A column's line, with its check. A check that has a name takes a line of its own, as MariaDB demands. */
function columnLines(table: string, column: Column, dialect: Dialect): string[] {
  const line = columnSql(column, dialect);
  const check = tableDialect(dialect).check?.(column, dialect.quote(column.name));
  if (!check) return [line];
  const name = constraintName(table, [column.name, 'check'], dialect);
  return name ? [line, name + check] : [`${line} ${check}`];
}

/** The statements that create a table, with these of its foreign keys, and its indexes. */
export function createStatements(
  plan: Plan,
  foreignKeys: ForeignKey[],
  dialect: Dialect,
  suffix = tableDialect(dialect).suffix,
): string[] {
  const { inlineIndexes } = tableDialect(dialect);
  const table = dialect.quote(plan.name);
  const indexes = plan.indexes.map((columns) => ({
    name: dialect.quote(derivedName(plan.name, columns)),
    columns: list(columns, dialect),
  }));
  const keyed = plan.primaryKey.length > 0 && !plan.columns.some((column) => column.generated);
  const lines = [
    ...plan.columns.flatMap((column) => columnLines(plan.name, column, dialect)),
    ...(keyed ? [`primary key ${list(plan.primaryKey, dialect)}`] : []),
    ...plan.unique.map((columns) => `unique ${list(columns, dialect)}`),
    ...(inlineIndexes ? indexes.map(({ name, columns }) => `index ${name} ${columns}`) : []),
    ...foreignKeys.map((key) => foreignKeySql(plan.name, key, dialect)),
  ];
  return [
    `create table ${table} (\n  ${lines.join(',\n  ')}\n)${suffix ? ` ${suffix}` : ''}`,
    ...(inlineIndexes
      ? []
      : indexes.map(({ name, columns }) => `create index ${name} on ${table} ${columns}`)),
  ];
}
