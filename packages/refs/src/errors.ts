/** The `code` of an error that this package throws. */
export type RefErrorCode =
  | 'REF_DELETED'
  | 'REF_INVALID'
  | 'REF_FROZEN'
  | 'REF_UNCOPYABLE'
  | 'REF_UNKNOWN_CLASS'
  | 'REF_DISPOSE_FAILED'
  | 'REF_SEND_FAILED';

/** A misuse of a reference, or several failures that come back together. */
export class RefError extends Error {
  override readonly name = 'RefError';
  readonly code: RefErrorCode;
  /** With `REF_DISPOSE_FAILED` and `REF_SEND_FAILED`: all that was thrown. */
  declare readonly errors?: unknown[];

  constructor(code: RefErrorCode, message: string, errors?: unknown[]) {
    super(message);
    this.code = code;
    if (errors) this.errors = errors;
  }
}

/** What one reference threw. */
export interface Failure {
  who: string;
  error: unknown;
}

export function show(value: unknown): string {
  const options = { depth: 0, maxStringLength: 80, maxArrayLength: 5, breakLength: Number.POSITIVE_INFINITY };
  return process.getBuiltinModule('node:util').inspect(value, options).slice(0, 200);
}

export function invalid(wanted: string, found: unknown): RefError {
  return new RefError('REF_INVALID', `${wanted}, but got ${show(found)}.`);
}

export function reasonOf(error: unknown): string {
  return error instanceof Error ? error.message : show(error);
}

const MOST_LISTED = 10;

export function combinedError(code: RefErrorCode, heading: string, failures: Failure[]): RefError {
  const lines = failures.slice(0, MOST_LISTED).map(({ who, error }) => `\n  ${who}: ${reasonOf(error)}`);
  if (failures.length > MOST_LISTED) lines.push(`\n  and ${failures.length - MOST_LISTED} more`);
  const errors = failures.map(({ error }) => error);
  return new RefError(code, `${heading} Each error is in \`errors\`.${lines.join('')}`, errors);
}
