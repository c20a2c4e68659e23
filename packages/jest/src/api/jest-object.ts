import type { Mode } from '@tapstack/loader/internal';
import { captureSite } from '@tapstack/runner/extension';
import type { FakeTimersConfig } from '../config/options.js';
import type { Bag, Callable, ModuleMocker } from '../libraries/types.js';
import type { ModuleMocks } from '../modules/module-mocks.js';
import { JestError } from '../problems/jest-error.js';
import type { Timers } from './timers.js';

/** What `jest.setTimeout` and `jest.retryTimes` have said. */
export interface FileRules {
  timeout: number;
  retries: number;
  retryImmediately?: boolean | undefined;
  waitBeforeRetry?: number | undefined;
}

export interface JestParts {
  major: number;
  mocker: ModuleMocker;
  modules: ModuleMocks;
  timers: Timers;
  rules: FileRules;
  seed: number;
  resetModules(): void;
  isTornDown(): boolean;
}

const FROM_MOCKER = ['fn', 'spyOn', 'replaceProperty', 'mocked', 'isMockFunction'];

/** Gives the function that makes a module's `jest`. Each has its own, since paths are relative to the caller. */
export function jestObjects(parts: JestParts): (from: string) => Bag {
  const { major, mocker, modules, timers, rules } = parts;
  const shared = {
    ...timers.methods(),
    ...Object.fromEntries(FROM_MOCKER.map((name) => [name, (mocker[name] as Callable).bind(mocker)])),
    getSeed: () => parts.seed,
    isEnvironmentTornDown: parts.isTornDown,
    async isolateModulesAsync(work: () => unknown): Promise<void> {
      const end = modules.isolate();
      try {
        await work();
      } finally {
        end();
      }
    },
  };

  function create(from: string): Bag {
    const mockIn = (mode: Mode) =>
      function mock(specifier: string, factory?: () => unknown, options?: { virtual?: boolean }): void {
        if (mode === 'import' && typeof factory !== 'function') {
          throw new JestError('BAD_ARGUMENT', '`unstable_mockModule` must be passed a mock factory');
        }
        const virtual = factory !== undefined && options?.virtual === true;
        modules.mock(mode, { specifier, from, factory, site: captureSite(3, mock) }, virtual);
      };
    const mock = mockIn('require');
    const unmock = (specifier: string): void => modules.unmock('require', specifier, from);
    const setAutomock = (on: boolean) => (): void => {
      modules.automock = on;
    };
    const generate = (specifier: string): unknown => modules.generate(specifier, from);
    const chaining: Record<string, (...values: never[]) => unknown> = {
      mock,
      doMock: mock,
      unmock,
      dontMock: unmock,
      setMock: (specifier: string, value: unknown) => mock(specifier, () => value),
      deepUnmock: (specifier: string) => modules.unmock('require', specifier, from, true),
      unstable_mockModule: mockIn('import'),
      enableAutomock: setAutomock(true),
      autoMockOn: setAutomock(true),
      disableAutomock: setAutomock(false),
      autoMockOff: setAutomock(false),
      resetModules: parts.resetModules,
      isolateModules(work: () => unknown) {
        const end = modules.isolate();
        try {
          work();
        } finally {
          end();
        }
      },
      clearAllMocks: () => mocker.clearAllMocks(),
      resetAllMocks: () => mocker.resetAllMocks(),
      restoreAllMocks: () => mocker.restoreAllMocks(),
      useFakeTimers: (config?: FakeTimersConfig) => timers.useFake(config),
      useRealTimers: () => timers.useReal(),
      setTimeout: (timeout: number) => Object.assign(rules, { timeout: timeout || rules.timeout }),
      retryTimes(count: number, options?: Partial<FileRules>) {
        rules.retries = Number.parseInt(String(count), 10) || 0;
        rules.retryImmediately = major >= 30 && options?.retryImmediately;
        rules.waitBeforeRetry = major >= 30 ? options?.waitBeforeRetry : undefined;
      },
      ...(major >= 30 && {
        unstable_unmockModule: (specifier: string) => modules.unmock('import', specifier, from),
        onGenerateMock: (change: ModuleMocks['onGenerate'][number]) => modules.onGenerate.push(change),
      }),
    };
    const jest: Bag = {
      ...shared,
      requireActual: (specifier: string) => modules.requireActual(specifier, from),
      requireMock: (specifier: string) => modules.requireMock(specifier, from),
      createMockFromModule: generate,
      ...(major < 30 && { genMockFromModule: generate }),
    };
    for (const [name, method] of Object.entries(chaining)) {
      jest[name] = (...values: never[]) => {
        method(...values);
        return jest;
      };
    }
    return jest;
  }

  const made = new Map<string, Bag>();
  return (from) => {
    const jest = made.get(from) ?? create(from);
    made.set(from, jest);
    return jest;
  };
}
