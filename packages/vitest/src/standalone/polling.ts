const { setTimeout, clearTimeout } = globalThis;

export interface Patience {
  interval?: number | undefined;
  timeout?: number | undefined;
}

/** The part of `vi` with which polling keeps fake time moving. */
export interface FakeTime {
  isFakeTimers(): boolean;
  advanceTimersByTime(ms: number): unknown;
}

/** Tries `check` until it gives a result. At the time limit it rejects with what `failure` gives. */
async function poll<Result>(
  check: () => Promise<{ result: Result } | undefined>,
  failure: () => unknown,
  { interval = 50, timeout = 1_000 }: Patience,
  time: FakeTime,
): Promise<Result> {
  let isOver = false;
  let timer: NodeJS.Timeout | undefined;
  async function keepTrying(): Promise<Result> {
    while (!isOver) {
      if (time.isFakeTimers()) time.advanceTimersByTime(interval);
      const found = await check();
      if (found) return found.result;
      await new Promise((resolve) => setTimeout(resolve, interval));
    }
    throw failure();
  }
  const limit = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject(failure()), timeout);
  });
  try {
    return await Promise.race([keepTrying(), limit]);
  } finally {
    isOver = true;
    clearTimeout(timer);
  }
}

const patienceOf = (given: number | Patience = {}): Patience =>
  typeof given === 'number' ? { timeout: given } : given;

/** Waits until `callback` stops throwing. */
export function waitFor(
  time: FakeTime,
  callback: () => unknown,
  patience?: number | Patience,
): Promise<unknown> {
  let last: unknown = new Error('Timed out in waitFor!');
  async function check(): Promise<{ result: unknown } | undefined> {
    try {
      return { result: await callback() };
    } catch (error) {
      last = error;
      return undefined;
    }
  }
  return poll(check, () => last, patienceOf(patience), time);
}

/** Waits until `callback` gives something truthy. A throw ends the wait. */
export function waitUntil(
  time: FakeTime,
  callback: () => unknown,
  patience?: number | Patience,
): Promise<unknown> {
  const late = new Error('Timed out in waitUntil!');
  async function check(): Promise<{ result: unknown } | undefined> {
    const result = await callback();
    return result ? { result } : undefined;
  }
  return poll(check, () => late, patienceOf(patience), time);
}
