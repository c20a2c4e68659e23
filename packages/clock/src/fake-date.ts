import { adoptEarlierSubclasses } from './date-subclasses.js';
import type { Replacements } from './replacements.js';
import type { Timeline } from './timeline.js';

/** The fake shares the real prototype, so that dates from before, under and after the clock compare equal. */
function fakeConstructor(now: () => number, replacements: Replacements): void {
  const RealDate = Date;
  function FakeDate(...args: unknown[]): Date | string {
    if (!new.target) return new RealDate(now()).toString();
    return Reflect.construct(RealDate, args.length > 0 ? args : [now()], new.target);
  }
  Object.defineProperties(FakeDate, {
    ...Object.getOwnPropertyDescriptors(RealDate),
    now: { value: now, writable: true, configurable: true },
  });
  // Earlier subclasses inherit this. Code that kept the real class to tell the real time still can.
  const realNow = RealDate.now;
  replacements.set(RealDate, 'now', function (this: unknown): number {
    return typeof this === 'function' && this !== RealDate ? now() : realNow();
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

/** Replaces the ways to read the date. */
export function fakeDate(timeline: Timeline, replacements: Replacements): void {
  const realNow = Date.now;
  const now = (): number => (timeline.active ? timeline.engine.now : realNow());
  fakeConstructor(now, replacements);
  fakeFormats(now, replacements);
  adoptEarlierSubclasses(now, replacements);
}
