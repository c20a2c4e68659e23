import { isRecord } from '@tapstack/inlined/is-record';
import { type Assignable, assignable, type Schema } from './definitions.js';
import { invalidArgument } from './errors.js';

type Fields = Record<string, { default: unknown; schema?: Schema }>;

/**
 * An assignable constant for each field, for `defineConstants`. A table of `@tapstack/sql` gives its columns in this
 * form: `assignables(table.fields())`.
 */
export function assignables<Given extends Fields>(
  fields: Given,
): { [Name in keyof Given]: Assignable<Given[Name]['default']> } {
  if (!isRecord(fields) || !Object.values(fields).every((field) => isRecord(field) && 'default' in field))
    throw invalidArgument('assignables() needs { default, schema } by name, as table.fields() gives.');
  return Object.fromEntries(
    Object.entries(fields).map(([name, field]) => [
      name,
      assignable(field.default, { schema: field.schema }),
    ]),
  ) as never;
}
