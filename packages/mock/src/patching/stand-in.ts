import type { Method } from '../method/method.js';
import { shared } from '../process-state.js';
import { apply, type Callable, construct, defineProperty, hidden, isNative, ownKeys } from '../reflection.js';
import { ORIGINAL } from '../symbols.js';
import { isPlatform } from './platform.js';

const PROMISIFY = Symbol.for('nodejs.util.promisify.custom');

/** Joins a stand-in to its method. Once it is cut, code that kept the stand-in reaches the real function. */
export interface Link {
  method: Method | undefined;
}

/** Makes a function answer as the real one does to what frameworks ask: its name, arity, statics and instances. */
export function disguise(fn: Callable, original: Callable): void {
  defineProperty(fn, ORIGINAL, { value: original });
  defineProperty(fn, 'name', { value: original.name });
  defineProperty(fn, 'length', { value: original.length });
  if (original.prototype) fn.prototype = original.prototype;
  if (!original.prototype && ownKeys(original).length <= 2) return;
  Object.setPrototypeOf(fn, original);
  // Inherited, it would let util.promisify go round the mock.
  if (PROMISIFY in original) defineProperty(fn, PROMISIFY, hidden(undefined));
}

/** Might the engine itself, or Node on its behalf, call this function? */
export function belongsToPlatform(holder: object, original: Callable | undefined): boolean {
  return (
    original !== undefined &&
    (isPlatform(holder) || (isNative(original) && !original.name.startsWith('bound ')))
  );
}

/** The function that takes the place of `original`. Calls that it ignores go to the real one. */
export function createStandIn(link: Link, original: Callable | undefined, ignoresEngine: boolean): Callable {
  function standIn(this: unknown, ...args: unknown[]): unknown {
    const { method } = link;
    if (method && !(ignoresEngine && shared.busy)) return method.invoke(this, args, new.target, standIn);
    if (!original) return undefined;
    const target: unknown = new.target;
    return target
      ? construct(original, args, target === standIn ? original : new.target)
      : apply(original, this, args);
  }
  return standIn;
}
