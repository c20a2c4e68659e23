import { lazyRequire } from '@tapstack/inlined/lazy-require';

const RealDate = Date;

interface Clock {
  now: number;
  countTimers(): number;
  [method: string]: unknown;
}

interface FakeTimers {
  withGlobal(global: object): { timers: object; install(config: object): Clock };
}

/** The methods of `vi` that move fake time, with the clock's method for each. */
const MOVES = {
  runAllTimers: 'runAll',
  runOnlyPendingTimers: 'runToLast',
  advanceTimersByTime: 'tick',
  advanceTimersToNextFrame: 'runToFrame',
  runAllTicks: 'runMicrotasks',
};
const ASYNC_MOVES = ['runAllTimers', 'runOnlyPendingTimers', 'advanceTimersByTime'] as const;
const LEFT_REAL = ['nextTick', 'queueMicrotask'];

/** The methods of `vi` that are about time. Most return `vi`, for chaining. */
export function timerMethods(vi: object, defaults: () => object) {
  let clock: Clock | undefined;
  /** False while only `Date` is faked, by `setSystemTime`. */
  let fakesTimers = false;

  function call(method: string, ...values: unknown[]): unknown {
    if (!clock || (!fakesTimers && !['uninstall', 'setSystemTime'].includes(method)))
      throw new Error(
        'A function to advance timers was called but the timers APIs are not mocked. Call `vi.useFakeTimers()` in the test file first.',
      );
    return (clock[method] as (...all: unknown[]) => unknown)(...values);
  }
  function useRealTimers(): object {
    if (clock) call('uninstall');
    [clock, fakesTimers] = [undefined, false];
    return vi;
  }
  function install(config: object): Clock {
    const now = Date.now();
    useRealTimers();
    const { timers, install } = lazyRequire<FakeTimers>(import.meta.url, '@sinonjs/fake-timers').withGlobal(
      globalThis,
    );
    const toFake = Object.keys(timers).filter((name) => !LEFT_REAL.includes(name));
    const modules = [
      process.getBuiltinModule('node:timers'),
      process.getBuiltinModule('node:timers/promises'),
    ];
    const real = modules.map((module) => Object.getOwnPropertyDescriptors(module));
    const installed = install({ now, toFake, ...config, ignoreMissingTimers: true });
    // Vitest fakes only the globals.
    for (const [index, module] of modules.entries())
      Object.defineProperties(module, real[index] as PropertyDescriptorMap);
    return installed;
  }
  function chained(work: (...values: never[]) => unknown) {
    return (...values: never[]): unknown => {
      const result = work(...values);
      return result instanceof Promise ? result.then(() => vi) : vi;
    };
  }
  const move = (method: string) => chained((...values) => call(method, ...values));

  return {
    ...Object.fromEntries(Object.entries(MOVES).map(([name, method]) => [name, move(method)])),
    ...Object.fromEntries(ASYNC_MOVES.map((name) => [`${name}Async`, move(`${MOVES[name]}Async`)])),
    useRealTimers,
    useFakeTimers: chained((config?: object) => {
      clock = install({ ...defaults(), ...config });
      fakesTimers = true;
    }),
    // The tick runs the other timers that are due at the same moment.
    advanceTimersToNextTimer: chained(() => [call('next'), call('tick', 0)]),
    advanceTimersToNextTimerAsync: chained(() =>
      (call('nextAsync') as Promise<unknown>).then(() => call('tick', 0)),
    ),
    setSystemTime: chained((time: string | number | Date) => {
      clock ??= install({ toFake: ['Date'] });
      call('setSystemTime', new RealDate(time));
    }),
    setTimerTickMode: chained((mode: string, delta?: number) =>
      call('setTickMode', { mode: mode === 'nextTimerAsync' ? 'nextAsync' : mode, delta }),
    ),
    clearAllTimers: chained(() => fakesTimers && call('reset')),
    isFakeTimers: (): boolean => fakesTimers,
    getTimerCount: () => call('countTimers'),
    getMockedSystemTime: () => (clock ? new RealDate(clock.now) : null),
    getRealSystemTime: () => RealDate.now(),
  };
}
