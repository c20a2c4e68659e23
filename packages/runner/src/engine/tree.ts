// A file's groups and tests. Each has a `data` field, in which its policy keeps bodies, hooks and options.
import type { TestInfo } from '@tapstack/contracts';
import type { LeakRule } from '../protocol/messages.js';

export interface GroupSpec<Data = unknown> {
  name: string;
  line: number;
  /** Runs side by side with the concurrent tests and groups next to it. */
  concurrent?: boolean | undefined;
  /** Whether its children run in a random order, whatever the run says. */
  shuffle?: boolean | undefined;
  /** It has a hook that runs after its tests, and may close what they left open. */
  cleansUp?: boolean | undefined;
  data: Data;
}

export interface Group<Data = unknown> extends GroupSpec<Data> {
  readonly type: 'group';
  /** Its own name and those around it, outermost first. The file's own group has none. */
  readonly names: string[];
  readonly parent: Group<Data> | undefined;
  readonly children: (Group<Data> | Test)[];
}

export interface Skip {
  status: 'skipped' | 'todo';
  reason?: string | undefined;
}

export interface TestSpec<Data = unknown> {
  name: string;
  line: number;
  kind?: TestInfo['kind'] | undefined;
  tags?: string[] | undefined;
  /** Is reported, but not run. */
  skip?: Skip | undefined;
  concurrent?: boolean | undefined;
  /** How often it is run again after a failure. The default is the run's. */
  retry?: number | undefined;
  leaks?: LeakRule | undefined;
  data: Data;
}

export interface Test<Data = unknown> extends TestSpec<Data> {
  readonly type: 'test';
  readonly parent: Group;
  /** Its full name, unique in the file. It is set once the file has loaded. */
  id: string;
}

/** The groups around a test, the file's first. */
export function groupsOf<Data = unknown>(test: Test): Group<Data>[] {
  const groups: Group[] = [];
  for (let group: Group | undefined = test.parent; group; group = group.parent) groups.unshift(group);
  return groups as Group<Data>[];
}

/** The tests beneath a group, in the order of declaration. */
export function testsIn<Data = unknown>(group: Group): Test<Data>[] {
  return group.children.flatMap((child) =>
    child.type === 'test' ? (child as Test<Data>) : testsIn<Data>(child),
  );
}
