import type { Dialect } from '../dialects/dialect.js';
import { codeForSqlState, type DatabaseFailure } from '../dialects/sqlstate.js';
import { databaseError, type SqlError, type SqlErrorCode, sentenceOf } from '../errors.js';

const ADVICE: Partial<Record<SqlErrorCode, string>> = {
  SQL_SYNTAX: 'Correct the SQL, and send one statement at a time.',
  SQL_CONFLICT: 'The transaction was rolled back; run it again.',
  SQL_LOCKED: 'Another connection holds a lock that it needs; try again when that one is done.',
  SQL_TRANSACTION_ABORTED:
    'An earlier statement failed. To go on after a failure, run that statement in tx.transaction().',
};

/** Our code for a driver's error: the dialect's choice, or else that of its SQLSTATE. */
export function errorCodeOf(dialect: Dialect, error: unknown): SqlErrorCode {
  const { sqlState, errno } = Object(error) as Partial<DatabaseFailure>;
  const state = typeof sqlState === 'string' ? sqlState : undefined;
  return (
    dialect.errorCode?.({ message: sentenceOf(error), sqlState: state, errno }) ?? codeForSqlState(state)
  );
}

/** The error for a statement that the database turned down. */
export function refusal(
  database: string,
  code: SqlErrorCode,
  cause: unknown,
  advice = ADVICE[code],
): SqlError {
  return databaseError(code, `${database} refused the statement`, cause, advice);
}
