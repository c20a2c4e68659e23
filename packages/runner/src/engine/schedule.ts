import type { Attempts } from './attempts.js';
import type { FileState } from './file-state.js';
import { GroupRun } from './group-run.js';
import type { ScheduledPolicy } from './policy.js';
import type { Group, Test } from './tree.js';

/** Walks a file's tree for a policy: one child after another or side by side, and again for a retry. */
export class Schedule {
  /** The groups whose hooks have had their turn. */
  readonly entered = new Set<Group>();
  #freeSlots: number;
  readonly #waiting: (() => void)[] = [];

  constructor(
    private readonly file: FileState,
    private readonly policy: ScheduledPolicy,
    private readonly attempts: Attempts,
  ) {
    this.#freeSlots = policy.maxConcurrency ?? 5;
  }

  async runGroup(group: Group, lane = 0): Promise<void> {
    const { attempts, file } = this;
    const tests = attempts.beneath.get(group);
    if (!tests || attempts.mustStop) return;
    this.entered.add(group);
    const run = new GroupRun(file, group, tests, attempts.idsOf(tests), lane, () =>
      this.#runChildren(group, lane),
    );
    await this.policy.runGroup(run);
    if (run.hasRunSteps) file.sendOutput(run.log);
  }

  #run(child: Group | Test, lane: number): Promise<void> {
    return child.type === 'group' ? this.runGroup(child, lane) : this.#runTest(child, lane);
  }

  async #runChildren(group: Group, lane: number): Promise<void> {
    const children = this.attempts.childrenOf(group);
    for (let from = 0, to = 1; from < children.length; from = to++) {
      const child = children[from] as Group | Test;
      while (!this.attempts.serial && child.concurrent && children[to]?.concurrent) to++;
      await (to - from > 1 ? this.#runTogether(children.slice(from, to), lane) : this.#run(child, lane));
    }
  }

  async #runTogether(children: (Group | Test)[], outerLane: number): Promise<void> {
    const { file } = this;
    file.journal.add({ type: 'lane-end', lane: outerLane });
    await Promise.all(
      children.map(async (child) => {
        const lane = file.newLane();
        await this.#run(child, lane);
        file.journal.add({ type: 'lane-end', lane });
        file.journal.flush();
      }),
    );
  }

  async #runTest(test: Test, lane: number): Promise<void> {
    const { attempts } = this;
    if (--this.#freeSlots < 0) {
      this.file.journal.add({ type: 'lane-end', lane });
      await new Promise<void>((resolve) => this.#waiting.push(resolve));
    }
    for (let due = true; due && !attempts.mustStop; ) {
      const attempt = attempts.begin(test, lane);
      await this.policy.runTest(attempt);
      due = await attempts.end(attempt);
    }
    this.#freeSlots++;
    this.#waiting.shift()?.();
  }
}
