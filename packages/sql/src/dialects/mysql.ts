import type { Dialect } from '../drivers/driver.js';
import { firstWords } from '../statement/kind.js';
import type { Bind } from '../statement/statement.js';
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

const tables: TableDialect = {
  type,
  // MariaDB adds display widths, and its json is another name for longtext.
  canonical: (found) => found.replace(/^(int|bigint)\(\d+\)/, '$1').replace(/^json$/, 'longtext'),
  generatedKey: 'auto_increment primary key',
  now: 'current_timestamp(6)',
  literal,
  check,
  inlineIndexes: true,
  // Upper and lower case differ, as they do in the other databases.
  suffix: 'engine = InnoDB default character set utf8mb4 collate utf8mb4_bin',
  lock: `select get_lock(concat('tapstack.', md5(database())), 600)`,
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

const COMMITTING =
  /^(?:(?:create|drop) (?!temporary|prepare)|(?:alter|rename|truncate|lock|grant|revoke|flush|optimize|repair|install|uninstall)\b|(?:analyze|check) table|set password)/;

export const mysql: Dialect = {
  name: 'mysql',
  mark: () => '?',
  quote: (name) => `\`${name.replaceAll('`', '``')}\``,
  maxBinds: 65_535,
  transactions: {
    begin: (purpose) => [
      // So that it can use the tables that ensureTables creates beside it.
      ...(purpose === 'sandbox' ? ['set transaction isolation level read committed'] : []),
      purpose === 'read' ? 'start transaction read only' : 'start transaction',
    ],
  },
  commitsImplicitly: (text) => COMMITTING.test(firstWords(text, 2)),
  tables,
};
