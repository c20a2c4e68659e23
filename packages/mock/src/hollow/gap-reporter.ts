import type { Sink } from '@tapstack/contracts';
import { type EntryPoint, isObject } from '../reflection.js';
import { DOUBLE } from '../symbols.js';

/** Is told of each gap: a use of something that a mock or a stub doesn't have. */
export interface GapReporter {
  readonly sink: Sink | undefined;
  /** What to do about the latest gap. A new object each time. */
  readonly lastGap: { hint: string } | undefined;
  reportGap(message: string, hint: string, entry: EntryPoint): void;
  /** Starts `listen`, once, and ends it when the mock is done with. Says whether it runs. */
  keepListening(listen: () => (() => void) | undefined): boolean;
}

export function reporterOf(object: unknown): GapReporter | undefined {
  return isObject(object) ? (object as { [DOUBLE]?: GapReporter })[DOUBLE] : undefined;
}
