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

export type ColumnType = keyof Values;

export type ReferenceAction = 'cascade' | 'restrict' | 'set null' | 'no action';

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

/** A table's definition, from `defineTable`. */
export interface Table<Defined extends Columns = Columns> {
  readonly name: string;
  readonly columns: Defined;
  /** A new row: the values given, then the defaults, then null or the type's empty value. */
  row(values?: Partial<RowFor<Defined>>): NewRow<Defined>;
}

/** The type of a stored row: `RowOf<typeof people>`. */
export type RowOf<Of extends { columns: Columns }> = RowFor<Of['columns']>;
