import type { Detail, Problem } from '@tapstack/contracts';

/** The codes of the errors that the runner throws. */
export type RunnerErrorCode =
  'BAD_DECLARATION' | 'BAD_ARGUMENT' | 'BAD_PLUGIN' | 'BAD_OPTION' | 'NEEDS_COMMAND' | 'NO_TESTS';

export class RunnerError extends Error {
  override readonly name = 'RunnerError';

  constructor(
    readonly code: RunnerErrorCode,
    message: string,
  ) {
    super(message);
  }
}

/** The codes of the failures that no check makes. */
export type ProblemCode =
  | 'NO_CHECKS'
  | 'PLAN_MISSED'
  | 'TEST_THREW'
  | 'TEST_TIMEOUT'
  | 'HOOK_THREW'
  | 'PROCESS_EXIT'
  | 'PROCESS_CRASH'
  | 'UNCAUGHT_ERROR'
  | 'USED_AFTER_END'
  | 'LEAK'
  | 'ONLY_IN_CI'
  | 'UNUSED_REPLACEMENT'
  | 'TOO_MANY_FAILURES'
  | 'LOAD_FAILED'
  | 'EMPTY_FILE'
  | 'FOREIGN_TEST'
  | 'NOT_RUN'
  | 'NO_TESTS'
  | 'STARTUP_FAILED'
  | 'SHUTDOWN_FAILED'
  | 'REPORTER_FAILED'
  | 'COVERAGE_FAILED'
  | 'INTERRUPTED';

export function problem(code: ProblemCode, message: string, detail?: Detail): Problem {
  return detail ? { kind: 'error', code, message, detail } : { kind: 'error', code, message };
}
