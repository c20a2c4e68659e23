import type { SqlErrorCode } from '../errors.js';
import type { Bind } from '../statement/statement.js';
import type { Dialect } from './dialect.js';
import { hex, numericLiteral } from './literals.js';
import type { Column, TableDialect } from './table-dialect.js';

/** An index can't hold a `max` column. */
const KEYED_LENGTH = 255;
/** Case counts, as it does in the other databases. */
const COLLATION = ' collate Latin1_General_100_BIN2';

const TYPES: Partial<Record<Column['type'], string>> = {
  integer: 'int',
  boolean: 'bit',
  timestamp: 'datetime2(6)',
  json: 'nvarchar(max)',
};

function type({ type, keyed, precision, scale, length = keyed ? KEYED_LENGTH : undefined }: Column): string {
  const upTo = (most: number): number | string => (length && length <= most ? length : 'max');
  if (type === 'text') return `nvarchar(${upTo(4000)})${COLLATION}`;
  if (type === 'binary') return `varbinary(${upTo(8000)})`;
  return type === 'decimal' ? `decimal(${precision},${scale})` : (TYPES[type] ?? type);
}

function literal(value: Bind): string {
  if (value instanceof Uint8Array) return `0x${hex(value)}`;
  return `${typeof value === 'string' ? 'N' : ''}${numericLiteral(value)}`;
}

function check(column: Column, name: string): string | undefined {
  if (!column.length || !type(column).includes('(max)')) return undefined;
  return `check (datalength(${name}) <= ${column.length * (column.type === 'text' ? 2 : 1)})`;
}

const tables: TableDialect = {
  type,
  canonical: (found) => found.replace(COLLATION, ''),
  generatedKey: 'identity(1,1) primary key',
  now: 'sysutcdatetime()',
  literal,
  check,
  action: (event, action) => `on ${event} ${action === 'restrict' ? 'no action' : action}`,
  lock: `declare @result int; set nocount on;
    exec @result = sp_getapplock @Resource = 'tapstack', @LockMode = 'Exclusive', @LockTimeout = 600000;
    set nocount off; select case when @result >= 0 then 1 else 0 end`,
  lockTable: (name) => `select count(*) from ${name} with (tablockx, holdlock)`,
  list: 'select name from sys.tables where schema_id = schema_id()',
  describe: (table) => ({
    text: `select c.name, t.name + case
        when c.max_length = -1 then '(max)'
        when t.name in ('nvarchar', 'nchar') then concat('(', c.max_length / 2, ')')
        when t.name in ('varchar', 'char', 'varbinary', 'binary') then concat('(', c.max_length, ')')
        when t.name in ('decimal', 'numeric') then concat('(', c.precision, ',', c.scale, ')')
        when t.name = 'datetime2' then concat('(', c.scale, ')')
        else '' end,
      c.is_nullable,
      (select count(*) from sys.indexes i
        join sys.index_columns k on k.object_id = i.object_id and k.index_id = i.index_id
        where i.object_id = c.object_id and i.is_primary_key = 1 and k.column_id = c.column_id)
    from sys.columns c join sys.types t on t.user_type_id = c.user_type_id
    where c.object_id = object_id(quotename(?)) order by c.column_id`,
    binds: [table],
  }),
};

const CODES: Record<number, SqlErrorCode> = {
  102: 'SQL_SYNTAX',
  105: 'SQL_SYNTAX',
  156: 'SQL_SYNTAX',
  1205: 'SQL_CONFLICT',
  1222: 'SQL_LOCKED',
  3930: 'SQL_TRANSACTION_ABORTED',
  3960: 'SQL_CONFLICT',
};

/** SQL Server 2016 and later. No server has run it. */
export const sqlserver: Dialect = {
  name: 'sqlserver',
  mark: () => '?',
  quote: (name) => `[${name.replaceAll(']', ']]')}]`,
  syntax: { nestedComments: true, brackets: true },
  // The limit is 2,100, and the driver's own call takes some of them.
  maxBinds: 2097,
  transactions: {
    begin: () => ['begin transaction'],
    savepoint: (name) => [`save transaction ${name}`],
    release: () => [],
    rollbackTo: (name) => [`rollback transaction ${name}`],
  },
  readOnlyTransactions: false,
  callsEndTransactions: true,
  // Most errors have the SQLSTATE 42000.
  errorCode: ({ errno = 0, sqlState }) => CODES[errno] ?? (sqlState === '42000' ? 'SQL_FAILED' : undefined),
  tables,
};
