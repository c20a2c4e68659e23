import { inspect } from 'node:util';
import { checkOptions as checkKnownOptions } from '@tapstack/inlined/check-options';

/** The `code` of an error that this package throws. */
export type ConstantsErrorCode =
  | 'CONSTANT_INVALID_ARGUMENT'
  | 'CONSTANT_UNKNOWN'
  | 'CONSTANT_FIXED'
  | 'CONSTANT_REFUSED'
  | 'CONSTANT_MISSING'
  | 'CONSTANT_CIRCLE'
  | 'CONSTANT_UNSAVABLE'
  | 'CONSTANT_LISTENER_FAILED'
  | 'DOCUMENT_DAMAGED'
  | 'DOCUMENT_TOO_NEW'
  | 'DOCUMENT_TOO_LARGE'
  | 'STORE_READ_FAILED'
  | 'STORE_WRITE_FAILED';

/** A refused value, a damaged document, or a store that failed. */
export class ConstantsError extends Error {
  override readonly name = 'ConstantsError';
  readonly code: ConstantsErrorCode;

  constructor(code: ConstantsErrorCode, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}

/** Why one value is no good, as the rest of a sentence that starts with the constant's name. */
export class Refusal extends Error {}

export function show(value: unknown): string {
  const text = inspect(value, { depth: 1, maxStringLength: 80, maxArrayLength: 5, breakLength: Infinity });
  return text.length > 160 ? `${text.slice(0, 160)}…` : text;
}

export function invalidArgument(message: string): ConstantsError {
  return new ConstantsError('CONSTANT_INVALID_ARGUMENT', message);
}

/** A mistyped `secret` or `schema` would otherwise switch a guard off in silence. */
export function checkOptions(owner: string, options: object, known: string[]): void {
  checkKnownOptions(owner, options, known, { error: invalidArgument });
}

/** Validates every item before any is applied. Refusals come back together, each after its item's label. */
export function allOrNothing<Item, Result>(
  heading: string,
  items: Item[],
  label: (item: Item) => string,
  accept: (item: Item) => Result,
): Result[] {
  const problems: string[] = [];
  const results: Result[] = [];
  for (const item of items) {
    try {
      results.push(accept(item));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      problems.push(`\n  ${label(item)} ${error.message}`);
    }
  }
  if (problems.length === 0) return results;
  const these = problems.length === 1 ? 'this value' : `these ${problems.length} values`;
  throw new ConstantsError('CONSTANT_REFUSED', `${heading} Correct ${these}:${problems.join('')}`);
}
