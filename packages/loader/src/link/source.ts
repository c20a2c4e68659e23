import type { Interop, Namespace } from './namespace.js';

/** Anything that can be imported. */
export interface Source {
  /** Runs it, the first time. It gives a promise only while there is something to wait for. */
  evaluate(): Promise<void> | undefined;
  /** Nothing until it is known what kind of exports it has. */
  namespaceFor(interop: Interop): Namespace | undefined;
  /** What `require` gives, once it has run. */
  required(): unknown;
  /** It is part of a cycle, and may export more by the time it ends. */
  readonly growing: boolean;
  /** `required` has its answer, although `import` must still wait. */
  readonly requirable?: boolean;
  /** Its path or name, for messages. */
  readonly id: string;
}
