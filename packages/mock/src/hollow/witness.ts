import type { Sink } from '@tapstack/contracts';
import { type EntryPoint, isObject } from '../reflection.js';
import { DOUBLE } from '../symbols.js';

/** Hears of code that reached for something a mock or a stub doesn't have. */
export interface Witness {
  readonly sink: Sink | undefined;
  /** What to do about the latest such reach. A new object each time. */
  readonly lastGap: { hint: string } | undefined;
  reportGap(message: string, hint: string, entry: EntryPoint): void;
  /** Starts `listen`, once, and ends it when the mock is done with. Says whether it runs. */
  keepListening(listen: () => (() => void) | undefined): boolean;
}

export function witnessOf(object: unknown): Witness | undefined {
  return isObject(object) ? (object as { [DOUBLE]?: Witness })[DOUBLE] : undefined;
}
