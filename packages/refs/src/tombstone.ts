import { invalid, RefError } from './errors.js';
import { type Called, callerOf } from './place.js';
import { registry } from './registry.js';

interface DeletionInfo {
  className: string;
  createdAt: string;
  deletedAt: string;
  prototype: object | null;
}

const DELETED = Symbol.for('tapstack.refs.deleted');
const MOCK_METHODS = new Set<PropertyKey>(['$mock', '$assert', '$reset', '$restore']);

function useError({ className, createdAt, deletedAt }: DeletionInfo, use: string, called: Called): RefError {
  const error = new RefError(
    'REF_DELETED',
    `This ${className} was deleted, so ${use}. Delete it later, or ask validref() first.\n` +
      `  made:    ${createdAt}\n  deleted: ${deletedAt}\n  used:    ${callerOf(called)}`,
  );
  Error.captureStackTrace(error, called);
  return error;
}

function get(info: DeletionInfo, key: string | symbol): unknown {
  const label = `[deleted ${info.className}]`;
  switch (key) {
    case DELETED:
      return info;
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
        throw useError(info, "it can't be iterated", iterate);
      };
    case 'constructor':
      return info.prototype?.constructor;
    // `await` asks for the first, and Node's printer for the second.
    case 'then':
    case 'href':
      return undefined;
  }
  if (typeof key === 'symbol') return undefined;
  throw useError(info, `"${key}" can't be used`, get);
}

function set(info: DeletionInfo, key: string | symbol): never {
  throw useError(info, `"${String(key)}" can't be set`, set);
}

const tombstone: ProxyHandler<DeletionInfo> = {
  get,
  set,
  has: (_, key) => key === DELETED || key === Symbol.for('tapstack.identity'),
  ownKeys: () => [],
  getOwnPropertyDescriptor: () => undefined,
  // `instanceof` stays true, so a type guard leads to the error rather than to some other branch.
  getPrototypeOf: (info) => info.prototype,
};

/** The prototype of a deleted instance. References from one loop share it: for each new prototype V8 makes a shape that only a full collection frees. */
function tombstoneFor(info: DeletionInfo): object {
  const key = info.prototype ?? tombstone;
  const last = registry.lastTombstones.get(key);
  const lastInfo: DeletionInfo | undefined = last && Reflect.get(last, DELETED);
  if (last && lastInfo?.createdAt === info.createdAt && lastInfo.deletedAt === info.deletedAt) return last;
  const made = new Proxy(info, tombstone);
  registry.lastTombstones.set(key, made);
  return made;
}

/** Whether the mock engine put this key on the object. */
export function isMockMethod(object: object, key: PropertyKey): boolean {
  return MOCK_METHODS.has(key) && !Object.prototype.propertyIsEnumerable.call(object, key);
}

/** Makes each later use of the instance throw. False if it has been frozen, and so can't be changed. */
export function markDeleted(ref: object, className: string, createdAt: string, deletedAt: string): boolean {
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
  return isObject(value) && (DELETED in value || registry.closing.has(value) || registry.unmarked.has(value));
}

/** The error for a function that needed a live reference and got this. */
export function notLive(value: unknown, name: string, called: Called): RefError {
  if (!isDeleted(value)) return invalid(`${name}() needs a reference that newref() made`, value);
  const info: DeletionInfo | undefined = Reflect.get(value as object, DELETED);
  const use = `${name}() can't take it`;
  return info
    ? useError(info, use, called)
    : new RefError('REF_DELETED', `This reference was deleted, so ${use}. Ask validref() first.`);
}
