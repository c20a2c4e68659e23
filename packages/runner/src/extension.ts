// For tapstack's own front ends of the same version only. Nothing here is a promise to other callers.
export type { Collector } from './engine/collector.js';
export { whenIdle } from './engine/idle.js';
export type { Log } from './engine/log.js';
export type {
  DrivingPolicy,
  EndingFile,
  Outcome,
  Policy,
  RunningFile,
  RunningGroup,
  RunningTest,
  ScheduledPolicy,
  Steps,
  Stray,
} from './engine/policy.js';
export type { Group, GroupSpec, Skip, Test, TestSpec } from './engine/tree.js';
export { groupsOf, testsIn } from './engine/tree.js';
export type { Limit } from './platform/limit.js';
export { problem } from './problems/errors.js';
export type { Site } from './problems/sites.js';
export { callers, callingFile, captureSite, userPlace, withoutOurFrames } from './problems/sites.js';
export { isStopSignal, stopSignal, thrownProblem } from './problems/thrown.js';
export type { EnvironmentSpec, Settings } from './protocol/messages.js';
export { installWindow } from './worker/environments/globals.js';
export type { OpenWindow } from './worker/environments/window.js';
export { openWindow } from './worker/environments/window.js';
export type { CreateExtension, FileContext, WorkerExtension } from './worker/extension.js';
