import type { Method } from '../method/method.js';
import { shared } from '../process-state.js';
import { apply, type Callable, construct, defineProperty, hidden, isNative, ownKeys } from '../reflection.js';
import { ORIGINAL } from '../symbols.js';
import { ofLength } from './of-length.js';
import { isPlatform } from './platform.js';

const PROMISIFY = Symbol.for('nodejs.util.promisify.custom');

/** Makes a function answer as the real one does to what frameworks ask: its name, arity, statics and instances. */
export function disguise(fn: Callable, original: Callable): void {
  defineProperty(fn, ORIGINAL, { value: original });
  defineProperty(fn, 'name', { value: original.name });
  if (fn.length !== original.length) defineProperty(fn, 'length', { value: original.length });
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

/** Joins a stand-in to its method. While there is none, code that kept the stand-in reaches the real function. */
export class Link {
  method: Method | undefined;
  /** The function that takes the place of the real one, with its `length`. */
  readonly standIn: Callable;
  readonly #original: Callable | undefined;
  readonly #ignoresEngine: boolean;

  constructor(original: Callable | undefined, ignoresEngine: boolean) {
    this.#original = original;
    this.#ignoresEngine = ignoresEngine;
    this.standIn = ofLength(original?.length ?? 0, this);
  }

  take(self: unknown, args: unknown[], newTarget: Callable | undefined): unknown {
    const { method, standIn } = this;
    if (method && !(this.#ignoresEngine && shared.busy)) return method.invoke(self, args, newTarget, standIn);
    const original = this.#original;
    if (!original) return undefined;
    return newTarget
      ? construct(original, args, newTarget === standIn ? original : newTarget)
      : apply(original, self, args);
  }
}
