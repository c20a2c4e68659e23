// Mirrors the tasks that Vitest has collected in the engine's tree.
import type { Collector, Group, Skip, Test } from '@tapstack/runner/extension';
import type { SuiteTask, Task, TestTask } from './library.js';

export function retriesOf({ retry }: TestTask): number {
  return (typeof retry === 'object' ? retry.count : retry) ?? 0;
}

export function testsOf(task: Task): TestTask[] {
  return task.type === 'test' ? [task] : task.tasks.flatMap(testsOf);
}

export class TaskTree {
  readonly tests = new Map<TestTask, Test>();
  readonly groups = new Map<SuiteTask, Group>();
  /** The line of each test, noted as it is declared. */
  readonly lines = new Map<TestTask, number>();

  constructor(private readonly collector: Collector) {}

  declare(file: SuiteTask): void {
    this.groups.set(file, this.collector.root);
    for (const task of file.tasks) this.#add(task, undefined);
  }

  #add(task: Task, outer: Skip | undefined): void {
    const { collector } = this;
    const { name, concurrent, mode } = task;
    const skip: Skip | undefined =
      mode === 'todo' ? { status: 'todo' } : mode === 'skip' ? { status: 'skipped' } : outer;
    if (task.type === 'test') {
      const line = this.lines.get(task) ?? 0;
      this.tests.set(
        task,
        collector.addTest({
          name,
          line,
          concurrent,
          skip,
          tags: task.tags,
          retry: retriesOf(task),
          data: task,
        }),
      );
      return;
    }
    const parent = collector.current;
    collector.current = collector.addGroup({ name, line: task.location?.line ?? 0, concurrent, data: task });
    this.groups.set(task, collector.current);
    for (const child of task.tasks) this.#add(child, skip);
    collector.current = parent;
  }
}
