import type { AsyncLocalStorage } from 'node:async_hooks';

export interface Task {
  name: string;
  parent: Task | undefined;
  entries: Set<Entry>;
  ended: boolean;
}

/** What is known of one reference. */
export interface Entry {
  id: number;
  className: string;
  createdAt: string;
  /** Cleared as deleting begins, so that whoever holds the entry doesn't hold a deleted instance. */
  ref: object | undefined;
  task: Task | undefined;
  /** The live references of the test that made this one. */
  test: Set<Entry> | undefined;
  kept: boolean;
  /** While an asynchronous disposer runs: fulfils when it is done, whatever it threw. */
  closed: Promise<void> | undefined;
  disposersRun: symbol[] | undefined;
  /** Disposers that were the instance's own properties before ours took their place. */
  ownDisposers: Map<symbol, PropertyDescriptor> | undefined;
}

interface Registry {
  lastId: number;
  live: Map<object, Entry>;
  /** References whose disposer is running. */
  closing: Map<object, Entry>;
  /** Deleted references that were frozen while they lived, and so bear no mark. */
  unmarked: WeakSet<object>;
  /** By a class's prototype: the one that took its place in the instance deleted last. */
  lastTombstones: WeakMap<object, object>;
  /** Recent stack traces and their places, so that the references of one line share one string. */
  places: Map<string, string | undefined>;
  /** The references made so far by the constructor that is running. */
  parts: Entry[] | undefined;
  /** Made by the first task: on Node 20 it slows every promise of the process. */
  tasks: AsyncLocalStorage<Task> | undefined;
  /** On only while an asynchronous disposer runs, for the same reason. */
  inDisposer: AsyncLocalStorage<true> | undefined;
  /** Gives the references of the test that the running code belongs to. */
  currentTest: (() => Set<Entry> | undefined) | undefined;
}

function shared(): Registry {
  const key = Symbol.for('tapstack.refs');
  if (!(key in globalThis)) {
    const value: Registry = {
      lastId: 0,
      live: new Map(),
      closing: new Map(),
      unmarked: new WeakSet(),
      lastTombstones: new WeakMap(),
      places: new Map(),
      parts: undefined,
      tasks: undefined,
      inDisposer: undefined,
      currentTest: undefined,
    };
    Object.defineProperty(globalThis, key, { value });
  }
  return Reflect.get(globalThis, key);
}

/** One for the process, whichever builds and releases of this package it loads. So its fields must keep their meaning. */
export const registry: Registry = shared();

/** The nearest of a task and those around it that is still running. */
export function openTask(task: Task | undefined): Task | undefined {
  let open = task;
  while (open?.ended) open = open.parent;
  return open;
}
