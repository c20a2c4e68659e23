// Node's `fetch`, `Response` and `WebSocket` look their timers and classes up among the globals. In Jest those are not
// the tests' globals, so here they are told apart by who asks.
import { callers } from '@tapstack/runner/extension';
import type { Bag, Callable } from '../libraries/types.js';
import type { GlobalChanges } from './global-changes.js';

const TIMERS = [
  'setTimeout',
  'clearTimeout',
  'setInterval',
  'clearInterval',
  'setImmediate',
  'clearImmediate',
  'queueMicrotask',
];
const globals = globalThis as Bag;
const REAL = new Map(TIMERS.map((name) => [name, globals[name] as Callable]));
const { moduleLoadList } = process as unknown as { moduleLoadList: string[] };
const UNDICI = 'internal/deps/undici/undici';

const guarded = new WeakSet<object>();
let seen = { modules: 0, undici: false };

/** Spares the suites that never use it a look at the stack for each timer. */
function isUndiciLoaded(): boolean {
  if (!seen.undici && seen.modules < moduleLoadList.length)
    seen = { modules: moduleLoadList.length, undici: moduleLoadList.includes(`NativeModule ${UNDICI}`) };
  return seen.undici;
}

function isCalledByNode(callee: (...values: never[]) => unknown): boolean {
  return isUndiciLoaded() && callers(1, callee)[0]?.getFileName() === `node:${UNDICI}`;
}

/** Has Node's own code find these values, where a page has hidden or replaced them. */
export function keepGlobalsForNode(values: Map<string, unknown>, changes: GlobalChanges): void {
  for (const [name, nodes] of values) {
    const page = Object.getOwnPropertyDescriptor(globalThis, name);
    // Spies and fake clocks need the page's timers to be plain properties.
    if (page?.value === nodes || (page && REAL.has(name))) continue;
    const get = (): unknown => (isCalledByNode(get) ? nodes : page?.get ? page.get() : page?.value);
    const set = page?.set ?? ((value: unknown) => changes.set(name, value));
    changes.define(name, { get, set, enumerable: page?.enumerable === true });
  }
}

/** Has the timers that now stand in for Node's hand Node's own calls on to the real ones. */
export function keepTimersForNode(): void {
  for (const [name, real] of REAL) {
    const standIn = globals[name];
    if (typeof standIn !== 'function' || standIn === real || guarded.has(standIn)) continue;
    const apply = (target: Callable, self: unknown, values: unknown[]): unknown => {
      return Reflect.apply(isCalledByNode(apply) ? real : target, self, values);
    };
    const guard = new Proxy(standIn as Callable, { apply });
    guarded.add(guard);
    globals[name] = guard;
  }
}
