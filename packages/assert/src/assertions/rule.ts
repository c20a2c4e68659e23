import type { Detail } from '@tapstack/contracts';

/** One assertion. Its arguments come unchecked from the user; the message follows the first `arity` of them. */
export interface Rule {
  arity: number;
  /** Throws if the arguments other than the found value make no sense. */
  demand?(found: never, wanted: never, extra: never): void;
  holds(found: never, wanted: never, extra: never): boolean;
  /** What a passing check is called. It must be cheap. */
  name(found: never, wanted: never, extra: never): string;
  why(found: never, wanted: never, extra: never): Detail;
}
