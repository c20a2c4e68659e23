import { callSite } from '../call-site.js';
import { checkOptions } from '../options.js';
import { initialValue } from './column.js';
import type { Columns, Table, TableOptions } from './definition.js';
import { fieldsOf } from './fields.js';
import { makePlan, planKey } from './plan.js';
import { registerTable } from './registry.js';

/** Describes a table once, for all databases. Columns are `not null` unless they are `nullable`. */
export function defineTable<const Defined extends Columns>(
  name: string,
  columns: Defined,
  options: TableOptions<keyof Defined & string> = {},
): Table<Defined> {
  const table = createDefinition(name, columns, options);
  registerTable(table, callSite(defineTable));
  return table;
}

/** Like `defineTable`, for a table that `ensureTables()` without a list should not take. */
export function createDefinition<const Defined extends Columns>(
  name: string,
  columns: Defined,
  options: TableOptions<keyof Defined & string> = {},
): Table<Defined> {
  const plan = makePlan(name, columns, options);
  const names = plan.columns.map((column) => column.name);
  const row = (values: Record<string, unknown> = {}): unknown => {
    checkOptions(values, names, `a row of "${name}"`);
    const entries = plan.columns.flatMap((column) => {
      const given = Object.hasOwn(values, column.name) ? values[column.name] : undefined;
      if (given !== undefined) return [[column.name, given]];
      return column.generated ? [] : [[column.name, initialValue(column)]];
    });
    return Object.fromEntries(entries);
  };
  return Object.defineProperties(
    { name, columns, row },
    { fields: { value: () => fieldsOf(plan) }, [planKey]: { value: plan } },
  ) as Table<Defined>;
}
