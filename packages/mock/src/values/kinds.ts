import { isClassSource, unpatched } from '@tapstack/assert/internal';
import {
  apply,
  type Callable,
  getOwnPropertyDescriptor,
  isObject,
  ownKeys,
  prototypeChain,
  sourceOf,
} from '../reflection.js';
import { FIELD_REFERENCE, IDENTITY } from '../symbols.js';

const objectToString = Object.prototype.toString;

/** `Map`, `Date`, `Uint8Array` and so on, whichever realm made the object. */
export function tagOf(object: object): string {
  return apply(objectToString, object, []).slice(8, -1);
}

/** Does it make instances of its own? One that is written as a function shows that by its prototype. */
export function isClass(fn: Callable): boolean {
  if (isClassSource(sourceOf(fn))) return true;
  const { prototype } = fn;
  if (!isObject(prototype)) return false;
  return prototypeChain(prototype).length > 1 || ownKeys(prototype).some((key) => key !== 'constructor');
}

/** What TypeScript, esbuild, Babel and swc turn the body of an async function into. */
const COMPILED_ASYNC =
  /^[^{]*(?:\{\s*return|=>)\s+(?:\(0, *)?(?:\w+\.)?(?:__awaiter|__async|_asyncToGenerator|_async_to_generator)\b/;

/** Whether a function is declared `async`, also where a compiler has rewritten it. */
export function isAsync(fn: Callable): boolean {
  return tagOf(unpatched(fn) as Callable) === 'AsyncFunction' || COMPILED_ASYNC.test(sourceOf(fn));
}

/** The name of a mock, a stub or anything else that is equal only to itself. */
export function identityOf(object: object): string | undefined {
  const identity = (object as { [IDENTITY]?: unknown })[IDENTITY];
  if (!identity) return undefined;
  return typeof identity === 'string' ? identity : '{…}';
}

export function isFieldReference(value: unknown): value is { value: unknown } {
  try {
    return isObject(value) && FIELD_REFERENCE in value;
  } catch {
    // A deleted reference throws at any touch.
    return false;
  }
}

/** A field reference stands for its value; anything else for itself. */
export function dereference(value: unknown): unknown {
  return isFieldReference(value) ? value.value : value;
}

export function enumerableKeys(object: object): (string | symbol)[] {
  const symbols = Object.getOwnPropertySymbols(object);
  if (symbols.length === 0) return Object.keys(object);
  return [
    ...Object.keys(object),
    ...symbols.filter((key) => getOwnPropertyDescriptor(object, key)?.enumerable),
  ];
}
