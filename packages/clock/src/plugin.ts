import type { Plugin } from '@tapstack/contracts';
import { type ClockOptions, type Settings, settingsOf } from './arguments.js';
import { type Clock, install } from './clock.js';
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
  return `${timers} ${timeline.describeNext()}. Fake time moves only with await clock.advance(ms) or await clock.runAll(), or by itself under t.clock({ auto: true }).`;
}

/** Whether a second call of `t.clock()` asks for what the running clock can't change. */
function conflicts({ fake, auto }: ClockOptions, running: Settings): boolean {
  const fakesOthers =
    fake && (new Set(fake).size !== running.fake.size || fake.some((name) => !running.fake.has(name)));
  return fakesOthers || (auto !== undefined && auto !== running.auto);
}

/** The plugin that adds `t.clock()`. */
export const clock: Plugin<ClockTools> = (test) => {
  let current: { clock: Clock; timeline: Timeline; settings: Settings } | undefined;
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
      if (test.concurrent) {
        throw new ClockError(
          'CLOCK_CONCURRENT',
          `t.clock() fakes time for the whole process, which the concurrent test "${test.name}" shares with others. Don't make this test concurrent.`,
        );
      }
      const settings = settingsOf(options);
      if (current?.timeline.active) {
        if (conflicts(options, current.settings)) {
          throw new ClockError(
            'CLOCK_IN_USE',
            'This test has a clock with other "fake" or "auto" options. Call its restore() first.',
          );
        }
        if (settings.start !== undefined) current.clock.set(settings.start);
        return current.clock;
      }
      const { clock, timeline } = install(settings);
      current = { clock, timeline, settings };
      // On the teardown stack, so that it unwinds in order with patches of the same globals.
      test.teardown(clock.restore);
      if (!settings.auto) test.onTimeout(() => explainTimeout(timeline));
      return clock;
    },
  };
};
