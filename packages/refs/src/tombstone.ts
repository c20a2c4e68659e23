import { invalid, RefError } from './errors.js';
import { type Called, callerOf, pathOf } from './place.js';
import { registry } from './registry.js';

interface Epitaph {
  className: string;
  createdAt: string;
  deletedAt: string;
  prototype: object | null;
}

const EPITAPH = Symbol.for('tapstack.refs.deleted');
const MOCK_METHODS = new Set<PropertyKey>(['$mock', '$assert', '$reset', '$restore']);

function useError({ className, createdAt, deletedAt }: Epitaph, use: string, called: Called): RefError {
  const error = new RefError(
    'REF_DELETED',
    `This ${className} was deleted, so ${use}. Delete it later, or ask validref() first.\n` +
      `  made:    ${pathOf(createdAt)}\n  deleted: ${pathOf(deletedAt)}\n  used:    ${pathOf(callerOf(called))}`,
  );
  Error.captureStackTrace(error, called);
  return error;
}

function get(epitaph: Epitaph, key: string | symbol): unknown {
  const label = `[deleted ${epitaph.className}]`;
  switch (key) {
    case EPITAPH:
      return epitaph;
    case Symbol.for('tapstack.identity'):
      return label;
    case Symbol.for('nodejs.util.inspect.custom'):
    case Symbol.toPrimitive:
    case 'toString':
      return () => label;
    case Symbol.dispose:
    case Symbol.asyncDispose:
      return () => {};
    case Symbol.iterator:
    case Symbol.asyncIterator:
      return function iterate(): never {
        throw useError(epitaph, "it can't be iterated", iterate);
      };
    case 'constructor':
      return epitaph.prototype?.constructor;
    // `await` asks for the first, and Node's printer for the second.
    case 'then':
    case 'href':
      return undefined;
  }
  if (typeof key === 'symbol') return undefined;
  throw useError(epitaph, `"${key}" can't be used`, get);
}

function set(epitaph: Epitaph, key: string | symbol): never {
  throw useError(epitaph, `"${String(key)}" can't be set`, set);
}

const tombstone: ProxyHandler<Epitaph> = {
  get,
  set,
  has: (_, key) => key === EPITAPH || key === Symbol.for('tapstack.identity'),
  ownKeys: () => [],
  getOwnPropertyDescriptor: () => undefined,
  // `instanceof` stays true, so a type guard leads to the error rather than to some other branch.
  getPrototypeOf: (epitaph) => epitaph.prototype,
};

/** A loop's references share one: for each new prototype V8 makes a shape that only a full collection frees. */
function tombstoneFor(epitaph: Epitaph): object {
  const key = epitaph.prototype ?? tombstone;
  const last = registry.lastTombstones.get(key);
  const written: Epitaph | undefined = last && Reflect.get(last, EPITAPH);
  if (last && written?.createdAt === epitaph.createdAt && written.deletedAt === epitaph.deletedAt)
    return last;
  const made = new Proxy(epitaph, tombstone);
  registry.lastTombstones.set(key, made);
  return made;
}

/** Whether the mock engine put this key on the object. */
export function isMockMethod(object: object, key: PropertyKey): boolean {
  return MOCK_METHODS.has(key) && !Object.prototype.propertyIsEnumerable.call(object, key);
}

/** Makes each later use of the instance throw. False if it has been frozen, and so can't be changed. */
export function bury(ref: object, className: string, createdAt: string, deletedAt: string): boolean {
  if (!Object.isExtensible(ref)) {
    registry.unmarked.add(ref);
    return false;
  }
  // Newest first is the order in which V8 deletes cheaply. A patched reference can still be asserted.
  for (const key of Reflect.ownKeys(ref).reverse()) {
    if (!isMockMethod(ref, key)) Reflect.deleteProperty(ref, key);
  }
  const prototype = Object.getPrototypeOf(ref);
  Object.setPrototypeOf(ref, tombstoneFor({ className, createdAt, deletedAt, prototype }));
  return true;
}

export function isObject(value: unknown): value is object {
  return (typeof value === 'object' && value !== null) || typeof value === 'function';
}

/** True from the moment that deleting begins. */
export function isDeleted(value: unknown): boolean {
  return isObject(value) && (EPITAPH in value || registry.closing.has(value) || registry.unmarked.has(value));
}

/** The error for a function that needed a live reference and got this. */
export function notLive(value: unknown, name: string, called: Called): RefError {
  if (!isDeleted(value)) return invalid(`${name}() needs a reference that newref() made`, value);
  const epitaph: Epitaph | undefined = Reflect.get(value as object, EPITAPH);
  const use = `${name}() can't take it`;
  return epitaph
    ? useError(epitaph, use, called)
    : new RefError('REF_DELETED', `This reference was deleted, so ${use}. Ask validref() first.`);
}
