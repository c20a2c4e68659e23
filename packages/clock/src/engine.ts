import type * as FakeTimers from '@sinonjs/fake-timers';

export type Engine = FakeTimers.Clock;

const fs = process.getBuiltinModule('node:fs');
const realReaders = { readFileSync: fs.readFileSync, realpathSync: fs.realpathSync };

/** Loads the timer queue on first use. `require` reads through `fs`, which the test may have faked by then. */
export function createEngine(now: number): Engine {
  const current = { readFileSync: fs.readFileSync, realpathSync: fs.realpathSync };
  Object.assign(fs, realReaders);
  try {
    const load = process.getBuiltinModule('node:module').createRequire(import.meta.url);
    return (load('@sinonjs/fake-timers') as typeof FakeTimers).createClock(now);
  } finally {
    Object.assign(fs, current);
  }
}
