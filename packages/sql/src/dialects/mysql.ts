import type { SqlErrorCode } from '../errors.js';
import { firstWords, isCall } from '../statement/kind.js';
import type { Bind } from '../statement/statement.js';
import type { Dialect } from './dialect.js';
import { hex, plainLiteral } from './literals.js';
import type { Column, TableDialect } from './table-dialect.js';

/** MySQL can't index text or bytes of any length. */
const KEYED_LENGTH = 255;
/** Longer ones soon pass the limit of 65,535 bytes for a row. */
const LONGEST_VARCHAR = 1000;

const TYPES: Partial<Record<Column['type'], string>> = {
  integer: 'int',
  float: 'double',
  boolean: 'tinyint(1)',
  timestamp: 'datetime(6)',
};

function type({ type, keyed, precision, scale, length = keyed ? KEYED_LENGTH : undefined }: Column): string {
  const short = length !== undefined && (keyed || length <= LONGEST_VARCHAR);
  if (type === 'text') return short ? `varchar(${length})` : 'longtext';
  if (type === 'binary') return short ? `varbinary(${length})` : 'longblob';
  return type === 'decimal' ? `decimal(${precision},${scale})` : (TYPES[type] ?? type);
}

function literal(value: Bind, column: Column): string {
  // What a backslash means in a string depends on the server's mode. MariaDB loses wide characters there.
  const awkward = typeof value === 'string' && /[^ -[\]-~]/.test(value);
  const plain = awkward ? `convert(x'${hex(Buffer.from(value))}' using utf8mb4)` : plainLiteral(value);
  // MySQL takes a default for its large types only as an expression.
  return awkward || /^long|^json/.test(type(column)) ? `(${plain})` : plain;
}

function check(column: Column, name: string): string | undefined {
  if (!column.length || !type(column).startsWith('long')) return undefined;
  return `check (char_length(${name}) <= ${column.length})`;
}

const OPTIONS = 'engine = InnoDB default character set utf8mb4';

const tables: TableDialect = {
  type,
  // MariaDB adds display widths, and its json is another name for longtext.
  canonical: (found) => found.replace(/^(int|bigint)\(\d+\)/, '$1').replace(/^json$/, 'longtext'),
  generatedKey: 'auto_increment primary key',
  now: 'current_timestamp(6)',
  literal,
  check,
  inlineIndexes: true,
  // Case and trailing spaces count, as they do in the other databases. Each server runs only its own comment.
  suffix: `${OPTIONS} /*!80017 collate utf8mb4_0900_bin */ /*M! collate utf8mb4_nopad_bin */`,
  // Text of two binary collations can't be joined or be a foreign key, so keep to the one that is in use.
  matchingSuffix: `select '${OPTIONS} collate utf8mb4_bin' from information_schema.tables
    where table_schema = database() and table_collation = 'utf8mb4_bin' limit 1`,
  // The server appends up to "_ibfk_999", and allows 64 characters.
  maxNameForConstraints: 54,
  lock: `select get_lock(concat('tapstack.', left(database(), 55)), 600)`,
  // "lock tables" would commit. In an empty table this locks the gap, and of two inserts one deadlocks.
  lockTable: (name) => `select 1 from ${name} for update`,
  list: `select table_name from information_schema.tables
    where table_schema = database() and table_type in ('BASE TABLE', 'SYSTEM VERSIONED')`,
  // Its own column_key calls a unique key primary where there is no real one.
  describe: (table) => ({
    text: `select column_name, convert(column_type using utf8mb4), is_nullable = 'YES', column_name in (
      select column_name from information_schema.statistics
      where table_schema = database() and table_name = ? and index_name = 'PRIMARY')
    from information_schema.columns where table_schema = database() and table_name = ?
    order by ordinal_position`,
    binds: [table, table],
  }),
};

const syntax = { mysqlComments: true, backslashEscapes: true };

const COMMITTING = new RegExp(
  `^(?:${[
    '(?:create|drop) (?!(?:or replace )?temporary|prepare)',
    'alter|rename|truncate|lock|grant|revoke|flush|optimize|repair|install|uninstall|import|backup|change',
    '(?:analyze|check) (?:local |no_write_to_binlog )?(?:tables?|view)',
    '(?:cache|load) index',
    '(?:start|stop) (?:slave|replica|all)',
    'reset(?! persist)',
    'set (?:password|default role)',
  ].join('|')})\\b`,
);

/** By number, since `mysql2` gives MariaDB's own errors the names of MySQL's. */
const CODES: Record<number, SqlErrorCode> = {
  1064: 'SQL_SYNTAX',
  1205: 'SQL_LOCKED',
  1210: 'SQL_BAD_INPUT',
  1213: 'SQL_CONFLICT',
  1364: 'SQL_CONSTRAINT',
  3572: 'SQL_LOCKED',
  3819: 'SQL_CONSTRAINT',
};

export const mysql: Dialect = {
  name: 'mysql',
  mark: () => '?',
  quote: (name) => `\`${name.replaceAll('`', '``')}\``,
  syntax,
  maxBinds: 65_535,
  transactions: {
    begin: (purpose) => [
      // So that it can use the tables that ensureTables creates beside it.
      ...(purpose === 'sandbox' ? ['set transaction isolation level read committed'] : []),
      purpose === 'read' ? 'start transaction read only' : 'start transaction',
    ],
  },
  commitsImplicitly: (text) => COMMITTING.test(firstWords(text, syntax, 4)),
  // MariaDB's "set statement … for" can hold any other statement.
  mayCommit: (text) => isCall(text, syntax) || firstWords(text, syntax, 2) === 'set statement',
  callsEndTransactions: true,
  hidesCancel: (text) => /\b(?:sleep|benchmark|get_lock)\b/i.test(text),
  // 42000 also stands for a missing right or function.
  errorCode: ({ errno = 0, sqlState }) => CODES[errno] ?? (sqlState === '42000' ? 'SQL_FAILED' : undefined),
  tables,
};
