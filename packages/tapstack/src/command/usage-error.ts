import { callerPlace } from '@tapstack/inlined/stack-frames';

/** The command can't start as it was called or configured: exit status 2. */
export class UsageError extends Error {
  override readonly name = 'UsageError';

  constructor(
    readonly code: 'BAD_FLAG' | 'BAD_CONFIG' | 'BAD_REPORTER' | 'INIT_FAILED',
    message: string,
  ) {
    super(message);
  }
}

/** An error from loading the user's own module, with its line. */
export function whyNotLoaded(thrown: unknown): string {
  if (!(thrown instanceof Error)) return String(thrown);
  const place = 'place' in thrown ? thrown.place : callerPlace(thrown.stack ?? '');
  return place ? `${thrown.message}\n  at ${place}` : thrown.message;
}
