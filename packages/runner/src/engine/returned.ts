import { RunnerError } from '../problems/errors.js';

/**
 * Vitest runs a function that a hook returns as its clean-up. Here it would be dropped, along with its
 * checks. One with a name or members is let through: `() => (send = t.mockFn())` returns it by the way.
 */
export function refuseCleanUp(result: unknown): void {
  if (typeof result !== 'function' || result.name !== '' || Reflect.ownKeys(result).length > 2) return;
  throw new RunnerError(
    'BAD_DECLARATION',
    'It returned a function, which is never called. Clean up in t.teardown(), afterEach() or afterAll().',
  );
}
