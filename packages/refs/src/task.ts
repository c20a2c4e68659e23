import { removeAll } from './deleteref.js';
import { combinedError, type Failure, invalid } from './errors.js';
import { callerOf } from './place.js';
import { openTask, registry, type Task } from './registry.js';
import { notLive } from './tombstone.js';

async function end(own: Task, startedAt: string): Promise<Failure[]> {
  const place = `the end of the task "${own.name}" (${startedAt})`;
  let failures: Failure[] = [];
  // A disposer may make references of its own.
  while (own.entries.size > 0) {
    const entries = [...own.entries];
    own.entries.clear();
    failures = failures.concat(await removeAll(entries, place));
  }
  own.ended = true;
  return failures;
}

/**
 * Runs `body`, which owns the references made inside it, across awaits. When it returns or throws they are
 * deleted, newest first.
 */
export async function task<T>(name: string, body: () => T): Promise<Awaited<T>> {
  if (typeof name !== 'string') throw invalid('task() needs a name first', name);
  if (typeof body !== 'function') throw invalid(`The task "${name}" needs a function to run`, body);
  const startedAt = callerOf(task);
  registry.tasks ??= new (process.getBuiltinModule('node:async_hooks').AsyncLocalStorage)();
  const own: Task = { name, parent: openTask(registry.tasks.getStore()), entries: new Set(), ended: false };

  return await registry.tasks.run(own, async (): Promise<Awaited<T>> => {
    const [outcome] = await Promise.allSettled([(async () => body())()]);
    const failures = await end(own, startedAt);
    if (failures.length > 0) {
      if (outcome.status === 'rejected') failures.unshift({ who: 'the task itself', error: outcome.reason });
      throw combinedError(
        'REF_DISPOSE_FAILED',
        `The task "${name}" could not close all its references.`,
        failures,
      );
    }
    if (outcome.status === 'rejected') throw outcome.reason;
    return outcome.value;
  });
}

function isInside(inner: Task | undefined, outer: Task): boolean {
  for (let around = inner?.parent; around; around = around.parent) {
    if (around === outer) return true;
  }
  return false;
}

/**
 * Lets a reference outlive its task: the enclosing task owns it from now on, or nobody if there is none. In
 * a test, it then belongs to the file.
 */
export function keep<T extends object>(ref: T): T {
  const entry = registry.live.get(ref);
  if (!entry) throw notLive(ref, 'keep', keep);
  entry.kept = true;
  entry.test?.delete(entry);
  entry.test = undefined;
  // One that outlives the running task already stays where it is, so keeping twice is keeping once.
  if (entry.task && !isInside(registry.tasks?.getStore(), entry.task)) {
    entry.task.entries.delete(entry);
    entry.task = openTask(entry.task.parent);
    entry.task?.entries.add(entry);
  }
  return ref;
}
