import type { FileScope, Plugin, Sink, TestScope } from '@tapstack/contracts';
import { removeAll } from './deleteref.js';
import { reasonOf } from './errors.js';
import { UNKNOWN_PLACE } from './place.js';
import { type Entry, registry } from './registry.js';

function placeOf({ createdAt }: Entry): { place?: string } {
  return createdAt === UNKNOWN_PLACE ? {} : { place: createdAt };
}

/** One check for each line and class, so that a loop that leaks is one failure. */
function reportLeaks(test: Sink, entries: Set<Entry>): void {
  const groups = new Map<string, { first: Entry; count: number }>();
  for (const entry of entries) {
    if (!entry.ref) continue;
    const key = `${entry.className} ${entry.createdAt}`;
    const group = groups.get(key) ?? { first: entry, count: 0 };
    group.count++;
    groups.set(key, group);
  }
  for (const { first, count } of groups.values()) {
    const leaked =
      count === 1 ? `A reference to ${first.className} is` : `${count} references to ${first.className} are`;
    const hint = first.task
      ? `The task "${first.task.name}" is still running: await it.`
      : 'Delete it with deleteref() or `using`, or pass it to keep() if later tests need it.';
    test.check({
      ok: false,
      message: `${leaked} still alive at the end of the test`,
      detail: { ...placeOf(first), hint },
    });
  }
}

async function close(sink: Sink, entries: Iterable<Entry>, place: string): Promise<void> {
  for (const { entry, error } of await removeAll(entries, place)) {
    const stack = error instanceof Error && error.stack ? { stack: error.stack } : {};
    const message = `Deleting a reference to ${entry.className} failed: ${reasonOf(error)}`;
    sink.check({ ok: false, message, detail: { ...placeOf(entry), ...stack } });
  }
}

/** The running tests, each with its live references once it has made one. */
const runningTests = new Map<TestScope, Set<Entry> | undefined>();

function currentTest(): Set<Entry> | undefined {
  for (const [test, made = new Set<Entry>()] of runningTests) {
    if (!test.isCurrent()) continue;
    runningTests.set(test, made);
    return made;
  }
  return undefined;
}

function watch(test: TestScope): object {
  runningTests.set(test, undefined);
  registry.currentTest = currentTest;
  test.onEnd(() => {
    const made = runningTests.get(test);
    runningTests.delete(test);
    if (!made) return undefined;
    reportLeaks(test, made);
    return close(test, made, `the end of the test "${test.name}"`);
  });
  return {};
}

function afterFile(file: FileScope): Promise<void> | undefined {
  const entries = [...registry.live.values(), ...registry.closing.values()];
  return entries.length > 0 ? close(file, entries, 'the end of the test file') : undefined;
}

/**
 * The plugin that fails a test which leaves a reference alive, and deletes it. References made outside the
 * tests, or passed to `keep`, are deleted at the file's end.
 */
export const refLeaks: Plugin<object> = Object.assign(watch, { afterFile });
