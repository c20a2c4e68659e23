import type { SqlErrorCode } from '../errors.js';
import { DOUBLE_DIGITS } from '../values/decimal.js';
import type { Dialect } from './dialect.js';
import { doubleQuote, numericLiteral } from './literals.js';
import type { Column, TableDialect } from './table-dialect.js';

function type({ type, length, precision = 0, scale, generated }: Column): string {
  if (generated) return 'integer';
  if (type === 'text') return length ? `varchar(${length})` : 'text';
  // The word "text" in a type stops SQLite from turning digits into a double.
  if (type === 'decimal') return `decimal${precision > DOUBLE_DIGITS ? ' text' : ''}(${precision},${scale})`;
  // An "integer" key would be generated whenever it was left out.
  return { integer: 'int', float: 'double', binary: 'blob', json: 'json text' }[type as string] ?? type;
}

const tables: TableDialect = {
  type,
  canonical: (found) =>
    found
      .toLowerCase()
      .replace(/^integer$/, 'int')
      .replace(/^real$/, 'double')
      .replace(/ (?=\()|(?<=,) /g, ''),
  generatedKey: 'primary key autoincrement',
  now: `(strftime('%Y-%m-%d %H:%M:%f000', 'now'))`,
  literal: numericLiteral,
  check: ({ length }, name) => (length ? `check (length(${name}) <= ${length})` : undefined),
  forwardReferences: true,
  foldsCase: true,
  list: `select name from sqlite_master where type = 'table' and substr(name, 1, 7) <> 'sqlite_'`,
  describe: (table) => ({
    text: `select name, type, not "notnull" and not pk, pk > 0 from pragma_table_xinfo(?)`,
    binds: [table],
  }),
};

const readOnly = { on: ['pragma query_only = on'], off: ['pragma query_only = off'] };

/** SQLITE_BUSY and SQLITE_CONSTRAINT. */
const CODES: Record<number, SqlErrorCode> = { 5: 'SQL_LOCKED', 19: 'SQL_CONSTRAINT' };

export const sqlite: Dialect = {
  name: 'sqlite',
  mark: () => '?',
  quote: doubleQuote,
  maxBinds: 32_766,
  syntax: { brackets: true },
  transactions: {
    // A transaction that reads first and takes the lock later can't wait for it.
    begin: (purpose) => (purpose === 'read' ? ['begin', ...readOnly.on] : ['begin immediate']),
    readOnly,
  },
  singleWriter: true,
  errorCode({ errno = 0, message }) {
    if (/syntax error(?: \(1\))?\.?$|^(?:\[\w+\])?(?:incomplete input|unrecognized token)/.test(message))
      return 'SQL_SYNTAX';
    return CODES[errno & 0xff];
  },
  tables,
};
