import type { Check, Detail } from './check.js';

/** A failure that no check made: a throw, a time-out, a leak, a crash. */
export interface Problem {
  kind: 'error';
  /** Stable, such as `TEST_TIMEOUT`. */
  code: string;
  message: string;
  detail?: Detail;
}

/** One thing that happened, in order. A `when` is the context of the entries after it, without the word. */
export type Entry =
  ({ kind: 'check' } & Check) | { kind: 'when'; text: string } | { kind: 'note'; text: string } | Problem;

/**
 * A weakness that another runner, or Node itself, would not count as a failure, such as a test without an
 * assertion. Reports list these under what the suite hides. With `--strict` each is a `Problem` instead.
 */
export interface Finding {
  /** Stable, such as `NO_CHECKS`. */
  code: string;
  message: string;
  /** The line to open, as `path:line:column`, relative to the run's root. */
  place?: string;
}

/** An earlier try of a test that was run again. */
export interface FailedAttempt {
  ms: number;
  entries: Entry[];
  output?: string;
}

export type TestStatus = 'passed' | 'failed' | 'skipped' | 'todo';

/** A test as it was declared. */
export interface TestInfo {
  name: string;
  /** The enclosing `describe` names, outermost first. */
  groups: string[];
  kind: 'unit' | 'integration';
  tags: string[];
  /** In the test file's source; 0 where it isn't known. */
  line: number;
}

export interface TestResult extends TestInfo {
  /** Unique in its file: the names of its groups and its own, joined by ` > `, with ` (2)` … after a repeat. */
  id?: string;
  status: TestStatus;
  /** Why it was skipped. */
  reason?: string;
  ms: number;
  entries: Entry[];
  /** What it printed on both streams. Where some was cut, a line in the text says how much. */
  output?: string;
  /** The tries that failed before the one reported here. A test that has some and passed is flaky. */
  attempts?: FailedAttempt[];
  findings?: Finding[];
}

export interface FileResult {
  /** Relative to the run's root, with forward slashes. */
  file: string;
  /** The name of its project, if that has one. Two projects may run the same file. */
  project?: string;
  /** The file was not run, since nothing that it depends on has changed. These are its stored results. */
  cached?: true;
  ms: number;
  /** In the order of declaration. Tests that a filter left out are absent. */
  tests: TestResult[];
  /** What belongs to no test. If any of it is a failure, the file counts as one more failed test. */
  entries: Entry[];
  /** What was printed outside its tests. */
  output?: string;
  findings?: Finding[];
}

/** Counts of tests. `skipped` includes the to-dos. */
export interface Summary {
  ok: boolean;
  passed: number;
  /** Failed tests, files with a failure of their own, and `problems`. */
  failed: number;
  skipped: number;
  ms: number;
  /** Failures of the run as a whole: a failed startup, an interruption, a missed coverage threshold. */
  problems: Problem[];
}
