// What the supervisor and its children tell each other.
import type { Entry, Problem, TestInfo, TestStatus } from '@tapstack/contracts';

/** The descriptor on which a child reads its jobs and says that one is done. */
export const CONTROL_FD = 3;
/** The descriptor of the file to which a child appends its messages. */
export const JOURNAL_FD = 4;
/** Stands for the file itself where a message names a test by its index. */
export const FILE = -1;

export interface Selection {
  grep?: { source: string; flags: string } | undefined;
  tags?: string[] | undefined;
  kind?: TestInfo['kind'] | undefined;
  lines?: number[] | undefined;
  /** The tests that failed last time. */
  ids?: string[] | undefined;
}

/** How the tests of a file are judged. */
export interface Rules {
  timeoutScale: number;
  leaks: 'fail' | 'warn' | 'off';
  bail: boolean;
  update: boolean;
  ci: boolean;
  /** Declare the tests, and run none. */
  list: boolean;
}

/** Is sent before the first job of each run. */
export interface Settings extends Rules {
  root: string;
  cacheDir: string;
  shared: string[];
  preload: string[];
  coverage: boolean;
  profileFolder: string | undefined;
  watch: boolean;
}

export interface Job {
  settings?: Settings | undefined;
  file: string;
  selection: Selection;
  /** The first test to run: later than 0 where an earlier process had to be stopped. */
  from: number;
  /** The process will run no other file. */
  alone: boolean;
  /** The supervisor wants to be woken when it is done. */
  rings?: boolean;
}

export interface ListedTest extends TestInfo {
  id: string;
}

/** What a child is busy with, which is what gets the blame if it never comes back. */
export interface Phase {
  type: 'phase';
  /** The subject of a sentence, where it isn't the test. */
  what?: string;
  /** The tests that depend on it: `from` up to, but without, `to`. */
  from: number;
  to: number;
  since: number;
  /** In milliseconds; 0 under a debugger. */
  limit: number;
}

export type Message =
  | Phase
  | { type: 'tests'; tests: ListedTest[] }
  /** A string is a check that passed. */
  | { type: 'entries'; index: number; entries: (Entry | string)[] }
  | { type: 'output'; index: number; text: string }
  /** Leaks so far, which count only if the process doesn't live to judge them. It replaces the last such list. */
  | { type: 'leaks'; leaks: [index: number, leak: Problem][] }
  | { type: 'done'; index: number; status: TestStatus; reason?: string | undefined; ms: number }
  | FileEnd;

export interface FileEnd {
  type: 'end';
  /** The process is unfit for another job. */
  retire: boolean;
  /** A dependency wants to clean up when the process exits. */
  exitListeners: boolean;
  reached?: string[] | undefined;
  coverage?: unknown;
}
