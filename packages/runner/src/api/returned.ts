import type { Outcome } from '../engine/policy.js';
import { RunnerError } from '../problems/errors.js';

/**
 * Vitest runs a function that a hook returns as its clean-up. Here it would be dropped, along with its
 * checks. One with a name or members is let through: `() => (send = t.mockFn())` returns it by the way.
 */
export function refuseCleanUp(outcome: Outcome): Outcome {
  const result = outcome.status === 'returned' ? outcome.value : undefined;
  if (typeof result !== 'function' || result.name !== '' || Reflect.ownKeys(result).length > 2)
    return outcome;
  const message =
    'It returned a function, which is never called. Clean up in t.teardown(), afterEach() or afterAll().';
  return { status: 'threw', thrown: new RunnerError('BAD_DECLARATION', message) };
}
