// Calls a test's or a hook's function in the ways that Jest allows.
import { isThenable } from '@tapstack/inlined/is-thenable';
import type { Callable } from '../libraries/types.js';
import { JestError } from '../problems/jest-error.js';

const { inspect, types } = process.getBuiltinModule('node:util');

const shown = (value: unknown): string => inspect(value, { depth: 3 });

function callWithDone(fn: Callable, context: object): Promise<void> {
  return new Promise((resolve, reject) => {
    let calls = 0;
    let settled = false;
    let returned: unknown;
    function done(reason?: unknown): void {
      if (++calls > 1 && !settled) {
        const error = new JestError(
          'BAD_ARGUMENT',
          'Expected done to be called once, but it was called multiple times.',
        );
        reject(error);
        throw error;
      }
      const isError = typeof reason === 'object' && reason !== null && 'stack' in reason;
      const failure = !reason || isError ? reason : new Error(`Failed: ${shown(reason)}`);
      // By then a function that called `done` at once has returned.
      Promise.resolve().then(() => {
        const wasSettled = settled;
        settled = true;
        if (failure && wasSettled) throw failure;
        if (returned !== undefined) {
          const advice = "Test functions cannot both take a 'done' callback and return something.";
          reject(new JestError('BAD_DECLARATION', `${advice} It returned ${shown(returned)}.`));
        } else if (failure) reject(failure);
        else resolve();
      });
    }
    returned = fn.call(context, done);
  });
}

/** A generator's `yield` is an `await`, also of an array of promises. */
async function drive(generator: Generator): Promise<void> {
  let step = generator.next();
  while (!step.done) {
    const pending = Array.isArray(step.value) ? Promise.all(step.value) : Promise.resolve(step.value);
    step = await pending.then(
      (value) => generator.next(value),
      (error) => generator.throw(error),
    );
  }
}

export function takesDone(fn: Callable): boolean {
  return fn.length > 0;
}

/** Gives a promise if the function is not over when it returns. */
export function call(fn: Callable, context: object, kind: 'test' | 'hook'): unknown {
  if (takesDone(fn)) return callWithDone(fn, context);
  const returned = fn.call(context);
  if (types.isGeneratorObject(returned) && Symbol.iterator in returned) return drive(returned);
  if (isThenable(returned)) return returned;
  if (returned === undefined || kind === 'hook') return undefined;
  throw new JestError(
    'BAD_DECLARATION',
    `Test functions can only return a Promise or undefined. It returned ${shown(returned)}.`,
  );
}

/**
 * Lets promise callbacks run, but no timer. jest-circus awaits its listeners around each hook and test, and
 * suites have come to rely on short chains of promises settling in that gap.
 */
export async function pause(ticks: number): Promise<void> {
  for (let tick = 0; tick < ticks; tick++) await undefined;
}
