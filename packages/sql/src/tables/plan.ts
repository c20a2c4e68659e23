import { kindOf } from '@tapstack/inlined/check-options';
import type { Column, ReferenceAction } from '../dialects/table-dialect.js';
import { badInput } from '../errors.js';
import { checkOptions } from '../options.js';
import { checkName, readColumn } from './column.js';
import type { Columns, Reference, Table, TableOptions } from './definition.js';

export interface ForeignKey {
  columns: readonly string[];
  table: string;
  /** Absent where only the table's name is known, and its primary key is meant. */
  targets?: readonly string[];
  actions: [event: 'delete' | 'update', action: ReferenceAction][];
}

/** A definition that has been checked, with its keys in one form however they were written. */
export interface Plan {
  name: string;
  columns: Column[];
  primaryKey: readonly string[];
  unique: (readonly string[])[];
  indexes: (readonly string[])[];
  foreignKeys: ForeignKey[];
}

export const planKey = Symbol.for('tapstack.sql.plan');

const ACTIONS = ['cascade', 'restrict', 'set null', 'no action'];

export function planOf(table: Table): Plan {
  const plan = (table as { [planKey]?: Plan } | undefined)?.[planKey];
  if (plan) return plan;
  throw badInput(`A table from defineTable was expected, not ${kindOf(table)}.`);
}

function findColumns(plan: Pick<Plan, 'name' | 'columns'>, names: readonly string[]): Column[] {
  if (!Array.isArray(names) || names.length === 0 || new Set(names).size < names.length) {
    throw badInput(
      `Each key and index of "${plan.name}" must be a list of different columns, such as ["a", "b"].`,
    );
  }
  return names.map((name) => {
    const column = plan.columns.find((each) => each.name === name);
    if (column) return column;
    const known = plan.columns.map((each) => each.name).join(', ');
    throw badInput(`"${plan.name}" has no column "${name}". Its columns are: ${known}.`);
  });
}

function foreignKey(
  owner: string,
  columns: readonly string[],
  to: Reference,
  given?: readonly string[],
): ForeignKey {
  const target = typeof to.table === 'string' ? undefined : planOf(to.table);
  const targets = given ?? target?.primaryKey;
  if (targets && targets.length !== columns?.length) {
    throw badInput(`A foreign key of "${owner}" must have as many columns as the key that it refers to.`);
  }
  if (target && targets) findColumns(target, targets);
  const actions: ForeignKey['actions'] = [];
  for (const [event, action] of [
    ['delete', to.onDelete],
    ['update', to.onUpdate],
  ] as const) {
    if (action === undefined) continue;
    if (!ACTIONS.includes(action))
      throw badInput(`A foreign key of "${owner}" can do one of: ${ACTIONS.join(', ')}.`);
    actions.push([event, action]);
  }
  return {
    columns,
    table: target?.name ?? checkName(to.table, 'a table that is referred to'),
    targets,
    actions,
  };
}

function foreignKeys(name: string, definitions: Columns, options: TableOptions): ForeignKey[] {
  const where = `a reference of "${name}"`;
  const ofColumns = Object.entries(definitions).flatMap(([column, { references }]) => {
    if (references === undefined) return [];
    if (typeof references === 'string' || planKey in Object(references)) {
      return foreignKey(name, [column], { table: references as Table | string });
    }
    checkOptions(references, ['table', 'column', 'onDelete', 'onUpdate'], where);
    const to = references as Reference & { column?: string };
    return foreignKey(name, [column], to, to.column === undefined ? undefined : [to.column]);
  });
  const ofTable = (options.foreignKeys ?? []).map(({ columns, references }) => {
    checkOptions(references, ['table', 'columns', 'onDelete', 'onUpdate'], where);
    return foreignKey(name, columns, references, references.columns);
  });
  return [...ofColumns, ...ofTable];
}

function checkKeys(plan: Plan): void {
  const { name, primaryKey } = plan;
  const keys = [...plan.unique, ...plan.indexes, ...plan.foreignKeys.map((key) => key.columns)];
  for (const key of primaryKey.length > 0 ? [primaryKey, ...keys] : keys) {
    for (const column of findColumns(plan, key)) column.keyed = true;
  }
  for (const column of plan.columns) {
    const where = `The column "${name}"."${column.name}"`;
    const primary = primaryKey.includes(column.name);
    if (primary && column.nullable)
      throw badInput(`${where} is in the primary key, so it can't be nullable.`);
    if (column.generated && !(primary && primaryKey.length === 1)) {
      throw badInput(`${where} is generated, so it has to be the whole primary key.`);
    }
  }
}

function distinct(lists: (readonly string[])[]): (readonly string[])[] {
  return [...new Map(lists.map((list) => [JSON.stringify(list), list])).values()];
}

export function makePlan(name: string, definitions: Columns, options: TableOptions): Plan {
  checkName(name, 'a table');
  checkOptions(options, ['primaryKey', 'unique', 'indexes', 'foreignKeys'], `the table "${name}"`);
  const entries = Object.entries(definitions ?? {});
  if (entries.length === 0) throw badInput(`The table "${name}" needs at least one column.`);
  const columns = entries.map(([column, definition]) => readColumn(name, column, definition));
  const having = (flag: 'primaryKey' | 'unique' | 'index'): string[] =>
    entries.filter(([, definition]) => definition[flag]).map(([column]) => column);
  if (options.primaryKey && having('primaryKey').length > 0) {
    throw badInput(
      `The table "${name}" has a primaryKey on its columns and in its options. Keep one of them.`,
    );
  }
  const plan: Plan = {
    name,
    columns,
    primaryKey: options.primaryKey ?? having('primaryKey'),
    unique: distinct([...having('unique').map((column) => [column]), ...(options.unique ?? [])]),
    indexes: distinct([...having('index').map((column) => [column]), ...(options.indexes ?? [])]),
    foreignKeys: foreignKeys(name, definitions, options),
  };
  checkKeys(plan);
  return plan;
}
