import { kindOf } from '@tapstack/inlined/check-options';
import { SqlError } from '../errors.js';
import type { Driver } from './driver.js';
import { mysqlDriver } from './mysql/driver.js';
import { odbcDriver } from './odbc/driver.js';
import { postgresDriver } from './postgres/driver.js';
import { sqliteDriver } from './sqlite/driver.js';

const DRIVERS = new Map<string | undefined, (url: string) => Driver>([
  ['sqlite', sqliteDriver],
  ['postgres', postgresDriver],
  ['postgresql', postgresDriver],
  ['mysql', mysqlDriver],
  ['mariadb', mysqlDriver],
  ['odbc', odbcDriver],
]);

export function driverFor(target: string | Driver): Driver {
  if (typeof target !== 'string') {
    if (typeof target?.connect === 'function' && target.dialect) return target;
    throw new SqlError('SQL_BAD_URL', `A pool needs a database's URL or a Driver, not ${kindOf(target)}.`);
  }
  const url = target.trim();
  const create = DRIVERS.get(/^(\w+):/.exec(url)?.[1]?.toLowerCase());
  if (create) return create(url);
  throw new SqlError(
    'SQL_BAD_URL',
    'The URL names no known database. Start it with sqlite:, postgres://, mysql:// or odbc:, as in "sqlite:app.db", or pass a Driver.',
  );
}
