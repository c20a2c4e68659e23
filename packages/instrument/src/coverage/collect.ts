import type { Loader, Unit } from '@tapstack/loader/internal';
import { COUNTERS } from '@tapstack/loader/internal';
import { digest } from '../digest.js';
import type { Counts } from './counts.js';
import { instrument } from './instrument.js';

interface Tally {
  file: string;
  hash: string;
  counters: Float64Array;
}

function counterCount(code: string): number {
  let count = 0;
  for (const [, index] of code.matchAll(new RegExp(`${COUNTERS}\\[(\\d+)\\]`, 'g'))) {
    count = Math.max(count, Number(index) + 1);
  }
  return count;
}

function drain({ file, hash, counters }: Tally): Counts[] {
  const hits: number[] = [];
  for (let index = 0; index < counters.length; index++) {
    if (counters[index] !== 0) hits.push(index, counters[index] as number);
  }
  counters.fill(0);
  return hits.length > 0 ? [{ file, hash, hits }] : [];
}

/** Counts what runs in the modules that the loader loads from now on. `take` gives what is new since the last call. */
export function startCoverage(loader: Loader): { take(): unknown } {
  // Every copy of a module counts in one array, which outlives its unit as a shared module's functions do.
  const tallies = new Map<string, Tally>();
  const ofUnit = new WeakMap<Unit, Float64Array>();
  loader.measureWith({
    instrument,
    countersFor(unit) {
      let counters = ofUnit.get(unit);
      if (!counters) {
        const { file } = unit;
        const hash = digest(unit.source);
        counters = tallies.get(hash + file)?.counters ?? new Float64Array(counterCount(unit.compiled.code));
        if (counters.length > 0) tallies.set(hash + file, { file, hash, counters });
        ofUnit.set(unit, counters);
      }
      return counters;
    },
  });
  return { take: () => [...tallies.values()].flatMap(drain) };
}
