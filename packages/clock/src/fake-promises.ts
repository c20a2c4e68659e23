import type { TimerOptions } from 'node:timers';
import type { Fakeable } from './arguments.js';
import { type Origin, originOf } from './origin.js';
import type { Replacements } from './replacements.js';
import type { Timeline } from './timeline.js';

/** What Node rejects with: never the signal's reason itself, which retry code tells apart. */
function abortError(signal: AbortSignal): Error {
  const error = new Error('The operation was aborted', { cause: signal.reason });
  return Object.assign(error, { name: 'AbortError', code: 'ABORT_ERR' });
}

function sleep<T>(
  timeline: Timeline,
  origin: Origin,
  ms: unknown,
  value: T,
  signal?: AbortSignal,
): Promise<T> {
  return new Promise((resolve, reject) => {
    if (signal?.aborted) throw abortError(signal);
    const abort = (): void => {
      timeline.cancel(handle);
      reject(abortError(signal as AbortSignal));
    };
    const wake = (): void => {
      signal?.removeEventListener('abort', abort);
      resolve(value);
    };
    signal?.addEventListener('abort', abort, { once: true });
    const handle = timeline.schedule(wake, ms, false, origin);
  });
}

async function* ticks<T>(
  timeline: Timeline,
  origin: Origin,
  ms: unknown,
  value: T,
  signal?: AbortSignal,
): AsyncGenerator<T> {
  let due = 0;
  let wake = (): void => {};
  const tick = (): void => {
    due++;
    wake();
  };
  const handle = timeline.schedule(tick, ms, true, origin);
  const stop = (): void => {
    timeline.cancel(handle);
    wake();
  };
  signal?.addEventListener('abort', stop, { once: true });
  try {
    while (!signal?.aborted) {
      if (due === 0) {
        await new Promise<void>((resolve) => {
          wake = resolve;
        });
      }
      for (; due > 0; due--) yield value;
    }
    throw abortError(signal);
  } finally {
    signal?.removeEventListener('abort', stop);
    stop();
  }
}

/** Replaces the functions of `node:timers/promises`. */
export function fakePromises(
  timeline: Timeline,
  replacements: Replacements,
  chosen: ReadonlySet<Fakeable>,
): void {
  const promises = process.getBuiltinModule('node:timers/promises');
  const {
    scheduler,
    setTimeout: realTimeout,
    setInterval: realInterval,
    setImmediate: realImmediate,
  } = promises;
  const { wait: realWait, yield: realYield } = scheduler;

  if (chosen.has('setTimeout')) {
    replacements.set(promises, 'setTimeout', function setTimeout<
      T,
    >(ms: number, value: T, options?: TimerOptions) {
      if (!timeline.active) return realTimeout(ms, value, options);
      return sleep(timeline, originOf(setTimeout), ms, value, options?.signal);
    });
    replacements.set(scheduler, 'wait', function wait(ms: number, options?: TimerOptions) {
      if (!timeline.active) return realWait.call(scheduler, ms, options);
      return sleep(timeline, originOf(wait), ms, undefined, options?.signal);
    });
  }
  if (chosen.has('setInterval')) {
    replacements.set(promises, 'setInterval', function setInterval<
      T,
    >(ms: number, value: T, options?: TimerOptions) {
      if (!timeline.active) return realInterval(ms, value, options);
      return ticks(timeline, originOf(setInterval), ms, value, options?.signal);
    });
  }
  replacements.set(promises, 'setImmediate', <T>(value: T, options?: TimerOptions) => {
    timeline.immediates++;
    return realImmediate(value, options);
  });
  replacements.set(scheduler, 'yield', () => {
    timeline.immediates++;
    return realYield.call(scheduler);
  });
}
