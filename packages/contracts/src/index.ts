export type { Check, Detail, Sink } from './check.js';
export type { Reporter, RunEvent, Shard } from './events.js';
export type { FileScope, Plugin, RunSettings, TestScope } from './plugin.js';
export type {
  Entry,
  FailedAttempt,
  FileResult,
  Finding,
  Problem,
  Summary,
  TestInfo,
  TestResult,
  TestStatus,
} from './results.js';
export type { Store } from './store.js';
