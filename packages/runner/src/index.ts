export type { CoverageOptions } from './coverage/options.js';
export { createTest } from './declare/create-test.js';
export type { ContextOf, DeclareTest, Describe, Test, TestContext, TestOptions } from './declare/types.js';
export type { RunnerErrorCode } from './errors.js';
export type { RunOptions } from './options/types.js';
export { run } from './run.js';
