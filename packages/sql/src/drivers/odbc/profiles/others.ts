// Written from their manuals. No server has run them.
import { isDate } from 'node:util/types';
import { db2 } from '../../../dialects/db2.js';
import { oracle } from '../../../dialects/oracle.js';
import { sqlserver } from '../../../dialects/sqlserver.js';
import { standard } from '../../../dialects/standard.js';
import type { ColumnType } from '../../../dialects/table-dialect.js';
import { readBoolean, readInteger, readJson } from '../../../values/decode.js';
import { isDecimal, plainDecoder } from '../values.js';
import type { Profile } from './profile.js';

/** ODBC reports JSON as text, and some booleans as numbers. */
function convert(value: unknown, type: ColumnType): unknown {
  if (type === 'date' && isDate(value)) return value.toISOString().slice(0, 10);
  return type === 'json' ? readJson(value) : type === 'boolean' ? readBoolean(value) : value;
}

export const standardProfile: Profile = { dialect: standard, decoder: plainDecoder, convert };

export const db2Profile: Profile = { ...standardProfile, dialect: db2, drivers: /db2|ibm ?i\b|iseries/i };

export const sqlserverProfile: Profile = {
  ...standardProfile,
  dialect: sqlserver,
  drivers: /sql server|msodbcsql|sqlncli|sqlsrv/i,
  state: async (run) => ((await run('select @@trancount')).rows[0]?.[0] ? 'open' : 'none'),
};

export const oracleProfile: Profile = {
  ...standardProfile,
  dialect: { ...oracle, maxBinds: 32_767 },
  drivers: /oracle|sqora/i,
  // Dates and decimals are bound as text, which the session reads in these forms.
  setup: [
    `alter session set time_zone = 'UTC' nls_date_format = 'YYYY-MM-DD'
      nls_timestamp_format = 'YYYY-MM-DD HH24:MI:SS.FF6' nls_numeric_characters = '.,'`,
  ],
  decoder(column) {
    const decode = plainDecoder(column);
    if (!decode || !isDecimal(column) || column.decimalDigits !== 0) return decode;
    // Its integers are decimals without places.
    return (value: never) => (Number.isInteger(value) ? readInteger(decode(value) as string) : decode(value));
  },
};
