import type { Packages, WorkerState } from './packages.js';
import { type FakeTime, type Patience, waitFor, waitUntil } from './polling.js';
import { timerMethods } from './timers.js';

export type Vi = FakeTime & Record<string, (...values: never[]) => unknown>;

/** `vi`, without the methods for modules, which the worker adds. */
export function createVi({ spy }: Packages, { config, metaEnv }: WorkerState): Vi {
  const vi = {} as Vi;
  const [globals, variables] = [
    new Map<PropertyKey, PropertyDescriptor | undefined>(),
    new Map<string, string | undefined>(),
  ];
  const original = { ...config };
  const setVariable = (name: string, value: string | undefined): unknown =>
    value === undefined ? delete process.env[name] : Reflect.set(process.env, name, value);
  const chained = {
    clearAllMocks: spy.clearAllMocks,
    resetAllMocks: spy.resetAllMocks,
    restoreAllMocks: spy.restoreAllMocks,
    stubGlobal(name: PropertyKey, value: unknown) {
      if (!globals.has(name)) globals.set(name, Object.getOwnPropertyDescriptor(globalThis, name));
      Object.defineProperty(globalThis, name, {
        value,
        writable: true,
        configurable: true,
        enumerable: true,
      });
    },
    unstubAllGlobals() {
      for (const [name, was] of globals)
        was ? Object.defineProperty(globalThis, name, was) : Reflect.deleteProperty(globalThis, name);
      globals.clear();
    },
    stubEnv(name: string, value: unknown) {
      if (!variables.has(name)) variables.set(name, process.env[name]);
      if (value === undefined) setVariable(name, value);
      else metaEnv[name] = value;
    },
    unstubAllEnvs() {
      for (const [name, was] of variables) setVariable(name, was);
      variables.clear();
    },
  } as Record<string, (...values: never[]) => unknown>;
  for (const [name, method] of Object.entries(chained)) {
    vi[name] = (...values) => {
      method(...values);
      return vi;
    };
  }
  return Object.assign(
    vi,
    timerMethods(vi, () => config.fakeTimers),
    {
      fn: spy.fn,
      spyOn: spy.spyOn,
      isMockFunction: spy.isMockFunction,
      mocked: (value: unknown) => value,
      defineHelper: (helper: unknown) => helper,
      hoisted: (factory: () => unknown) => factory(),
      waitFor: (callback: () => unknown, patience?: Patience) => waitFor(vi, callback, patience),
      waitUntil: (callback: () => unknown, patience?: Patience) => waitUntil(vi, callback, patience),
      setConfig: (changes: object) => void Object.assign(config, changes),
      resetConfig: () => void Object.assign(config, original),
    },
  );
}
