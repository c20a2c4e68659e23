// What Jest's libraries see of the process. All of it is taken before any test runs.
import type { LibraryScope } from './library-loader.js';
import type { Bag } from './types.js';

/** The globals that a fake clock or a page replaces or hides. */
const NODE_GLOBALS = [
  'setTimeout',
  'clearTimeout',
  'setInterval',
  'clearInterval',
  'setImmediate',
  'clearImmediate',
  'queueMicrotask',
  'Date',
  'performance',
  'process',
  'Buffer',
  'URL',
  'URLSearchParams',
  'TextDecoder',
  'TextEncoder',
  'AbortController',
  'structuredClone',
  'window',
  'self',
];

/** graceful-fs is a copy of `fs`, which is all that is needed of it. The real one also patches Node's. */
function copyOfFs(): object {
  const fs = process.getBuiltinModule('node:fs');
  return Object.defineProperties({ gracefulify() {} }, Object.getOwnPropertyDescriptors(fs));
}

/** For `expect` and jest-snapshot, which Jest runs beside the tests: they see a test's globals. */
export function matcherScope(): LibraryScope {
  const fs = copyOfFs();
  return { globals: {}, modules: { 'graceful-fs': () => fs } };
}

/** For environments, jest-mock and the fake timers, which Jest runs outside: they see Node's globals. */
export function environmentScope(modules: LibraryScope['modules']): LibraryScope {
  const globals = Object.fromEntries(NODE_GLOBALS.map((name) => [name, (globalThis as Bag)[name]]));
  // Told that it fakes Node's own global object, Sinon would fake node:timers as well.
  const global = new Proxy(globals, {
    get: (own, key) => Reflect.get(key in own ? own : globalThis, key),
    has: (own, key) => key in own || key in globalThis,
  });
  // Jest's own makes a deep copy of `process` for a global object that no test will see.
  const installCommonGlobals = (target: Bag): Bag => Object.assign(target, { process: globals.process });
  return {
    globals: { ...globals, global },
    modules: {
      ...matcherScope().modules,
      'jest-util': (load) =>
        Object.defineProperties(
          {},
          {
            ...Object.getOwnPropertyDescriptors<object>(load()),
            installCommonGlobals: { value: installCommonGlobals, enumerable: true },
          },
        ),
      ...modules,
    },
  };
}
