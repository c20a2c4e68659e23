import { digest, type LoaderPlugin, library } from '@tapstack/loader/internal';
import { ACTIVE, planMutants, REACHED, STEP } from './plan.js';

/** A module as it was compiled. */
export interface MutatedModule {
  file: string;
  /** The digest of its source. */
  hash: string;
  /** How many mutants it holds. */
  size: number;
}

/** What mutated modules ask as they start to run. */
export interface Switches {
  /** The number of the module's mutant that is switched on, or -1. */
  active(module: MutatedModule): number;
  /** The module counts in it how often each site runs. */
  reached(module: MutatedModule): Float64Array;
  /** Is called for each turn of a loop and each run of the active mutant. It may throw to end them. */
  step(isMutant?: 1): true;
}

/**
 * Compiles each of `files` once, with all of its mutants behind switches.
 *
 * @param version Changes when this package does.
 */
export function mutationPlugin(
  files: ReadonlySet<string>,
  version: string,
  switches: Switches,
): LoaderPlugin {
  const moduleOf = (file: string, meta: unknown): MutatedModule => ({ ...(meta as MutatedModule), file });
  return {
    name: 'mutation',
    cacheKey: version,
    stage: 'instrument',
    appliesTo: ({ file }) => files.has(file),
    transform(source, { file }) {
      const plan = planMutants(file, source);
      if (typeof plan === 'string') return undefined;
      const { default: MagicString } = library('magic-string');
      const text = new MagicString(source);
      for (const [offset, inserted] of plan.insertions) text.appendLeft(offset, inserted);
      const { mappings } = text.generateMap({ hires: 'boundary' });
      const meta = { hash: digest(source), size: plan.mutants.length };
      return { code: text.toString(), map: mappings, meta };
    },
    variables: {
      [ACTIVE]: ({ file }, meta) => meta && switches.active(moduleOf(file, meta)),
      [REACHED]: ({ file }, meta) => meta && switches.reached(moduleOf(file, meta)),
      [STEP]: () => switches.step,
    },
  };
}
