import { isDate } from 'node:util/types';
import type { Bind } from '../statement/statement.js';
import { timestampText } from '../values/timestamp.js';

export function doubleQuote(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}

export function hex(bytes: Uint8Array): string {
  return Buffer.from(bytes).toString('hex');
}

/** A value in standard SQL, for a column's default: that is the one place where it can't be bound. */
export function plainLiteral(value: Bind): string {
  if (isDate(value)) return `'${timestampText(value)}'`;
  if (value instanceof Uint8Array) return `x'${hex(value)}'`;
  return typeof value === 'string' ? `'${value.replaceAll("'", "''")}'` : String(value);
}

/** The same, for a database whose booleans are 1 and 0. */
export function numericLiteral(value: Bind): string {
  return plainLiteral(typeof value === 'boolean' ? Number(value) : value);
}
