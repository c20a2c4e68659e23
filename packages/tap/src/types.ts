import type { Check, Sink } from '@tapstack/contracts';

/** Version 12 has no header, no dash before a message, and comments in place of YAML. */
export type TapVersion = 12 | 13 | 14;

/** The options of `createTap`. */
export interface TapOptions {
  /**
   * Gets whole lines. The default is standard output, and then a failure, a bail or a missing `end()`
   * sets a failing exit status.
   */
  write?: ((text: string) => void) | undefined;
  /** The default is 13, the newest that `prove` reads. */
  version?: TapVersion | undefined;
  /** `"last"` (the default) streams, `"first"` holds the lines until the end, and a number is checked at the end. */
  plan?: 'last' | 'first' | number | undefined;
}

/** Counts of one stream's own points; a subtest is one point of its parent. */
export interface TapSummary {
  /** Nothing failed, the plan was met and nobody bailed out. */
  ok: boolean;
  passed: number;
  failed: number;
  skipped: number;
  todo: number;
}

/** A TAP stream, or a subtest in one. */
export interface Tap extends Sink {
  /** Writes a point and, if it failed, its detail. */
  check(check: Check): void;
  /** Writes a comment. */
  note(text: string): void;
  /** Writes a point that was not run. */
  skip(message: string, reason?: string): void;
  /** Writes a point that is allowed to fail. */
  todo(check: Check, reason?: string): void;
  /** Opens a subtest. What comes after it in this stream is held until the subtest has ended. */
  subtest(name: string): Tap;
  /** Gives up on the whole stream. Later calls write nothing. */
  bail(reason?: string): void;
  /** Writes the plan and, for a subtest, its parent's point. A subtest that is still open fails. */
  end(): TapSummary;
}
