import type { Callee } from '../problems/sites.js';
import { type Group, type GroupSpec, type Test, type TestSpec, testsIn } from './tree.js';

/** The line of the test file that is calling `callee`, to declare something of this name. */
export type LineFinder = (callee: Callee, name?: string) => number;

/** Builds the tree of one file's tests while the file loads. */
export class Collector {
  readonly root: Group = {
    type: 'group',
    name: '',
    names: [],
    line: 0,
    parent: undefined,
    children: [],
    data: undefined,
  };
  /** Where declarations go. A policy sets it while a group's body runs. */
  current: Group = this.root;
  /** The file has loaded, and nothing more can be declared. */
  closed = false;

  constructor(
    readonly lineOf: LineFinder,
    private readonly onDeclare?: () => void,
  ) {}

  addTest<Data>(spec: TestSpec<Data>): Test<Data> {
    const test: Test<Data> = { type: 'test', parent: this.current, id: '', ...spec };
    this.#add(test);
    return test;
  }

  addGroup<Data>(spec: GroupSpec<Data>): Group<Data> {
    const parent = this.current as Group<Data>;
    const group: Group<Data> = {
      type: 'group',
      parent,
      names: [...parent.names, spec.name],
      children: [],
      ...spec,
    };
    this.#add(group);
    return group;
  }

  /** To be called for a hook, which the policy keeps in `current.data`. */
  addHook(): void {
    this.onDeclare?.();
  }

  /** Gives all the tests, each with its id. */
  close(): Test[] {
    this.closed = true;
    const tests = testsIn(this.root);
    const repeats = new Map<string, number>();
    for (const test of tests) {
      const fullName = [...test.parent.names, test.name].join(' > ');
      let count = repeats.get(fullName) ?? 0;
      test.id = fullName;
      // A repeat's number may be another test's real name.
      while (repeats.has(test.id)) test.id = `${fullName} (${++count})`;
      repeats.set(test.id, 1).set(fullName, Math.max(count, 1));
    }
    return tests;
  }

  #add(child: Group | Test): void {
    this.onDeclare?.();
    this.current.children.push(child);
  }
}
