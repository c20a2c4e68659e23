import type { Check } from '@tapstack/contracts';

export type SnapshotErrorCode =
  | 'SNAPSHOT_DAMAGED'
  | 'SNAPSHOT_NEWER_FORMAT'
  | 'SNAPSHOT_TOO_LARGE'
  | 'SNAPSHOT_UNREADABLE_VALUE'
  | 'SNAPSHOT_FILE'
  | 'SNAPSHOT_INLINE'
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

/** The failed check for an error. One that isn't ours comes from a getter or a matcher of the value. */
export function failureOf(error: unknown): Check {
  const { code, message, place } =
    error instanceof SnapshotError
      ? error
      : new SnapshotError('SNAPSHOT_UNREADABLE_VALUE', `Reading the value threw: ${reasonOf(error)}`);
  return { ok: false, message: `${code}: ${message}`, detail: place ? { place } : {} };
}
