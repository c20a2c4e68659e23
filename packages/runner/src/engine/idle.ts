import { clearTimeout, setImmediate, setTimeout } from '../platform/originals.js';

export function nextTurn(): Promise<void> {
  return new Promise((resolve) => setImmediate(resolve));
}

/**
 * Calls back with true once nothing keeps Node alive, or with false after `ms`. Node itself is the judge,
 * so whatever it would wait for counts and nothing else does. Gives a function that stops the wait.
 */
export function whenIdle(ms: number, done: (idle: boolean) => void): () => void {
  const timer = setTimeout(finish, Math.min(ms, 2 ** 31 - 1), false).unref();
  const earlier = Object.getOwnPropertyDescriptor(process, 'emit');
  const emit = process.emit as (...args: unknown[]) => boolean;
  let waiting = true;

  // The process isn't really about to exit, so other listeners must not hear that it is.
  function intercept(this: unknown, ...args: unknown[]): boolean {
    if (!waiting || args[0] !== 'beforeExit') return emit.apply(this, args);
    setImmediate(finish, true);
    return true;
  }

  function stop(): void {
    waiting = false;
    clearTimeout(timer);
    // A dependency that has wrapped it meanwhile keeps its wrapper.
    if (process.emit !== intercept) return;
    if (earlier) Object.defineProperty(process, 'emit', earlier);
    else Reflect.deleteProperty(process, 'emit');
  }

  function finish(idle: boolean): void {
    if (!waiting) return;
    stop();
    done(idle);
  }

  process.emit = intercept as typeof process.emit;
  return stop;
}

/** Resolves to whether the event loop ran empty within the time. */
export function idleWithin(ms: number): Promise<boolean> {
  return new Promise((resolve) => whenIdle(ms, resolve));
}
