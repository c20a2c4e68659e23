// What the host and its workers tell each other.
import type { Entry, Finding, Problem, TestInfo, TestStatus } from '@tapstack/contracts';

/** The descriptor on which a worker reads its jobs and says that one is done. */
export const CONTROL_FD = 3;
/** The descriptor of the file to which a worker appends its messages. */
export const JOURNAL_FD = 4;
/** The descriptor of a file that is empty until the host interrupts the run. */
export const INTERRUPT_FD = 5;
/** The descriptor of the output file again, not opened for appending: Windows can't truncate that kind. */
export const TRUNCATE_FD = 6;

/** A test's position among the chosen tests of its file. Unlike its name, it is the same in each process. */
export type TestId = number;
/** Stands for the file itself where a message names a test. */
export const FILE: TestId = -1;

/** Which of a file's tests to run. */
export interface Selection {
  grep?: { source: string; flags: string } | undefined;
  tags?: string[] | undefined;
  kind?: TestInfo['kind'] | undefined;
  lines?: number[] | undefined;
  /** Tests by their full names. If one of them is gone, the whole file runs. */
  ids?: string[] | undefined;
}

export type LeakRule = 'fail' | 'warn' | 'off';

/** How the tests of a file are run and judged. */
export interface Rules {
  timeoutScale: number;
  leaks: LeakRule;
  bail: boolean;
  update: boolean;
  ci: boolean;
  /** Declare the tests, and run none. */
  list: boolean;
  /** Findings are failures. */
  strict?: boolean | undefined;
  /** How often a failed test is run again, unless it says so itself. */
  retry?: number | undefined;
  /** Shuffles each file's tests. */
  seed?: number | undefined;
  /** The limit of a unit test that names none. */
  timeout?: number | undefined;
  checks?: 'required' | 'optional' | undefined;
  /** Packages whose timers and handles are no leaks. */
  allowLeaks?: string[] | undefined;
}

/** A worker requires `module` and calls its `createExtension(worker, options)`. */
export interface ExtensionSpec {
  name: string;
  module: string;
  options?: unknown;
}

export interface EnvironmentSpec {
  name: 'node' | 'jsdom' | 'happy-dom';
  options?: Record<string, unknown> | undefined;
}

/** What the files of one project share. It is sent before a worker's first job of each run. */
export interface Settings extends Rules {
  root: string;
  cacheDir: string;
  shared: string[];
  preload: string[];
  coverage: boolean;
  profileFolder: string | undefined;
  watch: boolean;
  /** No snapshot is written, whatever a config or a variable asks for. */
  readOnly?: boolean | undefined;
  project?: string | undefined;
  /** The tests' working directory, if it isn't the root. */
  cwd?: string | undefined;
  /** Set in the worker before anything loads. */
  env?: Record<string, string> | undefined;
  /** Node's flags, after those of the whole run. */
  nodeArgs?: string[] | undefined;
  environment?: EnvironmentSpec | undefined;
  extensions?: ExtensionSpec[] | undefined;
}

/** Where a file goes on after its process had to be replaced. */
export interface Resume {
  /** The tests that have their verdict. */
  finished: TestId[];
  /** For a test that is being retried: how many of its attempts have failed. */
  attempts: Record<TestId, number>;
  /** Runs concurrent tests one at a time, to find the one that took the process down. */
  serial: boolean;
}

export interface Job {
  settings?: Settings | undefined;
  file: string;
  selection: Selection;
  resume?: Resume | undefined;
  /** The process will run no other file. */
  alone: boolean;
  /** A small number from 1 that no other busy worker has, for a database or a port of its own. */
  workerId?: number;
  /** The host wants to be woken when this job is done. */
  notify?: boolean;
  /** For the worker's extensions. */
  data?: unknown;
}

export interface ListedTest extends TestInfo {
  id: string;
  /** How often it may be run again after a failure. */
  retry?: number;
}

/** What a worker is busy with, which gets the blame if the worker is never heard from again. */
export interface Phase {
  type: 'phase';
  /** Concurrent tests each have a lane. A phase replaces the last one of its lane. */
  lane: number;
  /** The subject of a sentence, where it isn't the test. */
  what?: string | undefined;
  /** The tests that depend on it. */
  tests: TestId[];
  since: number;
  /** In milliseconds; 0 is none. */
  limit: number;
  /** How much longer than its limit it may block the event loop. */
  allowance?: number | undefined;
}

/** Printed text. Of a long one, `cut` bytes between `head` and `tail` are left out. */
export interface Printed {
  head: string;
  cut?: number;
  tail?: string;
}

/** What finished tests have left behind. It counts only if the process dies, and replaces the last such message. */
export interface Unsettled {
  type: 'unsettled';
  leaks: [test: TestId, leak: Problem][];
  /** Tests with work in progress that may yet fail them. */
  tests: TestId[];
}

export type Message =
  | Phase
  /** Names the compiled code that runs, by which the host maps the stack of a stuck worker. */
  | { type: 'loader'; variant: string }
  | { type: 'lane-end'; lane: number }
  | { type: 'tests'; tests: ListedTest[] }
  /** A string is a check that passed. Attempts count from 0. */
  | { type: 'entries'; test: TestId; attempt: number; entries: (Entry | string)[] }
  | { type: 'finding'; test: TestId; attempt: number; finding: Finding }
  | ({ type: 'output'; test: TestId } & Printed)
  | Unsettled
  /** The test's latest attempt failed, and another will follow. */
  | { type: 'retry'; test: TestId; ms: number }
  | { type: 'done'; test: TestId; status: TestStatus; reason?: string | undefined; ms: number }
  /** The file has left its core idle for a moment. Repeated for as long as it does. */
  | { type: 'waiting' }
  /** The worker has seen the interruption, and is cleaning up. */
  | { type: 'interrupted' }
  | FileEnd;

export interface FileEnd {
  type: 'end';
  /** The process can run another file. */
  reusable: boolean;
  /** Work of an earlier file acted during this one, so its results don't count. */
  disturbed: boolean;
  /** A module that stays loaded wants to clean up when the process exits. */
  exitListeners: boolean;
  /** What each extension's `collect` gave, by the extension's name. */
  collected: Record<string, unknown>;
}
