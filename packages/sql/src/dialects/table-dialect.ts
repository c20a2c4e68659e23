import type { Bind, Statement } from '../statement/statement.js';

export type ColumnType =
  'integer' | 'bigint' | 'decimal' | 'float' | 'text' | 'boolean' | 'date' | 'timestamp' | 'binary' | 'json';

export type ReferenceAction = 'cascade' | 'restrict' | 'set null' | 'no action';

/** A column of a table that has been checked. */
export interface Column {
  name: string;
  type: ColumnType;
  nullable: boolean;
  generated: boolean;
  /** It is part of a key or an index. */
  keyed: boolean;
  length?: number;
  precision?: number;
  scale?: number;
  default?: unknown;
}

/** How a database creates and describes tables. */
export interface TableDialect {
  type(column: Column): string;
  /** Gives one spelling to types that are the same. */
  canonical?(type: string): string;
  /** What follows the type of a generated primary key. */
  generatedKey: string;
  /** The default for the current time. */
  now: string;
  literal(value: Bind, column: Column): string;
  /** A constraint for what the type doesn't enforce. `name` is quoted. */
  check?(column: Column, name: string): string | undefined;
  /** What follows the list of columns. */
  suffix?: string;
  /** Selects a suffix that takes its place, where new tables have to match the existing ones. */
  matchingSuffix?: string;
  /** `default` comes before `not null`, which a generated key leaves out. */
  defaultFirst?: boolean;
  /** The words for a foreign key's action, or `undefined` where the database has no such action. */
  action?(event: 'delete' | 'update', action: ReferenceAction): string | undefined;
  /** In a table with a longer name, constraints are given names, since the database's own would be too long. */
  maxNameForConstraints?: number;
  /** Indexes are written inside `create table`. */
  inlineIndexes?: boolean;
  /** A foreign key may name a table that doesn't exist yet. */
  forwardReferences?: boolean;
  /** Names that differ only in case are one name, even when quoted. */
  foldsCase?: boolean;
  /** Selects 1 once nobody else is creating tables, and keeps them out for the transaction or the session. */
  lock?: string;
  /** Keeps other writers out of a table until the transaction ends. `name` is quoted. */
  lockTable?(name: string): string;
  /** Selects the names of the tables. Leave it and `describe` out if connections have a `catalog`. */
  list?: string;
  /** Selects each column's name, type, nullability and part in the primary key. */
  describe?(table: string): Statement;
}

/** A column of a table that exists. */
export interface FoundColumn {
  name: string;
  type: string;
  nullable: boolean;
  primary: boolean;
}
