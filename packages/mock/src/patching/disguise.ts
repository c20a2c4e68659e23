import { apply, type Callable, defineProperty, hidden, isObject, ownKeys } from '../reflection.js';
import { ORIGINAL } from '../symbols.js';

const PROMISIFY = Symbol.for('nodejs.util.promisify.custom');

/** What Node's own promise form of `exec` and `execFile` does, but through the stand-in. */
function promiseOfOutput(standIn: Callable): Callable {
  return (...args) => {
    let child: unknown;
    const promise = new Promise((resolve, reject) => {
      const done = (error: unknown, stdout: unknown, stderr: unknown): void => {
        if (!error) resolve({ stdout, stderr });
        else reject(isObject(error) ? Object.assign(error, { stdout, stderr }) : error);
      };
      child = apply(standIn, undefined, [...args, done]);
    });
    return Object.assign(promise, { child });
  };
}

/** Makes a function answer as the real one does to what frameworks ask: its name, arity, statics and instances. */
export function disguise(fn: Callable, original: Callable): void {
  defineProperty(fn, ORIGINAL, { value: original });
  if (fn.name !== original.name) defineProperty(fn, 'name', { value: original.name });
  if (fn.length !== original.length) defineProperty(fn, 'length', { value: original.length });
  if (original.prototype) fn.prototype = original.prototype;
  if (!original.prototype && ownKeys(original).length <= 2) return;
  Object.setPrototypeOf(fn, original);
  if (!(PROMISIFY in original)) return;
  // Inherited, it would let util.promisify go round the mock.
  defineProperty(
    fn,
    PROMISIFY,
    hidden(/^exec(?:File)?$/.test(original.name) ? promiseOfOutput(fn) : undefined),
  );
}

/** Whether a function has no prototype and no enumerable members, so that only its name and length need copying. */
export function isBare(original: Callable): boolean {
  for (const _ in original) return false;
  return !original.prototype;
}
