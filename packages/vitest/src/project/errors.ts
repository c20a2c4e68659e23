export type VitestErrorCode =
  'VITEST_INVALID_CONFIG' | 'VITEST_MISSING_PACKAGE' | 'VITEST_UNSUPPORTED' | 'VITEST_PLUGIN_FAILED';

/** A Vitest project can't be run as it is set up. */
export class VitestProjectError extends Error {
  override readonly name = 'VitestProjectError';

  constructor(
    readonly code: VitestErrorCode,
    message: string,
  ) {
    super(message);
  }
}
