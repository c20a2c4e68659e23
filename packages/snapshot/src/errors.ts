export type SnapshotErrorCode =
  | 'SNAPSHOT_DAMAGED'
  | 'SNAPSHOT_NEWER_FORMAT'
  | 'SNAPSHOT_TOO_LARGE'
  | 'SNAPSHOT_UNREADABLE_VALUE'
  | 'SNAPSHOT_FILE'
  | 'SNAPSHOT_USAGE';

export class SnapshotError extends Error {
  override readonly name = 'SnapshotError';

  /** `place` is the line to open, where that is not the call of `snapshot`. */
  constructor(
    readonly code: SnapshotErrorCode,
    message: string,
    readonly place?: string,
  ) {
    super(message);
  }
}

export function reasonOf(error: unknown): string {
  const message = (error as { message?: unknown } | undefined)?.message;
  return typeof message === 'string' ? message : 'something that is not an error';
}
