import { registry } from './registry.js';

/** A live reference, as `listrefs` shows it. */
export interface RefInfo {
  /** Counts up from 1 and is never used again. */
  id: number;
  className: string;
  /** The name of the task that owns it. */
  task: string | undefined;
  /** The line that made it, as `/path:line:column`. */
  createdAt: string;
  ref: object;
}

/** True for a live reference; false for a deleted one and for anything else. */
export function validref(value: unknown): boolean {
  return registry.live.has(value as object);
}

/** The live references, oldest first: all, or those that tasks of this name own. */
export function listrefs(filter: { task?: string } = {}): RefInfo[] {
  const list: RefInfo[] = [];
  for (const [ref, { id, className, task, createdAt }] of registry.live) {
    if (filter.task !== undefined && filter.task !== task?.name) continue;
    list.push({ id, className, task: task?.name, createdAt, ref });
  }
  return list;
}
