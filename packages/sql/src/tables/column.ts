import { isDate, isUint8Array } from 'node:util/types';
import { kindOf } from '@tapstack/inlined/check-options';
import type { Column, ColumnType } from '../dialects/table-dialect.js';
import { badInput } from '../errors.js';
import { checkOptions, checkWhole } from '../options.js';
import { flawOfText, jsonText, toBind } from '../statement/binds.js';
import type { Bind } from '../statement/statement.js';
import { decimalText } from '../values/decimal.js';
import type { ColumnDefinition } from './definition.js';

/** PostgreSQL cuts a longer name short without a word. */
export const MAX_NAME_BYTES = 63;

interface Traits {
  options?: string[];
  empty: unknown;
  /** What a default has to be. */
  form: string;
  fits(value: unknown): boolean;
}

const matches = (form: RegExp) => (value: unknown) => typeof value === 'string' && form.test(value);

const TYPES: Record<ColumnType, Traits> = {
  integer: {
    options: ['generated'],
    empty: 0,
    form: 'a whole number of 32 bits',
    fits: (value) => typeof value === 'number' && (value | 0) === value,
  },
  bigint: {
    options: ['generated'],
    empty: 0,
    form: 'a whole number',
    fits: (value) => typeof value === 'bigint' || Number.isSafeInteger(value),
  },
  decimal: {
    options: ['precision', 'scale'],
    empty: '0',
    form: 'text such as "1.50"',
    fits: matches(/^-?\d+(?:\.\d+)?$/),
  },
  float: { empty: 0, form: 'a finite number', fits: Number.isFinite },
  text: {
    options: ['length'],
    empty: '',
    form: 'text',
    fits: (value) => typeof value === 'string' && !flawOfText(value),
  },
  boolean: { empty: false, form: 'true or false', fits: (value) => typeof value === 'boolean' },
  date: { empty: '1970-01-01', form: 'text such as "2024-12-31"', fits: matches(/^\d{4}-\d\d-\d\d$/) },
  timestamp: {
    empty: new Date(0),
    form: 'a Date or "now"',
    fits: (value) => value === 'now' || (isDate(value) && !Number.isNaN(value.getTime())),
  },
  binary: { options: ['length'], empty: new Uint8Array(0), form: 'bytes', fits: isUint8Array },
  json: { empty: {}, form: 'plain data', fits: () => true },
};

const COMMON = ['type', 'nullable', 'primaryKey', 'unique', 'index', 'default', 'references'];

export function checkName(name: unknown, what: string): string {
  if (typeof name !== 'string' || name === '' || flawOfText(name)) {
    throw badInput(`The name of ${what} must be text that isn't empty and has no NUL character.`);
  }
  if (Buffer.byteLength(name) > MAX_NAME_BYTES) {
    throw badInput(
      `The name "${name.slice(0, 80)}" of ${what} is longer than ${MAX_NAME_BYTES} bytes. Shorten it.`,
    );
  }
  return name;
}

export function readColumn(table: string, name: string, definition: ColumnDefinition): Column {
  const where = `the column "${table}"."${checkName(name, `a column of "${table}"`)}"`;
  const type = definition?.type;
  if (!Object.hasOwn(TYPES, type)) {
    const found = typeof type === 'string' ? `"${type}"` : kindOf(type);
    throw badInput(
      `The type of ${where} is ${found}. Write { type } with one of: ${Object.keys(TYPES).join(', ')}.`,
    );
  }
  const traits = TYPES[type];
  checkOptions(definition, [...COMMON, ...(traits.options ?? [])], where);
  const { nullable, generated, length, precision, scale, default: value } = definition as Partial<Column>;
  const column: Column = {
    name,
    type,
    nullable: !!nullable,
    generated: !!generated,
    keyed: false,
    default: value,
  };
  if (length !== undefined) column.length = checkWhole(length, `The length of ${where}`, 1, 10_485_760);
  if (type === 'decimal') {
    column.precision = checkWhole(precision, `The precision (all digits) of ${where}`, 1, 65);
    column.scale = checkWhole(
      scale,
      `The scale (decimal places) of ${where}`,
      0,
      Math.min(column.precision, 30),
    );
  }
  if (value === undefined) return column;
  if (generated)
    throw badInput(`There is a default for ${where}, which is generated. Remove one of the two.`);
  if (value === null ? !nullable : !traits.fits(value)) {
    throw badInput(
      `The default of ${where} must be ${traits.form}${value === null ? ', unless it is nullable' : ''}.`,
    );
  }
  if (type === 'json') jsonText(value, `The default of ${where}`);
  return column;
}

/** What a value must be, if it is not of the column's type. */
export function typeFault({ type }: Column, value: unknown): string | undefined {
  // "now" is a default, not a value.
  if (type === 'timestamp') return value !== 'now' && TYPES[type].fits(value) ? undefined : 'a Date';
  return TYPES[type].fits(value) ? undefined : TYPES[type].form;
}

export function defaultsToNow(column: Column): boolean {
  return column.type === 'timestamp' && column.default === 'now';
}

/** The default as the database takes it. */
export function defaultBind({ type, default: value }: Column): Bind {
  return type === 'json' && value !== null ? jsonText(value, 'The default') : toBind(value, 0);
}

/** What a new row holds in this column, as the database would give it back. No two rows share an object. */
export function initialValue(column: Column): unknown {
  if (defaultsToNow(column)) return new Date();
  const value =
    column.default !== undefined ? column.default : column.nullable ? null : TYPES[column.type].empty;
  if (value === null) return null;
  if (column.type === 'decimal') return decimalText(value, column.scale);
  return isUint8Array(value) ? Buffer.from(value) : structuredClone(value);
}
