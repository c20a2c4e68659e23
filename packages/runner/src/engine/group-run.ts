import type { Problem } from '@tapstack/contracts';
import type { TestId } from '../protocol/messages.js';
import type { FileState } from './file-state.js';
import type { RunningGroup } from './policy.js';
import { StepRunner } from './step-runner.js';
import type { Group, Test } from './tree.js';

/** A group as its policy sees it: the owner of what its hooks start. */
export class GroupRun extends StepRunner implements RunningGroup {
  constructor(
    file: FileState,
    readonly group: Group,
    readonly tests: Test[],
    ids: TestId[],
    lane: number,
    private readonly children: () => Promise<void>,
  ) {
    super(file, file.log, lane, ids);
  }

  runChildren(): Promise<void> {
    this.#takeTests();
    return this.children();
  }

  failTests(failures: Problem[]): void {
    const { file } = this;
    for (const test of this.#takeTests()) {
      if (file.interrupted || (file.rules.bail && file.failed)) return;
      const log = file.newLog(test, Number.MAX_SAFE_INTEGER);
      for (const failure of failures) log.fail(failure);
      file.journal.add({ type: 'done', test, status: 'failed', ms: 0 });
    }
  }

  skipTests(reason?: string): void {
    for (const test of this.#takeTests())
      this.file.journal.add({ type: 'done', test, status: 'skipped', reason, ms: 0 });
  }

  #takeTests(): TestId[] {
    const tests = this.dependents;
    this.dependents = [];
    if (this.hasRunSteps) this.file.sendOutput(this.log);
    return tests;
  }
}
