export { createTest } from './api/create-test.js';
export type { ContextOf, DeclareTest, Describe, Test, TestContext, TestOptions } from './api/types.js';
export type { CoverageOptions } from './host/coverage/options.js';
export type { ProjectOptions, RunOptions } from './host/options/types.js';
export type { RunnerErrorCode } from './problems/errors.js';
export { run } from './run.js';
