/** The `code` of an error that this package throws. */
export type ClockErrorCode =
  'CLOCK_INVALID_ARGUMENT' | 'CLOCK_IN_USE' | 'CLOCK_CONCURRENT' | 'CLOCK_RESTORED' | 'CLOCK_ENDLESS';

/** A misuse of the clock, or timers that never end. */
export class ClockError extends Error {
  override readonly name = 'ClockError';
  readonly code: ClockErrorCode;

  constructor(code: ClockErrorCode, message: string) {
    super(message);
    this.code = code;
  }
}
