/** The `code` of an error that this package throws. */
export type MockErrorCode =
  | 'MOCK_INVALID_ARGUMENT'
  | 'MOCK_MISLEADING_CHAIN'
  | 'MOCK_NO_SUCH_MEMBER'
  | 'MOCK_NOT_A_METHOD'
  | 'MOCK_PRIVATE_METHOD'
  | 'MOCK_UNPATCHABLE'
  | 'MOCK_CANNOT_SET'
  | 'MOCK_CONCURRENT'
  | 'MOCK_HOLLOW'
  | 'MOCK_LIMIT';

/** A misuse of a mock, as opposed to a failed expectation. */
export class MockError extends Error {
  override readonly name = 'MockError';
  readonly code: MockErrorCode;

  constructor(code: MockErrorCode, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}
