import type { Runner } from './library.js';

interface Deadline {
  startTime: number;
  endTime: number;
}

/**
 * Calls `listener` with the limit of each test and hook that Vitest starts to time, and with `undefined` when that
 * is over. Vitest has no event for this, but keeps the limit on the runner: as a number, or since 5 as a deadline.
 */
export function onStepLimit(runner: Runner, listener: (ms: number | undefined) => void): void {
  function observe<Value>(name: string, toMs: (value: Value) => number): void {
    let current: Value | undefined;
    Object.defineProperty(runner, name, {
      get: () => current,
      set(value: Value | undefined) {
        current = value;
        listener(value === undefined ? undefined : toMs(value));
      },
    });
  }
  observe<number>('_currentTaskTimeout', (ms) => ms);
  observe<Deadline>('_deadline', ({ startTime, endTime }) => Math.round(endTime - startTime));
}
