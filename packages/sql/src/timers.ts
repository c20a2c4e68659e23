import timers from 'node:timers';

// Taken at import, so that a pool goes on working while a test fakes the clock.
export const { setTimeout, clearTimeout, setInterval, clearInterval, setImmediate } = timers;
export const { nextTick } = process;

/** Waits for `work` to settle, `ms` at most, and tells whether it did. */
export function settlesWithin(work: Promise<unknown>, ms: number): Promise<boolean> {
  return new Promise((resolve) => {
    // After a busy spell timers run before input is read, and the answer may be waiting there.
    const timer = setTimeout(() => setImmediate(resolve, false), ms);
    const settled = (): void => {
      clearTimeout(timer);
      resolve(true);
    };
    work.then(settled, settled);
  });
}
