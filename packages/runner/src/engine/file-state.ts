import { Limit } from '../platform/limit.js';
import { FILE, type Rules, type TestId } from '../protocol/messages.js';
import { type Journal, Log, type LogTarget } from './log.js';
import type { Resources } from './resources.js';

/** What the process gives to the run of a file. It differs between a worker and a file that runs itself. */
export interface FileSetup {
  root: string;
  path: string;
  rules: Rules;
  journal: Journal;
  resources: Resources;
  /** Sends what was printed since the last call as the output of this test. */
  sendOutput(test: TestId, failed: boolean): void;
  /** Runs as each limit starts. */
  beforePhase(): void;
}

/** What everything in the run of one file shares. It calls none of them. */
export class FileState implements LogTarget {
  readonly root: string;
  readonly path: string;
  readonly rules: Rules;
  readonly journal: Journal;
  readonly resources: Resources;
  readonly log: Log;
  /** False once work of this file may go on in the process after the file has ended. */
  reusable = true;
  /** The file can go on, but no other may follow it in this process. */
  mustBeLast = false;
  /** The user has interrupted the run. */
  interrupted = false;
  /** A debugger can stop the process, so nothing has a time limit. */
  unlimited = false;
  /** See `Policy.blockingAllowanceMs`. */
  allowance: number | undefined;
  readonly #logs = new Set<Log>();
  readonly #failed = new Set<Log>();
  readonly #retried = new Set<Log>();
  #lanes = 0;

  constructor(private readonly setup: FileSetup) {
    this.root = setup.root;
    this.path = setup.path;
    this.rules = setup.rules;
    this.journal = setup.journal;
    this.resources = setup.resources;
    this.log = this.newLog(FILE, 0);
  }

  /** Whether anything has failed, apart from attempts that were retried. */
  get failed(): boolean {
    return this.#failed.size > 0;
  }

  newLog(test: TestId, attempt: number): Log {
    const log = new Log(this, test, attempt);
    this.#logs.add(log);
    return log;
  }

  /** False for a log of an earlier file. */
  has(log: Log): boolean {
    return this.#logs.has(log);
  }

  onFailure(log: Log): void {
    if (!this.#retried.has(log)) this.#failed.add(log);
  }

  markRetried(log: Log): void {
    this.#retried.add(log);
    this.#failed.delete(log);
  }

  newLane(): number {
    return ++this.#lanes;
  }

  /** Starts a limit, and tells the host which tests to fail if the process is not heard from again. */
  startPhase(lane: number, ms: number, tests: TestId[], what?: string): Limit {
    const { journal, allowance } = this;
    this.setup.beforePhase();
    const scaled = ms * this.rules.timeoutScale;
    const limit = new Limit(this.unlimited || !Number.isFinite(scaled) ? 0 : scaled);
    journal.add({ type: 'phase', lane, what, tests, since: limit.since, limit: limit.ms, allowance });
    journal.flush();
    return limit;
  }

  sendOutput(log: Log): void {
    this.setup.sendOutput(log.test, log.failures > 0);
  }

  /** Sends what is still held. */
  close(): void {
    this.sendOutput(this.log);
    for (const log of this.#logs) log.close();
  }
}
