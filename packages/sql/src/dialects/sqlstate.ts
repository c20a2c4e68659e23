import type { SqlErrorCode } from '../errors.js';

/** What a driver's error tells of a failed statement. */
export interface DatabaseFailure {
  message: string;
  /** The standard's five characters, such as `23505`. */
  sqlState?: string;
  /** The database's own number for the error. */
  errno?: number;
}

/** By whole SQLSTATE, or by its class: the first two characters. */
const CODES = new Map<string, SqlErrorCode>([
  ['07001', 'SQL_BAD_INPUT'],
  ['07002', 'SQL_BAD_INPUT'],
  ['23', 'SQL_CONSTRAINT'],
  ['37000', 'SQL_SYNTAX'],
  ['40001', 'SQL_CONFLICT'],
  ['40002', 'SQL_CONSTRAINT'],
  ['40003', 'SQL_OUTCOME_UNKNOWN'],
  ['42000', 'SQL_SYNTAX'],
  ['42601', 'SQL_SYNTAX'],
]);

/** Our code for a SQLSTATE. */
export function codeForSqlState(sqlState = ''): SqlErrorCode {
  return CODES.get(sqlState) ?? CODES.get(sqlState.slice(0, 2)) ?? 'SQL_FAILED';
}
