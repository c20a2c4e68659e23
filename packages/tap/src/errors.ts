/** The `code` of an error that this package throws. */
export type TapErrorCode = 'TAP_INVALID_OPTION' | 'TAP_INVALID_CHECK' | 'TAP_ENDED' | 'TAP_WRITE_FAILED';

export class TapError extends Error {
  override readonly name = 'TapError';
  readonly code: TapErrorCode;

  constructor(code: TapErrorCode, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}
