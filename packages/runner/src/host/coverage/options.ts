export const COVERAGE_REPORTERS = [
  'text',
  'lcov',
  'html',
  'cobertura',
  'json',
  'json-summary',
  'clover',
  'text-summary',
] as const;
export type CoverageReporter = (typeof COVERAGE_REPORTERS)[number];

/** Each is the least percentage that must have run or, if negative, the most that may be left. */
export interface Thresholds {
  lines?: number | undefined;
  branches?: number | undefined;
  functions?: number | undefined;
  statements?: number | undefined;
}

/** Thresholds for some of the files. */
export interface PathThresholds extends Thresholds {
  /** A glob, file or folder. */
  path: string;
  /** Each file has to meet them, rather than all together. */
  perFile?: boolean | undefined;
  /** These files don't count toward the thresholds of the whole project. */
  separate?: boolean | undefined;
}

/** What `--coverage` measures, and what it writes. */
export interface CoverageOptions {
  /** Globs of the files to count, relative to the root. By default, every source file under it. */
  include?: string[];
  /** Globs of files not to count, besides tests and declarations. */
  exclude?: string[];
  /** Regular expressions for the absolute paths of more files not to count. */
  ignore?: string[];
  /** `false` leaves out the files that no test loaded. */
  all?: boolean;
  /** Where the reports go, relative to the root. The default is `coverage`. */
  folder?: string;
  /** The default is `text`, `lcov` and `html`. */
  reporters?: CoverageReporter[];
  /** For the whole project, and under `paths` for parts of it. The run fails below any of them. */
  thresholds?: Thresholds & { paths?: PathThresholds[] };
}
