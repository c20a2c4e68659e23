import { isThenable } from '@tapstack/inlined/is-thenable';
import { type Failure, RefError } from './errors.js';
import { type Called, callerOf } from './place.js';
import { type Entry, registry } from './registry.js';
import { isDeleted, markDeleted, notLive } from './tombstone.js';

/** What deleting gives: a promise where the class has only `Symbol.asyncDispose`. */
export type Deletion<T> = T extends Disposable
  ? undefined
  : T extends AsyncDisposable
    ? Promise<void>
    : undefined;

interface FailedDeletion extends Failure {
  entry: Entry;
}

/** `using` calls it to begin a deletion. During one, it stands for the class's own disposer. */
function hooked(ref: object, key: symbol, called: Called): unknown {
  const closing = registry.closing.get(ref);
  if (closing && !closing.disposersRun?.includes(key)) return runDisposer(ref, closing, key);
  return remove(ref, callerOf(called), key, runDisposer);
}

function dispose(this: object): unknown {
  return hooked(this, Symbol.dispose, dispose);
}

async function asyncDispose(this: object): Promise<void> {
  await hooked(this, Symbol.asyncDispose, asyncDispose);
}

const hooks = new Map<symbol, unknown>([
  [Symbol.dispose, dispose],
  [Symbol.asyncDispose, asyncDispose],
]);

/** Routes `using` and `await using` through deletion. A class that closes only asynchronously gets no `using`. */
export function hookDisposers(ref: object, entry: Entry): void {
  const closesLater = Symbol.asyncDispose in ref;
  for (const [key, hook] of hooks) {
    if (!(key in ref) && (closesLater || key === Symbol.asyncDispose)) continue;
    const own = Object.getOwnPropertyDescriptor(ref, key);
    if (own) entry.ownDisposers = (entry.ownDisposers ?? new Map()).set(key, own);
    Reflect.defineProperty(ref, key, { value: hook, writable: true, configurable: true });
  }
}

/** The instance's own property as it would be without our hook. */
export function unhooked(ref: object, entry: Entry, key: string | symbol): PropertyDescriptor | undefined {
  const isHooked = typeof key === 'symbol' && hooks.has(key) && ref === entry.ref;
  return isHooked ? entry.ownDisposers?.get(key) : Object.getOwnPropertyDescriptor(ref, key);
}

/** Runs the disposer that our hook stands in front of. */
function runDisposer(ref: object, entry: Entry, key: symbol): unknown {
  entry.disposersRun = [...(entry.disposersRun ?? []), key];
  const own = entry.ownDisposers?.get(key);
  const disposer = own
    ? (own.value ?? own.get?.call(ref))
    : Reflect.get(Object.getPrototypeOf(ref) ?? {}, key, ref);
  return typeof disposer === 'function' ? disposer.call(ref) : undefined;
}

/** Goes through the property, where a mock may have wrapped or replaced our hook. */
function callDisposer(ref: object, _: Entry, key: symbol): unknown {
  return Reflect.get(ref, key)?.call(ref);
}

/** Marks what an asynchronous disposer does, across its awaits. */
function asDisposer(run: () => unknown): unknown {
  registry.inDisposer ??= new (process.getBuiltinModule('node:async_hooks').AsyncLocalStorage)();
  return registry.inDisposer.run(true, async () => run());
}

function finish(ref: object, entry: Entry, place: string): void {
  registry.closing.delete(ref);
  if (registry.closing.size === 0) registry.inDisposer?.disable();
  entry.task?.entries.delete(entry);
  entry.test?.delete(entry);
  entry.ownDisposers = undefined;
  entry.closed = undefined;
  if (markDeleted(ref, entry.className, entry.createdAt, place)) return;
  throw new RefError(
    'REF_FROZEN',
    `The ${entry.className} made at ${entry.createdAt} was frozen or sealed afterwards. It is disposed of, ` +
      "but a later use of it can't be caught. Freeze its data rather than the instance.",
  );
}

/** Deletes a reference, with the preferred disposer if it has both. */
export function remove(
  ref: object,
  place: string,
  preferred: symbol,
  run = callDisposer,
): Promise<void> | undefined {
  const entry = registry.live.get(ref);
  if (!entry) {
    // A parent and a child that delete each other would wait for each other for ever.
    const closed = registry.closing.get(ref)?.closed;
    return closed && registry.inDisposer?.getStore() ? Promise.resolve() : closed;
  }
  registry.live.delete(ref);
  registry.closing.set(ref, entry);
  entry.ref = undefined;

  let result: unknown;
  try {
    const other = preferred === Symbol.dispose ? Symbol.asyncDispose : Symbol.dispose;
    const key = preferred in ref ? preferred : other;
    result = key === Symbol.dispose ? run(ref, entry, key) : asDisposer(() => run(ref, entry, key));
  } finally {
    if (!isThenable(result)) finish(ref, entry, place);
  }
  if (!isThenable(result)) return undefined;
  const done = Promise.resolve(result).finally(() => finish(ref, entry, place));
  const ignore = (): void => {};
  entry.closed = done.then(ignore, ignore);
  // A promise of its own, so that a failure nobody awaits is still an unhandled rejection.
  return done.then(ignore);
}

/** Deletes newest first and waits for each. Every disposer runs, whatever the others throw. */
export async function removeAll(entries: Iterable<Entry>, place: string): Promise<FailedDeletion[]> {
  const failures: FailedDeletion[] = [];
  for (const entry of [...entries].sort((a, b) => b.id - a.id)) {
    try {
      const closing = entry.ref ? remove(entry.ref, place, Symbol.asyncDispose) : entry.closed;
      if (closing) await closing;
    } catch (error) {
      failures.push({ who: `the ${entry.className} made at ${entry.createdAt}`, error, entry });
    }
  }
  return failures;
}

/**
 * Runs the reference's `Symbol.dispose`, or else its `Symbol.asyncDispose` (await the result then), and makes
 * each later use throw. Deleting twice is harmless.
 */
export function deleteref<T extends object>(ref: T): Deletion<T> {
  if (!registry.live.has(ref) && !isDeleted(ref)) throw notLive(ref, 'deleteref', deleteref);
  return remove(ref, callerOf(deleteref), Symbol.dispose) as Deletion<T>;
}
