import { Comparison } from './comparison.js';
import { Fingerprints } from './fingerprint.js';
import { pairUp } from './pairing.js';

/** Deep and strict equality. `wanted` may hold matchers at any depth. */
export function equal(found: unknown, wanted: unknown): boolean {
  return Object.is(found, wanted) || new Comparison(false).run(found, wanted);
}

/** As `equal`, but only the keys that `wanted` has count, at any depth. */
export function isLike(found: unknown, wanted: unknown): boolean {
  return new Comparison(true).run(found, wanted);
}

/** The wanted members that no found one equals, pairing them one to one. Past `mostMissing`, the rest count as missing untried. */
export function missingMembers(
  found: readonly unknown[],
  wanted: readonly unknown[],
  mostMissing: number,
): unknown[] {
  const rules = {
    fingerprints: new Fingerprints(),
    loose: false,
    mostUnpaired: mostMissing,
    fits: equal,
    mustFit: equal,
  };
  const paired = new Set(pairUp(found, wanted, rules));
  return wanted.filter((_, at) => !paired.has(at));
}
