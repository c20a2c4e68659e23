// These go on from their real readings, so a span that began before the clock is never negative.
import type { Replacements } from './replacements.js';
import type { Timeline } from './timeline.js';

type Timing = { start?: unknown; end?: unknown; duration?: unknown; startTime?: unknown };

/** The arguments of `performance.measure`, with an end where they leave it to be the present. */
function withEnd(args: unknown[], end: number): unknown[] {
  const [name, start, endMark] = args;
  if (args.length === 0 || endMark !== undefined) return args;
  if (typeof start !== 'object' || start === null) return [name, { start: start ?? 0, end }];
  const timing = start as Timing;
  const hasEnd = timing.end !== undefined || timing.duration !== undefined;
  return hasEnd ? args : [name, { ...timing, end }];
}

/** Replaces `performance.now`, and the members that read it on the inside. */
export function fakePerformance(timeline: Timeline, replacements: Replacements): void {
  const { mark, measure } = performance;
  const realNow = performance.now.bind(performance);
  const start = Math.ceil(realNow());
  const now = (): number => (timeline.active ? start + timeline.engine.performance.now() : realNow());
  replacements.set(performance, 'now', now);
  replacements.define(performance, 'timeOrigin', { get: () => Date.now() - Math.floor(now()) });
  replacements.set(performance, 'mark', (name: string, options?: Timing) =>
    Reflect.apply(mark, performance, [name, { ...options, startTime: options?.startTime ?? now() }]),
  );
  replacements.set(performance, 'measure', (...args: unknown[]) =>
    Reflect.apply(measure, performance, withEnd(args, now())),
  );
}

/** Replaces `process.hrtime` and `process.uptime`. */
export function fakeHrtime(timeline: Timeline, replacements: Replacements): void {
  const [realNanos, realUptime] = [process.hrtime.bigint, process.uptime];
  const [startNanos, startUptime] = [realNanos(), realUptime()];
  const elapsed = (): number => timeline.engine.performance.now();
  const bigint = (): bigint =>
    timeline.active ? startNanos + BigInt(Math.round(elapsed() * 1e6)) : realNanos();
  const hrtime = ([seconds, nanos]: [number, number] = [0, 0]): [number, number] => {
    const span = bigint() - BigInt(seconds) * 1_000_000_000n - BigInt(nanos);
    return [Number(span / 1_000_000_000n), Number(span % 1_000_000_000n)];
  };
  replacements.set(process, 'hrtime', Object.assign(hrtime, { bigint }));
  replacements.set(process, 'uptime', () =>
    timeline.active ? startUptime + elapsed() / 1000 : realUptime(),
  );
}
