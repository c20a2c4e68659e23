import type { FakeTimersConfig } from '../config/options.js';
import type { Callable, FakeTimers } from '../libraries/types.js';

const IN_BOTH = [
  'advanceTimersByTime',
  'advanceTimersToNextTimer',
  'clearAllTimers',
  'getTimerCount',
  'runAllTicks',
  'runAllTimers',
  'runOnlyPendingTimers',
  'now',
];
const MODERN_ONLY = [
  'advanceTimersByTimeAsync',
  'advanceTimersToNextFrame',
  'advanceTimersToNextTimerAsync',
  'getRealSystemTime',
  'runAllTimersAsync',
  'runOnlyPendingTimersAsync',
  'setSystemTime',
  'setTimerTickMode',
];

/** One file's two kinds of fake timers, of which one is in use. */
export class Timers {
  #current: FakeTimers;

  constructor(
    private readonly config: FakeTimersConfig,
    private readonly modern: FakeTimers,
    readonly legacy: FakeTimers,
    /** Called each time the modern timers have replaced the globals. */
    private readonly onModern: () => void,
  ) {
    this.#current = config.legacyFakeTimers ? legacy : modern;
  }

  useFake(given?: FakeTimersConfig): void {
    const config = { ...this.config, ...given };
    this.#current = config.legacyFakeTimers ? this.legacy : this.modern;
    this.#current.useFakeTimers(config);
    if (this.#current === this.modern) this.onModern();
  }

  useReal(): void {
    this.#current.useRealTimers();
  }

  /** The methods of `jest` that go straight to the timers: those that the installed version has. */
  methods(): Record<string, Callable> {
    const methodOf = (name: string): Callable => {
      return (...values) => {
        const method = this.#current[name] as Callable | undefined;
        if (method) return method.apply(this.#current, values);
        const kind = this.#current === this.legacy ? 'not' : 'only';
        throw new TypeError(`\`jest.${name}()\` is ${kind} available when using legacy fake timers.`);
      };
    };
    const names = [...IN_BOTH, 'runAllImmediates', ...MODERN_ONLY.filter((name) => name in this.modern)];
    return Object.fromEntries(names.map((name) => [name, methodOf(name)]));
  }
}
