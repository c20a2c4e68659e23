import type { Sink } from './check.js';

/** What the user asked of this run, as far as it concerns plugins. */
export interface RunSettings {
  /** `--update`: stored values may be rewritten. */
  readonly update: boolean;
}

/** A test file at its end. A failed check fails the file, and a note is always shown to the user. */
export interface FileScope extends Sink {
  /** The absolute path. */
  readonly file: string;
  /** Every test of the file ran in this process: none was filtered out, skipped or cut short. */
  readonly whole: boolean;
  /** Nothing in the file has failed so far. */
  readonly passed: boolean;
}

/** One test, as a plugin sees it. The runner awaits what each step returns. */
export interface TestScope extends Sink {
  readonly name: string;
  /** The names of the groups and the test, joined by ` > `. A repeat within a file ends in ` (2)`, ` (3)` … */
  readonly id: string;
  /** The test file's absolute path. */
  readonly file: string;
  readonly settings: RunSettings;
  /** Other tests of the process may be running too, so a plugin must not change what they share. */
  readonly concurrent?: boolean;
  /** Runs after `afterEach`, newest first. */
  teardown(step: () => unknown): void;
  /** Runs after the teardowns, in the order of the plugins. */
  onEnd(step: () => unknown): void;
  /** Runs after the file's last `afterAll`. A function that several tests pass runs once. */
  onFileEnd(step: (file: FileScope) => unknown): void;
  /** Is asked, before the teardowns, for a sentence that explains why the test passed its time limit. */
  onTimeout(explain: () => string | undefined): void;
  /** Does the code that is running now belong to this test? */
  isCurrent(): boolean;
  /** Ends the test; no catch can undo it. */
  stop(): never;
}

/** Is called as each test starts. What it returns joins `t`. */
export type Plugin<Added extends object> = ((test: TestScope) => Added) & {
  /** Runs last in each file that declares a test with this plugin, even if none of them ran. */
  afterFile?(file: FileScope): unknown;
};
