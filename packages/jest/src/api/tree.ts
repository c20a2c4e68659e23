// What we keep for each group and test. The shapes are those of jest-circus, which environments get in events.
import type { Callable } from '../libraries/types.js';

export type Mode = 'only' | 'skip' | 'todo' | undefined;
export type HookType = 'beforeAll' | 'beforeEach' | 'afterEach' | 'afterAll';

export interface Hook {
  type: HookType;
  fn: Callable;
  timeout: number | undefined;
  parent: Block;
}

export interface Block {
  type: 'describeBlock';
  name: string;
  mode: Mode;
  parent: Block | undefined;
  children: (Block | Case)[];
  hooks: Hook[];
}

export interface Case {
  type: 'test';
  name: string;
  mode: Mode;
  parent: Block;
  fn: Callable;
  timeout: number | undefined;
  concurrent: boolean;
  failing: boolean;
  /** What was thrown in the present attempt. */
  errors: unknown[];
  invocations: number;
}

export function newBlock(name: string, mode: Mode, parent: Block | undefined): Block {
  return { type: 'describeBlock', name, mode: mode ?? parent?.mode, parent, children: [], hooks: [] };
}

/** The blocks around a test, the file's first. */
export function blocksOf({ parent }: Case | Block): Block[] {
  return parent ? [...blocksOf(parent), parent] : [];
}

/** The name that snapshots and `-t` go by. */
export function fullName(test: Case): string {
  return [...blocksOf(test).slice(1), test].map(({ name }) => name).join(' ');
}
