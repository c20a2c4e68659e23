import type { Replacements } from './replacements.js';
import type { Timeline } from './timeline.js';

/** The fake shares the real prototype, so that dates from before, under and after the clock compare equal. */
function fakeDate(now: () => number, replacements: Replacements): void {
  const RealDate = Date;
  function FakeDate(...args: unknown[]): Date | string {
    if (!new.target) return new RealDate(now()).toString();
    return Reflect.construct(RealDate, args.length > 0 ? args : [now()], new.target);
  }
  Object.defineProperties(FakeDate, {
    ...Object.getOwnPropertyDescriptors(RealDate),
    now: { value: now, writable: true, configurable: true },
  });
  replacements.set(globalThis, 'Date', FakeDate);
  replacements.set(RealDate.prototype, 'constructor', FakeDate);
}

/** `format()` without a date reads the system's time, not `Date.now`. */
function fakeFormats(now: () => number, replacements: Replacements): void {
  const { prototype } = Intl.DateTimeFormat;
  const { formatToParts } = prototype;
  const realFormat = Object.getOwnPropertyDescriptor(prototype, 'format')?.get;
  replacements.define(prototype, 'format', {
    get(this: Intl.DateTimeFormat) {
      const format = realFormat?.call(this);
      return (date: Date | number = now()): string => format(date);
    },
  });
  replacements.set(
    prototype,
    'formatToParts',
    function (this: Intl.DateTimeFormat, date: Date | number = now()) {
      return formatToParts.call(this, date);
    },
  );
}

/** These go on from their real readings, so a span that began before the clock is never negative. */
function fakeStopwatches(timeline: Timeline, replacements: Replacements): void {
  const realNow = performance.now.bind(performance);
  const startMs = Math.ceil(realNow());
  replacements.set(performance, 'now', (): number =>
    timeline.active ? startMs + timeline.engine.performance.now() : realNow(),
  );

  const realNanos = process.hrtime.bigint;
  const startNanos = realNanos();
  const bigint = (): bigint =>
    timeline.active ? startNanos + BigInt(Math.round(timeline.engine.performance.now() * 1e6)) : realNanos();
  const hrtime = ([seconds, nanos]: [number, number] = [0, 0]): [number, number] => {
    const span = bigint() - BigInt(seconds) * 1_000_000_000n - BigInt(nanos);
    return [Number(span / 1_000_000_000n), Number(span % 1_000_000_000n)];
  };
  replacements.set(process, 'hrtime', Object.assign(hrtime, { bigint }));
}

/** Replaces the ways to read the time. */
export function fakeNow(timeline: Timeline, replacements: Replacements): void {
  const realNow = Date.now;
  const now = (): number => (timeline.active ? timeline.engine.now : realNow());
  fakeDate(now, replacements);
  fakeFormats(now, replacements);
  fakeStopwatches(timeline, replacements);
}
