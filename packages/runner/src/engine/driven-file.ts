import type { Limit } from '../platform/limit.js';
import type { Attempt } from './attempt.js';
import type { Attempts } from './attempts.js';
import type { FileState } from './file-state.js';
import type { RunningFile, RunningTest } from './policy.js';
import { StepRunner } from './step-runner.js';
import type { Group, Skip, Test } from './tree.js';

/** A file as a policy sees it that walks the tree itself. Its hooks have lane 0, and each attempt one of its own. */
export class DrivenFile extends StepRunner implements RunningFile {
  readonly tests: ReadonlySet<Test>;
  betweenTestsMs = 60_000;

  constructor(
    file: FileState,
    private readonly attempts: Attempts,
  ) {
    super(file, file.log, 0, []);
    this.tests = new Set(attempts.ids.keys());
  }

  get mustStop(): boolean {
    return this.attempts.mustStop;
  }

  get serial(): boolean {
    return this.attempts.serial;
  }

  childrenOf(group: Group): (Group | Test)[] {
    return this.attempts.childrenOf(group);
  }

  override limit(ms: number, what = 'A hook', tests: readonly Test[] = []): Limit {
    this.dependents = this.attempts.idsOf(tests);
    return super.limit(ms, what);
  }

  begin(test: Test): RunningTest {
    const { file, attempts } = this;
    if (attempts.running.size === 0) file.sendOutput(file.log);
    file.journal.add({ type: 'lane-end', lane: 0 });
    return attempts.begin(test, file.newLane());
  }

  async end(test: RunningTest, retry?: boolean): Promise<boolean> {
    const { file, attempts } = this;
    const attempt = test as Attempt;
    const due = attempts.end(attempt, retry);
    file.journal.add({ type: 'lane-end', lane: attempt.lane });
    if (attempts.running.size === 0) this.limit(this.betweenTestsMs);
    else file.journal.flush();
    return due;
  }

  skip(tests: readonly Test[], skip: Skip = { status: 'skipped' }): void {
    this.attempts.skip(tests, skip);
  }
}
