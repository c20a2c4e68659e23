import { sqlite } from '../../dialects/sqlite.js';
import { databaseError, type SqlError } from '../../errors.js';
import { errorCodeOf, refusal } from '../refusal.js';
import type { Failure } from './protocol.js';

const LOCKED_ADVICE =
  'Another connection held it for longer than busyTimeout. End that transaction, use tx and not the pool inside one, or raise ?busyTimeout= in the URL.';

function causeOf({ message, code }: Failure): Error {
  return Object.assign(new Error(message), code?.startsWith('SQL_') ? {} : { code });
}

export function statementError(name: string, failure: Failure): SqlError {
  const { message, code = '' } = failure;
  const cause = causeOf(failure);
  if (code === 'SQL_BAD_INPUT' || code === 'SQL_SYNTAX') return refusal('SQLite', code, cause);
  if (code.startsWith('SQLITE_BUSY')) return refusal(name, 'SQL_LOCKED', cause, LOCKED_ADVICE);
  if (code.startsWith('SQLITE_CONSTRAINT')) return refusal('SQLite', 'SQL_CONSTRAINT', cause);
  return refusal('SQLite', errorCodeOf(sqlite, { message }), cause);
}

export function openError(name: string, failure: Failure): SqlError {
  const locked = failure.code?.startsWith('SQLITE_BUSY');
  return databaseError(
    locked ? 'SQL_LOCKED' : 'SQL_CONNECT_FAILED',
    `Could not open ${name}`,
    causeOf(failure),
    locked ? LOCKED_ADVICE : 'Check that its folder exists and may be written, and that it is a SQLite file.',
  );
}
