/** Why a check failed. All of it is text, rendered and capped where the check is made. */
export interface Detail {
  /** The line to open, as `path:line:column`. In a run event the path is relative to the run's root. */
  place?: string;
  /** Where the first difference lies inside the value, such as `orders[3].total`. */
  path?: string;
  found?: string;
  wanted?: string;
  /**
   * Lines that each start with `- ` (wanted), `+ ` (found), `? ` (marks under the line above) or two
   * spaces (context). It holds no colour codes.
   */
  diff?: string;
  /** What the eye would miss, or what to do about the failure. One or more sentences. */
  hint?: string;
  /** A thrown error with its frames and its causes. */
  stack?: string;
}

/** One judged fact. */
export interface Check {
  ok: boolean;
  message: string;
  detail?: Detail;
}

/** Where assertions and mocks send what they find. */
export interface Sink {
  check(check: Check): void;
  note(text: string): void;
}
