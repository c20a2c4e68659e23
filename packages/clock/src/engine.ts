import type * as FakeTimers from '@sinonjs/fake-timers';
import { lazyRequire } from '@tapstack/inlined/lazy-require';

export type Engine = FakeTimers.Clock;

const fs = process.getBuiltinModule('node:fs');
const realReaders = { readFileSync: fs.readFileSync, realpathSync: fs.realpathSync };

/** Loads the timer queue on first use. `require` reads through `fs`, which the test may have faked by then. */
export function createEngine(now: number): Engine {
  const current = { readFileSync: fs.readFileSync, realpathSync: fs.realpathSync };
  Object.assign(fs, realReaders);
  try {
    return lazyRequire<typeof FakeTimers>(import.meta.url, '@sinonjs/fake-timers').createClock(now);
  } finally {
    Object.assign(fs, current);
  }
}
