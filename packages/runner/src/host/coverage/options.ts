export type CoverageReporter = 'text' | 'lcov' | 'html';

/** What `--coverage` measures, and what it writes. */
export interface CoverageOptions {
  /** Globs of the files to count, relative to the root. By default, every source file under it. */
  include?: string[];
  /** Globs of files not to count, besides tests and declarations. */
  exclude?: string[];
  /** Where the lcov and HTML reports go, relative to the root. The default is `coverage`. */
  folder?: string;
  /** The default is all three. */
  reporters?: CoverageReporter[];
  /** Percentages of the whole project. The run fails below any of them. */
  thresholds?: { lines?: number; branches?: number; functions?: number };
}
