import type { FileResult, Summary, TestStatus } from './results.js';

/** Part `index` of `total`, counted from 1. */
export interface Shard {
  index: number;
  total: number;
  /** A digest of the whole suite's file list, alike in all shards of one run. */
  suite: string;
}

/**
 * What a run tells its reporters; each event survives JSON. Files run side by side, so their events
 * interleave. A run that stops early still sends `run:end`, without a `file:end` for every file.
 */
export type RunEvent =
  | {
      type: 'run:start';
      /** The absolute path that files and places are relative to. */
      root: string;
      /** In the order in which a report lists them, which does not depend on the order of running. */
      files: string[];
      /** The project of each of `files`, by position, or `''`. Absent if no project has a name. */
      projects?: string[];
      /** ISO 8601. */
      startedAt: string;
      shard?: Shard;
    }
  | { type: 'file:start'; file: string; project?: string }
  /** For live progress only: a late failure can still turn this status into `failed`. */
  | { type: 'test:end'; file: string; project?: string; name: string; status: TestStatus }
  /** The final verdicts of a file's tests. */
  | ({ type: 'file:end' } & FileResult)
  /** Text for people about the whole run, such as a coverage table. It comes before `run:end`. */
  | { type: 'run:note'; text: string }
  /** A shard's coverage, for `tapstack merge` to add up. Its content is no part of the contract. */
  | { type: 'run:coverage'; coverage: unknown }
  | ({ type: 'run:end' } & Summary);

/** Gets each event once the one before it has been dealt with. A throw or a rejection fails the run. */
export interface Reporter {
  report(event: RunEvent): void | Promise<void>;
}
