import type { Interop, Namespace } from './namespace.js';

/** Anything that can be imported. */
export interface Source {
  /** Its path or name, for messages. */
  readonly id: string;
  /** It has begun to run. */
  readonly started: boolean;
  /** It is part of a cycle, and may export more by the time it ends. */
  readonly growing: boolean;
  /** Runs it, the first time. It gives a promise only while there is something to wait for. */
  evaluate(): Promise<void> | undefined;
  /** Nothing until it is known what kind of exports it has. */
  namespaceFor(interop: Interop): Namespace | undefined;
  /** What `require` gives, once it has run. `forImport` is set where the call was an `import` statement. */
  required(forImport?: boolean): unknown;
  /** What it can't end without. */
  awaited?(): readonly (Source | undefined)[];
}

/** Whether `source` can't end before `other` does, so that `other` must not wait for it. */
export function waitsFor(source: Source, other: Source): boolean {
  const reached = new Set([source]);
  for (const each of reached) {
    if (each === other) return true;
    for (const next of each.awaited?.() ?? []) if (next) reached.add(next);
  }
  return false;
}
