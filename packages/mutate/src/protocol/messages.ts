// What the host and the worker extension tell each other about one run of a test file.

export const EXTENSION = 'mutation';

export interface ExtensionOptions {
  /** The absolute paths of the files to compile with their mutants. */
  files: string[];
}

/** The first run of a file has no order, and notes what its tests reach. */
export interface TrialOrder {
  /** A control has none. */
  mutant: { file: string; number: number } | undefined;
  /** How many steps the whole file took with no mutant. */
  usualSteps: number;
}

export interface ModuleReach {
  file: string;
  /** It stays loaded from one test file to the next. */
  kept: boolean;
  /** The sites that ran outside any test: as modules loaded, or in the hook of a group. */
  outside: number[];
  byTest: [id: string, sites: number[]][];
}

export interface Reach {
  steps: number;
  modules: ModuleReach[];
}

export interface Observed {
  /** Only from a file's first run. */
  reach?: Reach;
  /** The digest of each mutated module's source, by its path. */
  hashes: Record<string, string>;
  /** The mutant's code ran. */
  ran: boolean;
  /** For each test that was stopped in endless work, what that was. The file's own work has the id `''`. */
  stopped: [id: string, reason: string][];
  /** The tests that were ended early, because they waited for what could never happen. */
  stalled: string[];
}
