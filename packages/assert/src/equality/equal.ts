import { Comparison } from './comparison.js';

/** Deep and strict equality. `wanted` may hold matchers at any depth. */
export function equal(found: unknown, wanted: unknown): boolean {
  return Object.is(found, wanted) || new Comparison(false).run(found, wanted);
}

/** As `equal`, but only the keys that `wanted` has count, at any depth. */
export function isLike(found: unknown, wanted: unknown): boolean {
  return new Comparison(true).run(found, wanted);
}
