import { hookDisposers, remove } from './deleteref.js';
import { invalid, RefError } from './errors.js';
import { type Called, callerOf } from './place.js';
import { type Entry, openTask, registry } from './registry.js';
import { isDeleted } from './tombstone.js';

/** The instance itself. `using` takes it even if its class has no disposer. */
export type Ref<T> = T extends Disposable | AsyncDisposable ? T : T & Disposable;

export function classNameOf(instance: object): string {
  return Object.getPrototypeOf(instance)?.constructor?.name || 'object';
}

/** Closes what a failed construction opened. Errors are ignored, so that they don't hide the first failure. */
function abandon(close: () => unknown): void {
  try {
    Promise.resolve(close()).catch(() => {});
  } catch {}
}

function checkRegistrable(instance: object, className: string): void {
  if (registry.live.has(instance) || isDeleted(instance)) {
    throw new RefError(
      'REF_INVALID',
      `${className} handed out an instance that has been a reference before. Each reference needs a new instance.`,
    );
  }
  if (Object.isExtensible(instance)) return;
  const closable = instance as Partial<Disposable & AsyncDisposable>;
  abandon(() => (closable[Symbol.dispose] ?? closable[Symbol.asyncDispose])?.call(instance));
  throw new RefError(
    'REF_FROZEN',
    `A ${className} is frozen or sealed, so a use after deleting it couldn't be caught. Freeze its data rather than the instance.`,
  );
}

/** Lists an instance as a live reference of the running task and test. */
export function register<T extends object>(instance: T, createdAt: string): Ref<T> {
  const className = classNameOf(instance);
  checkRegistrable(instance, className);
  const entry: Entry = {
    id: ++registry.lastId,
    className,
    createdAt,
    ref: instance,
    task: openTask(registry.tasks?.getStore()),
    test: registry.currentTest?.(),
    kept: false,
    closed: undefined,
    disposersRun: undefined,
    ownDisposers: undefined,
  };
  hookDisposers(instance, entry);
  registry.live.set(instance, entry);
  entry.task?.entries.add(entry);
  entry.test?.add(entry);
  registry.parts?.push(entry);
  return instance as Ref<T>;
}

export function construct<T extends object>(
  Class: new (...args: never) => T,
  args: unknown[],
  called: Called,
): Ref<T> {
  if (typeof Class !== 'function' || !Class.prototype) throw invalid('newref() needs a class', Class);
  const place = callerOf(called);
  const outer = registry.parts;
  const parts: Entry[] = [];
  registry.parts = parts;
  try {
    const ref = register<T>(Reflect.construct(Class, args), place);
    if (outer) for (const part of parts) outer.push(part);
    return ref;
  } catch (error) {
    // No caller gets the instance, so none could delete the references that it made.
    for (const { ref, kept } of parts.toReversed()) {
      if (ref && !kept) abandon(() => remove(ref, place, Symbol.dispose));
    }
    throw error;
  } finally {
    registry.parts = outer;
  }
}

/** Makes an instance that lives until it is deleted: by `deleteref`, by `using`, or at the end of its task. */
export function newref<T extends object, Args extends unknown[]>(
  Class: new (...args: Args) => T,
  ...args: Args
): Ref<T> {
  return construct(Class, args, newref);
}
