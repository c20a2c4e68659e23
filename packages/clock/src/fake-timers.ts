import type { Fakeable } from './arguments.js';
import { originOf } from './origin.js';
import type { Replacements } from './replacements.js';
import type { Timeline } from './timeline.js';

type Callback = (...args: unknown[]) => void;

/** Replaces the callback timers, as globals and in `node:timers`, and `AbortSignal.timeout`. */
export function fakeTimers(
  timeline: Timeline,
  replacements: Replacements,
  chosen: ReadonlySet<Fakeable>,
): void {
  if (!chosen.has('setTimeout') && !chosen.has('setInterval')) return;
  const timers = process.getBuiltinModule('node:timers');
  const promises = process.getBuiltinModule('node:timers/promises');

  function replace(name: keyof typeof timers & keyof typeof globalThis, fake: object): void {
    Object.defineProperty(fake, 'name', { value: name });
    if (name === 'setTimeout' || name === 'setImmediate') {
      Object.defineProperty(fake, Symbol.for('nodejs.util.promisify.custom'), { get: () => promises[name] });
    }
    replacements.set(globalThis, name, fake);
    replacements.set(timers, name, fake);
  }

  for (const name of ['setTimeout', 'setInterval'] as const) {
    if (!chosen.has(name)) continue;
    const real = globalThis[name];
    replace(name, function set(callback: Callback, delay?: number, ...args: unknown[]): NodeJS.Timeout {
      // Node's own function raises Node's own error for a bad callback.
      if (!timeline.active || typeof callback !== 'function') return real(callback, delay, ...args);
      const fire = (): void => callback.apply(handle, args);
      const handle = timeline.schedule(fire, delay, name === 'setInterval', originOf(set));
      return handle;
    });
  }

  for (const name of ['clearTimeout', 'clearInterval'] as const) {
    const real = globalThis[name];
    replace(name, (handle?: NodeJS.Timeout): void => {
      if (!timeline.cancel(handle)) real(handle);
    });
  }

  const realSetImmediate = globalThis.setImmediate;
  replace('setImmediate', (callback: Callback, ...args: unknown[]): NodeJS.Immediate => {
    timeline.immediates++;
    return realSetImmediate(callback, ...args);
  });

  if (!chosen.has('setTimeout')) return;
  const realTimeout = AbortSignal.timeout;
  replacements.set(AbortSignal, 'timeout', function timeout(ms: number): AbortSignal {
    if (!timeline.active || !Number.isInteger(ms) || ms < 0) return realTimeout.call(AbortSignal, ms);
    const controller = new AbortController();
    const abort = (): void =>
      controller.abort(new DOMException('The operation was aborted due to timeout', 'TimeoutError'));
    timeline.schedule(abort, ms, false, originOf(timeout));
    return controller.signal;
  });
}
