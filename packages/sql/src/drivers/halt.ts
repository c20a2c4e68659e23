import { settlesWithin } from '../timers.js';
import type { Connection } from './driver.js';

/** After this long a database that doesn't answer is hung up on. */
export const PATIENCE_MS = 5000;

/**
 * Stops `running` in the database. A request that overtakes its statement is lost, so it is repeated; and
 * one that is still on its way would hit the next statement, so the last is awaited.
 */
export async function halt(connection: Connection, running: Promise<unknown>): Promise<void> {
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
  if (!(await settlesWithin(ask(), PATIENCE_MS))) await connection.close().catch(() => {});
}
