import { setTimeout as sleep } from 'node:timers/promises';

/** Waits twice as long after each failure. */
export async function retry<Result>(
  attempt: () => Promise<Result>,
  tries: number,
  waitMs: number,
): Promise<Result> {
  try {
    return await attempt();
  } catch (error) {
    if (tries <= 1) throw error;
    await sleep(waitMs);
    return retry(attempt, tries - 1, waitMs * 2);
  }
}
