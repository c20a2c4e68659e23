// Node's `fetch`, `Response` and `WebSocket` look their timers up among the globals. In Jest those are not the tests'
// globals, so they go on working under a fake clock and in a page.
import { callers } from '@tapstack/runner/extension';
import type { Bag, Callable } from '../libraries/types.js';

const NAMES = [
  'setTimeout',
  'clearTimeout',
  'setInterval',
  'clearInterval',
  'setImmediate',
  'clearImmediate',
  'queueMicrotask',
];
const globals = globalThis as Bag;
const REAL = new Map(NAMES.map((name) => [name, globals[name] as Callable]));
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

/** Has the timers that now stand in for Node's hand Node's own calls on to the real ones. */
export function keepTimersForNode(): void {
  for (const [name, real] of REAL) {
    const standIn = globals[name];
    if (typeof standIn !== 'function' || standIn === real || guarded.has(standIn)) continue;
    const apply = (target: Callable, self: unknown, values: unknown[]): unknown => {
      const isNodes = isUndiciLoaded() && callers(1, apply)[0]?.getFileName() === `node:${UNDICI}`;
      return Reflect.apply(isNodes ? real : target, self, values);
    };
    const guard = new Proxy(standIn as Callable, { apply });
    guarded.add(guard);
    globals[name] = guard;
  }
}
