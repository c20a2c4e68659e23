import type { FileResult } from '@tapstack/contracts';

export type MutationErrorCode =
  | 'BAD_REPORTER'
  | 'MUTATE_NO_SOURCE'
  | 'MUTATE_BAD_SOURCE'
  | 'MUTATE_BAD_REPORTS'
  | 'MUTATE_SUITE_FAILED'
  | 'NO_TESTS';

/** Mutants can't be judged, so there is no score. */
export class MutationError extends Error {
  override readonly name = 'MutationError';

  /** @param failed The test files that fail with no mutant. */
  constructor(
    readonly code: MutationErrorCode,
    message: string,
    readonly failed: FileResult[] = [],
  ) {
    super(message);
  }
}
