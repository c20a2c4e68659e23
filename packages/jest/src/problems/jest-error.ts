export type JestErrorCode =
  | 'JEST_NOT_INSTALLED'
  | 'JEST_CONFIG'
  | 'JEST_ENVIRONMENT'
  | 'JEST_TRANSFORM'
  | 'BAD_DECLARATION'
  | 'BAD_ARGUMENT'
  | 'MODULE_NOT_FOUND';

export class JestError extends Error {
  constructor(
    readonly code: JestErrorCode,
    message: string,
  ) {
    super(message);
  }
}
