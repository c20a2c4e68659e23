// The seam between the engine and a way of writing tests: tapstack's own, Vitest's or Jest's.
import type { Problem } from '@tapstack/contracts';
import type { Limit } from '../platform/limit.js';
import type { Log } from './log.js';
import type { Group, Skip, Test } from './tree.js';

/** How a step ended. The engine logs none of these: what they mean is for the policy to say. */
export type Outcome =
  | { status: 'returned'; value: unknown }
  | { status: 'threw'; thrown: unknown }
  /** It threw a stop signal, or was given up on after `cutShort`. The cause has been logged. */
  | { status: 'stopped' }
  /** It was still pending at the limit. */
  | { status: 'timedOut' };

/** Runs a policy's functions under a time limit, so that the work that they start has an owner. */
export interface Steps {
  readonly log: Log;
  /** Starts the limit for the steps that follow. It is scaled, and 0 is none. `what` names them, if not "The test". */
  limit(ms: number, what?: string): Limit;
  /** Gives a promise only if the step does. */
  step(step: () => unknown): Outcome | Promise<Outcome>;
  /** Calls a function as this owner, with no limit and no catch. */
  act<Result>(step: () => Result): Result;
  /** As `act`, for the rest of the running callback and what it awaits: for a library that calls the functions itself. */
  enter(): void;
}

/** One attempt at a test. It has failed if its log has a failure. */
export interface RunningTest<Data = unknown> extends Steps {
  readonly test: Test<Data>;
  /** How many attempts failed before this one. */
  readonly attempt: number;
  /** How a sentence names it. */
  readonly title: string;
  readonly place: string | undefined;
  /** Is aborted when a step is given up on, and when the run is interrupted. */
  readonly signal: AbortSignal;
  readonly ended: boolean;
  /** `cutShort` was called. */
  readonly wasCutShort: boolean;
  /** A step was given up on, and may still be running. */
  readonly abandoned: boolean;
  /** For the policy's own use. */
  state: unknown;
  /** Says that something that the test may be waiting for will never happen. It gets `ms`, or a second, to finish. */
  cutShort(ms?: number): void;
  /** Reports it as skipped, unless it fails. */
  skip(reason?: string): void;
  /** Words the timers and handles that it has made and not closed. */
  stillOpen(): string[];
}

/** A group with at least one test to run. Its log is the file's. */
export interface RunningGroup<Data = unknown> extends Steps {
  readonly group: Group<Data>;
  /** The tests beneath it that are to run. */
  readonly tests: readonly Test[];
  /** Runs its tests and groups. Until then, a crash fails its tests; afterwards, the file. */
  runChildren(): Promise<void>;
  /** Instead of `runChildren`. */
  failTests(failures: Problem[]): void;
  /** Instead of `runChildren`. */
  skipTests(reason?: string): void;
}

/** A file for a policy that orders hooks, tests and retries itself. Its own steps are for the groups' hooks. */
export interface RunningFile extends Steps {
  /** The tests to run in this process, in the order of declaration. One that gets no verdict fails. */
  readonly tests: ReadonlySet<Test>;
  /** No more tests may start: the run was interrupted, or has bailed out. */
  readonly mustStop: boolean;
  /** Concurrent tests have to run one at a time, to find the one that took the last process down. */
  readonly serial: boolean;
  /** The limit that starts whenever no test is running any more. */
  betweenTestsMs: number;
  /** `tests` fail if the process dies before the next limit starts. Without any, the file does. */
  limit(ms: number, what?: string, tests?: readonly Test[]): Limit;
  /** The group's children that have something to run, shuffled if they should be. */
  childrenOf(group: Group): (Group | Test)[];
  /** Starts an attempt, whose `limit` should be called next. Several may be open at once. */
  begin(test: Test): RunningTest;
  /** Resolves to whether it failed and another attempt is due. `retry` overrules the test's own count. */
  end(test: RunningTest, retry?: boolean): Promise<boolean>;
  /** Gives tests their verdict without an attempt. */
  skip(tests: readonly Test[], skip?: Skip): void;
}

/** A file whose tests have run. */
export interface EndingFile extends Steps {
  /** Every test that it declares, chosen or not. */
  readonly tests: readonly Test[];
  /** All of them ran to their end in this process. */
  readonly whole: boolean;
  /** Nothing in it has failed so far. */
  readonly passed: boolean;
}

/** An uncaught exception or an unhandled rejection. */
export interface Stray {
  readonly kind: 'exception' | 'rejection';
  readonly thrown: unknown;
  readonly promise: Promise<unknown> | undefined;
  /** The test whose work it came from, which may have ended. */
  readonly test: RunningTest | undefined;
  /** Words it, with whose work it was and which test was running. */
  problem(): Problem;
  /** Fails its test, or else the file, and cuts that short. */
  fail(): void;
}

interface PolicyBase {
  /** Whether leaks fail, or are only findings. With `list` the file's end doesn't wait for long timers. */
  readonly leaks: 'fail' | 'list';
  /** Whether the tests after a time-out run in a new process, or beside the work that was given up on. */
  readonly afterTimeout: 'replace' | 'continue';
  /** How much longer than its limit a step may block the event loop before its process is killed. */
  readonly blockingAllowanceMs?: number;
  /** The limit for loading the file. The default is 30 seconds. */
  readonly loadLimitMs?: number;
  /** Runs after the file's top level, as part of loading: for groups whose bodies wait until then. */
  collect?(): unknown;
  /** Whether `--grep` chooses the test. The default tries its name and its id. */
  matches?(test: Test, pattern: RegExp): boolean;
  /** Hears which tests were chosen, before any runs, and may set their `skip`. It judges a file with no test. */
  prepare(chosen: readonly Test[], all: readonly Test[]): void;
  /** Runs after the last group, unless the file did not load or is only listed. */
  afterTests?(file: EndingFile): unknown;
  /** The default is `stray.fail()`. */
  onStray?(stray: Stray): void;
  /** May throw in place of `process.exit`. The default fails the caller and stops it. */
  onExit?(code: unknown): void;
}

/** The engine walks the tree, with shuffling, concurrency and retries, and calls the policy for each part. */
export interface ScheduledPolicy extends PolicyBase {
  /** The default is 5. */
  readonly maxConcurrency?: number;
  runGroup(group: RunningGroup): Promise<void>;
  runTest(test: RunningTest): Promise<void>;
}

/** The policy walks the tree. */
export interface DrivingPolicy extends PolicyBase {
  runFile(file: RunningFile): Promise<void>;
}

/** What the tests of one file mean. */
export type Policy = ScheduledPolicy | DrivingPolicy;
