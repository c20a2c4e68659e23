import { explain, matches, show } from '@tapstack/assert/internal';
import type { Detail } from '@tapstack/contracts';
import { dereference } from '../values/kinds.js';

type Args = readonly unknown[];

/** How many arguments get a check: the expected ones, and any further ones short of trailing `undefined`s. */
export function judgedLength(found: Args, wanted: Args): number {
  let length = found.length;
  while (length > wanted.length && found[length - 1] === undefined) length--;
  return Math.max(length, wanted.length);
}

function fits(found: Args, wanted: Args, index: number): boolean {
  if (index >= wanted.length) return found[index] === undefined;
  try {
    return Object.is(found[index], wanted[index]) || matches(dereference(found[index]), wanted[index]);
  } catch {
    // The code under test must not see what a predicate throws; `explainMiss` reports it.
    return false;
  }
}

export function allFit(found: Args, wanted: Args): boolean {
  const length = judgedLength(found, wanted);
  for (let index = 0; index < length; index++) if (!fits(found, wanted, index)) return false;
  return true;
}

/** The indexes of the wrong arguments; nothing if all are right. */
export function findMisses(found: Args, wanted: Args): number[] | undefined {
  let misses: number[] | undefined;
  const length = judgedLength(found, wanted);
  for (let index = 0; index < length; index++) {
    if (fits(found, wanted, index)) continue;
    misses ??= [];
    misses.push(index);
  }
  return misses;
}

export function explainMiss(found: Args, wanted: Args, index: number): Detail {
  let value = found[index];
  try {
    value = dereference(value);
    if (index >= wanted.length) {
      const hint =
        'The call had more arguments than expect() lists. Add this one, or match.any() if it may be anything.';
      return { found: show(value), wanted: 'no argument', hint };
    }
    matches(value, wanted[index]);
  } catch (error) {
    return {
      found: show(value),
      wanted: show(wanted[index]),
      hint: `Comparing them threw ${show(error, 200)}.`,
    };
  }
  const detail = explain(value, wanted[index]);
  return index < found.length ? detail : { wanted: detail.wanted, found: 'no argument' };
}
