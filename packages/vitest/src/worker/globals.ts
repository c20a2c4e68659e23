// The globals that Vitest's libraries expect of a worker, and those that a config asks for.
import { valueOfDefine } from '../project/define.js';
import type { Api } from './library.js';

const GLOBAL_API = [
  ...[
    'suite',
    'test',
    'describe',
    'it',
    'chai',
    'expect',
    'assert',
    'expectTypeOf',
    'assertType',
    'vitest',
    'vi',
  ],
  ...[
    'beforeAll',
    'afterAll',
    'beforeEach',
    'afterEach',
    'onTestFinished',
    'onTestFailed',
    'aroundEach',
    'aroundAll',
  ],
];

export function defineHidden(name: PropertyKey, value: unknown): void {
  Object.defineProperty(globalThis, name, { value, configurable: true, writable: true });
}

export function exposeApi(api: Api): void {
  for (const name of GLOBAL_API) if (api[name]) Reflect.set(globalThis, name, api[name]);
}

/** `expect` keeps its matchers in globals that it would define for good. These can be taken away after the file. */
export function defineMatcherTables(): void {
  const states = new WeakMap<object, unknown>();
  const tables = { matchers: Object.create(null), customEqualityTesters: [] };
  defineHidden(Symbol.for('matchers-object'), states);
  defineHidden(Symbol.for('asymmetric-matchers-object'), Object.create(null));
  Object.defineProperty(globalThis, Symbol.for('$$jest-matchers-object'), {
    configurable: true,
    get: () => ({ state: states.get(Reflect.get(globalThis, Symbol.for('expect-global'))), ...tables }),
  });
}

/**
 * Vitest's fake timers take Node's modules from here. Before version 5 they look as they load, when it isn't there
 * yet, and so leave `node:timers` real. React's `act` relies on that.
 */
export function defineNodeModules(): void {
  const { getBuiltinModule: builtIn } = process;
  defineHidden('__vitest_required__', {
    util: builtIn('node:util'),
    timers: builtIn('node:timers'),
    timersPromises: builtIn('node:timers/promises'),
    syncBuiltinESMExports: builtIn('node:module').syncBuiltinESMExports,
  });
}

/** Vite's `define`. As under Vitest these are globals, so that a test can stub them. */
export function applyDefines(define: Record<string, string>): void {
  for (const [name, code] of Object.entries(define)) {
    if (/^import\.meta\.\w+$/.test(name)) continue;
    const value = valueOfDefine(name, code);
    const path = name.replace(/^import\.meta\.env\./, 'process.env.').split('.');
    const last = path.pop() as string;
    let owner = globalThis as Record<string, unknown>;
    for (const key of path) {
      owner[key] ||= {};
      owner = owner[key] as Record<string, unknown>;
    }
    owner[last] = value;
  }
}

/** What the CSS that Vite has processed imports from its client. */
export const viteClient = {
  injectQuery: (id: string): string => id,
  createHotContext: () => new Proxy({}, { get: () => () => {} }),
  removeStyle(): void {},
  updateStyle(id: string, css: string): void {
    const page = Reflect.get(globalThis, 'document');
    if (!page) return;
    const style = page.createElement('style');
    style.setAttribute('type', 'text/css');
    style.setAttribute('data-vite-dev-id', id);
    style.textContent = css;
    page.head?.appendChild(style);
  },
};
