import { digest, type Loader } from '@tapstack/loader/internal';
import type { Counts } from './counts.js';
import { instrument } from './instrument.js';
import { COUNTERS } from './plan.js';

interface Tally {
  file: string;
  hash: string;
  counters: Float64Array;
}

/** What is stored with an instrumented module. */
interface Meta {
  hash: string;
  size: number;
}

const TEST_FILE = /\.(?:test|spec)\.(?:[cm]?[jt]s|[jt]sx)$/;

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
  // Every copy of a module counts in one array, since the functions of an earlier copy may still be called.
  const tallies = new Map<string, Tally>();
  loader.addPlugin({
    name: 'coverage',
    cacheKey: COUNTERS,
    stage: 'instrument',
    appliesTo: ({ file }) => loader.isProjectFile(file) && !TEST_FILE.test(file) && !file.endsWith('.json'),
    transform(source, { file }) {
      // Flow, say, is left to a transformer. Its one counter tells the report of a file that it has to name.
      const { code, map, size } = instrument(file, source) ?? {
        code: `${source}\nconst ${COUNTERS}ran = ${COUNTERS}[0]++;`,
        size: 1,
      };
      return { code, ...(map && { map }), meta: { hash: digest(source), size } };
    },
    variables: {
      [COUNTERS]({ file }, meta) {
        if (!meta) return undefined;
        const { hash, size } = meta as Meta;
        const tally = tallies.get(hash + file) ?? { file, hash, counters: new Float64Array(size) };
        tallies.set(hash + file, tally);
        return tally.counters;
      },
    },
  });
  return { take: () => [...tallies.values()].flatMap(drain) };
}
