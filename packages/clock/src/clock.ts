import {
  type ClockOptions,
  checkDuration,
  epochOf,
  type Moment,
  type Settings,
  settingsOf,
} from './arguments.js';
import { Driver } from './driver.js';
import { ClockError } from './errors.js';
import { fakeDate } from './fake-date.js';
import { fakePromises } from './fake-promises.js';
import { fakeHrtime, fakePerformance } from './fake-stopwatches.js';
import { fakeTimers } from './fake-timers.js';
import { Replacements } from './replacements.js';
import { Timeline } from './timeline.js';

/** Fake time. Unless it was started with `auto`, it stands still until it is moved. */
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

export function install({ start = Date.now(), fake, auto }: Settings): {
  clock: InstalledClock;
  timeline: Timeline;
} {
  if (INSTALLED in globalThis) {
    throw new ClockError(
      'CLOCK_IN_USE',
      'A fake clock is installed already. Use that one, or restore() it first.',
    );
  }
  const timeline = new Timeline(start);
  const replacements = new Replacements();
  const driver = auto ? new Driver(timeline, auto === 'jump') : undefined;
  // Carries each change to `import { setTimeout } from "node:timers/promises"`, however early that ran.
  const { syncBuiltinESMExports } = process.getBuiltinModule('node:module');

  function restore(): void {
    if (!timeline.active) return;
    timeline.stop();
    driver?.stop();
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
    fakeTimers(timeline, replacements, fake);
    fakePromises(timeline, replacements, fake);
    if (fake.has('performance')) fakePerformance(timeline, replacements);
    if (fake.has('hrtime')) fakeHrtime(timeline, replacements);
    if (fake.has('Date')) fakeDate(timeline, replacements);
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
  return install(settingsOf(options)).clock;
}
