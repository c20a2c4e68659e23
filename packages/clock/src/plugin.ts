import type { Plugin } from '@tapstack/contracts';
import { startOf } from './arguments.js';
import { type Clock, type ClockOptions, install } from './clock.js';
import { ClockError } from './errors.js';
import type { Timeline } from './timeline.js';

/** What the `clock` plugin adds to `t`. */
export interface ClockTools {
  /** Fakes time until the test ends. A second call gives the same clock, set to `now` if that is given. */
  clock(options?: ClockOptions): Clock;
}

function explainTimeout(timeline: Timeline): string | undefined {
  const { pending } = timeline;
  if (pending === 0) return undefined;
  const timers = pending === 1 ? '1 fake timer is pending,' : `${pending} fake timers are pending, the first`;
  return `${timers} ${timeline.describeNext()}. Fake time moves only with await clock.advance(ms) or await clock.runAll().`;
}

/** The plugin that adds `t.clock()`. */
export const clock: Plugin<ClockTools> = (test) => {
  let current: ReturnType<typeof install> | undefined;
  let ended = false;
  test.onEnd(() => {
    ended = true;
    current?.clock.restore();
  });

  return {
    clock(options = {}) {
      if (ended) {
        throw new ClockError(
          'CLOCK_RESTORED',
          `t.clock() was called after the test "${test.name}" had ended. Await the work that calls it.`,
        );
      }
      if (current?.timeline.active) {
        const start = startOf(options);
        if (start !== undefined) current.clock.set(start);
        return current.clock;
      }
      const { clock, timeline } = install(options);
      current = { clock, timeline };
      // On the teardown stack, so that it unwinds in order with patches of the same globals.
      test.teardown(clock.restore);
      test.onTimeout(() => explainTimeout(timeline));
      return clock;
    },
  };
};
