/** The `code` of a `SqlError`. */
export type SqlErrorCode =
  | 'SQL_AUTH_FAILED'
  | 'SQL_BAD_INPUT'
  | 'SQL_BAD_URL'
  | 'SQL_CALLBACK_FAILED'
  | 'SQL_CANCELLED'
  | 'SQL_CONFLICT'
  | 'SQL_CONNECT_FAILED'
  | 'SQL_CONNECTION_LOST'
  | 'SQL_CONSTRAINT'
  | 'SQL_DRIVER_MISSING'
  | 'SQL_FAILED'
  | 'SQL_INEXACT_RESULT'
  | 'SQL_LOCKED'
  | 'SQL_OUTCOME_UNKNOWN'
  | 'SQL_POOL_CLOSED'
  | 'SQL_POOL_DEADLOCK'
  | 'SQL_POOL_NAME_TAKEN'
  | 'SQL_POOL_UNKNOWN'
  | 'SQL_QUEUE_FULL'
  | 'SQL_SANDBOX_BUSY'
  | 'SQL_SANDBOX_ESCAPE'
  | 'SQL_SYNTAX'
  | 'SQL_TIMEOUT'
  | 'SQL_TRANSACTION_ABORTED'
  | 'SQL_TRANSACTION_CONTROL'
  | 'SQL_TRANSACTION_ENDED'
  | 'SQL_WORKER_STATE';

interface Details {
  nativeCode?: string;
  sql?: string;
  place?: string;
  cause?: unknown;
}

const brand = Symbol.for('tapstack.sql.error');

/** Every error of this package. */
export class SqlError extends Error {
  override readonly name = 'SqlError';
  readonly code: SqlErrorCode;
  /** The database's or the system's own code, such as `42601`, `ER_DUP_ENTRY` or `ECONNREFUSED`. */
  declare readonly nativeCode?: string;
  /** The statement's text, without its binds. */
  declare readonly sql?: string;
  /** The call that asked for the work, as `path:line:column`. */
  declare readonly place?: string;

  constructor(code: SqlErrorCode, message: string, { cause, ...details }: Details = {}) {
    super(message, cause === undefined ? undefined : { cause });
    this.code = code;
    Object.assign(this, Object.fromEntries(Object.entries(details).filter(([, value]) => value)));
    Object.defineProperty(this, brand, { value: true });
  }

  /** Also knows the errors of the package's other build. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return typeof value === 'object' && value !== null && brand in value;
  }
}

export function badInput(message: string): SqlError {
  return new SqlError('SQL_BAD_INPUT', message);
}

/** What a thrown value says, as one closed sentence. */
export function sentenceOf(error: unknown): string {
  const { message, errors } = Object(error) as { message?: string; errors?: unknown[] };
  // A host with several addresses fails with an AggregateError that has no message of its own.
  if (!message && errors?.length) return sentenceOf(errors[0]);
  const text = String(message || error).trim();
  return /[.?!]$/.test(text) ? text : `${text}.`;
}

export function nativeCodeOf(error: unknown): string | undefined {
  const { nativeCode, sqlState, code = sqlState } = Object(error) as Record<string, string | undefined>;
  return error instanceof SqlError || code === undefined ? nativeCode : String(code);
}

/** Quotes the database and its own code, then says what to do. */
export function databaseError(code: SqlErrorCode, lead: string, cause: unknown, advice = ''): SqlError {
  const nativeCode = nativeCodeOf(cause);
  const said = sentenceOf(cause).replace(/\.$/, '');
  const message = `${lead}: ${said}${nativeCode ? ` (${nativeCode})` : ''}. ${advice}`;
  return new SqlError(code, message.trimEnd(), { nativeCode, cause });
}
