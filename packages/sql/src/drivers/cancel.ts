import { settlesWithin } from '../timers.js';
import type { Connection } from './driver.js';

/** A connection whose statement ignores a cancel for this long is closed. */
export const CANCEL_TIMEOUT_MS = 5000;

/**
 * Cancels `running` in the database. A request that arrives before its statement is ignored, so it is repeated.
 * The last request is awaited, or it could cancel the next statement.
 */
export async function cancelStatement(connection: Connection, running: Promise<unknown>): Promise<void> {
  const ask = async (): Promise<void> => {
    for (let pause = 20; ; pause = Math.min(pause * 1.5, 500)) {
      try {
        await connection.cancel();
      } catch {
        // The side connection may be refused once and let in the next time.
      }
      if ((await settlesWithin(running, pause)) || connection.closed) return;
    }
  };
  if (!(await settlesWithin(ask(), CANCEL_TIMEOUT_MS))) await connection.close().catch(() => {});
}
