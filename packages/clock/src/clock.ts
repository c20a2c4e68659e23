import { checkDuration, epochOf, type Moment, startOf } from './arguments.js';
import { ClockError } from './errors.js';
import { fakeNow } from './fake-now.js';
import { fakePromises } from './fake-promises.js';
import { fakeTimers } from './fake-timers.js';
import { Replacements } from './replacements.js';
import { Timeline } from './timeline.js';

export interface ClockOptions {
  /** Where fake time starts. By default it is the real time. */
  now?: Moment;
}

/** Time that stands still until it is moved. */
export interface Clock {
  /** How many timers are waiting. */
  readonly pending: number;
  /** Moves time on and runs the timers that come due, in order. Promises settle between them. */
  advance(ms: number): Promise<void>;
  /** Moves time on until no timer is left. */
  runAll(): Promise<void>;
  /** Changes the date, as a user changes the system's. No timer runs, and each keeps its remaining wait. */
  set(date: Moment): void;
  /** Brings real time back and drops the pending timers. A second call does nothing. */
  restore(): void;
}

/** A clock that its owner restores, by hand or with `using`. */
export interface InstalledClock extends Clock, Disposable {}

const INSTALLED = Symbol.for('tapstack.clock');

export function install(options: ClockOptions): { clock: InstalledClock; timeline: Timeline } {
  const start = startOf(options) ?? Date.now();
  if (INSTALLED in globalThis) {
    throw new ClockError(
      'CLOCK_IN_USE',
      'A fake clock is installed already. Use that one, or restore() it first.',
    );
  }
  const timeline = new Timeline(start);
  const replacements = new Replacements();
  // Carries each change to `import { setTimeout } from "node:timers/promises"`, however early that ran.
  const { syncBuiltinESMExports } = process.getBuiltinModule('node:module');

  function restore(): void {
    if (!timeline.active) return;
    timeline.active = false;
    replacements.undo();
    syncBuiltinESMExports();
  }

  function running(method: string): Timeline {
    if (timeline.active) return timeline;
    throw new ClockError(
      'CLOCK_RESTORED',
      `clock.${method}() was called after real time came back. A clock lasts until restore() or its test's end: start a new one.`,
    );
  }

  try {
    for (const fake of [fakeTimers, fakePromises, fakeNow]) fake(timeline, replacements);
  } catch (error) {
    restore();
    throw error;
  }
  replacements.set(globalThis, INSTALLED, true);
  syncBuiltinESMExports();

  const clock: InstalledClock = {
    get pending() {
      return timeline.pending;
    },
    async advance(ms) {
      checkDuration(ms);
      await running('advance').advance(ms);
    },
    async runAll() {
      await running('runAll').runAll();
    },
    set: (date) => running('set').engine.setSystemTime(epochOf(date)),
    restore,
    [Symbol.dispose]: restore,
  };
  return { clock, timeline };
}

/** Fakes time for the whole process, under any test runner or none. */
export function installClock(options: ClockOptions = {}): InstalledClock {
  return install(options).clock;
}
