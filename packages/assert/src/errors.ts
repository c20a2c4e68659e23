export type ErrorCode = 'ASSERT_USAGE' | 'ASSERT_NO_INSPECTOR' | 'ASSERT_TOO_DEEP';

/** A call that can't be judged at all, as opposed to one that is judged false. */
export class AssertUsageError extends Error {
  override readonly name = 'AssertUsageError';
  readonly code: ErrorCode;

  constructor(message: string, code: ErrorCode = 'ASSERT_USAGE', options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}
