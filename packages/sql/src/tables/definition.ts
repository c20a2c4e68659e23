import type { ColumnType, ReferenceAction } from '../dialects/table-dialect.js';
import type { Timestamp } from '../values/timestamp.js';

export type Json = null | boolean | number | string | readonly Json[] | { readonly [key: string]: Json };

/** What each type of column is in JavaScript. */
interface Values {
  integer: number;
  /** A number up to 2^53, and a bigint beyond. */
  bigint: number | bigint;
  decimal: string;
  float: number;
  text: string;
  boolean: boolean;
  /** `YYYY-MM-DD`. */
  date: string;
  timestamp: Timestamp;
  binary: Uint8Array;
  json: Json;
}

export interface Reference {
  /** A table, or its name: a table that refers to itself has to use the name. */
  table: Table | string;
  onDelete?: ReferenceAction;
  onUpdate?: ReferenceAction;
}

interface Extras {
  integer: { generated?: boolean };
  bigint: { generated?: boolean };
  decimal: { precision: number; scale: number };
  text: { length?: number };
  binary: { length?: number };
}

/** One column of `defineTable`. */
export type ColumnDefinition = {
  [Type in ColumnType]: {
    type: Type;
    nullable?: boolean;
    /** Several columns that have it make one composite key. */
    primaryKey?: boolean;
    unique?: boolean;
    index?: boolean;
    /** A timestamp also takes `'now'`. */
    default?: Values[Type] | null | (Type extends 'timestamp' ? 'now' : never);
    /** `column` is the other table's primary key unless it is given. */
    references?: Table | string | (Reference & { column?: string });
  } & (Type extends keyof Extras ? Extras[Type] : unknown);
}[ColumnType];

export type Columns = Record<string, ColumnDefinition>;

/** The keys and indexes that span several columns. */
export interface TableOptions<Name extends string = string> {
  primaryKey?: readonly Name[];
  unique?: readonly (readonly Name[])[];
  indexes?: readonly (readonly Name[])[];
  foreignKeys?: readonly {
    columns: readonly Name[];
    references: Reference & { columns?: readonly string[] };
  }[];
}

type ValueOf<Column extends ColumnDefinition> =
  Values[Column['type']] | (Column extends { nullable: true } ? null : never);

type RowFor<Defined extends Columns> = { -readonly [Name in keyof Defined]: ValueOf<Defined[Name]> };

type Generated<Defined extends Columns> = {
  [Name in keyof Defined]: Defined[Name] extends { generated: true } ? Name : never;
}[keyof Defined];

/** A row that isn't stored yet, so that its generated key may be absent. */
type NewRow<Defined extends Columns> = Omit<RowFor<Defined>, Generated<Defined>> &
  Partial<Pick<RowFor<Defined>, Generated<Defined>>>;

/** A column's default and the check of its values. */
export interface Field<Value> {
  default: Value;
  /** A Standard Schema. Its output is the value as the database would give it back. */
  schema: {
    readonly '~standard': {
      readonly version: 1;
      readonly vendor: string;
      readonly validate: (value: unknown) => { value: Value } | { issues: { message: string }[] };
      readonly types?: { readonly input: unknown; readonly output: Value };
    };
  };
}

/** A table's definition, from `defineTable`. */
export interface Table<Defined extends Columns = Columns> {
  readonly name: string;
  readonly columns: Defined;
  /** A new row: the values given, then the defaults, then null or the type's empty value. */
  row(values?: Partial<RowFor<Defined>>): NewRow<Defined>;
  /** The default and the schema of each column that isn't generated, as `assignables` of `@tapstack/constants` takes. */
  fields(): { [Name in Exclude<keyof Defined, Generated<Defined>>]: Field<ValueOf<Defined[Name]>> };
}

/** The type of a stored row: `RowOf<typeof people>`. */
export type RowOf<Of extends { columns: Columns }> = RowFor<Of['columns']>;
