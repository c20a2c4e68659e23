// For the `tapstack` command of the same version only. Nothing here is a promise to other callers.

export { expandGlob } from './host/discover/expand-glob.js';
export { Lifecycle } from './host/lifecycle.js';
export { loadOwnModule } from './host/load-own-module.js';
export type { Rule } from './host/options/check.js';
export {
  checkCoverage,
  checkProjects,
  checkRecord,
  checkValue,
  commonRules,
  count,
  coverageRules,
  flag,
  oneOf,
} from './host/options/check.js';
export type { SharedOptions } from './host/options/types.js';
export type { FileOrder } from './host/pool/run-file.js';
export { runFile } from './host/pool/run-file.js';
export type { Dialect } from './host/projects/foreign.js';
export type {
  ConfigRequest,
  FileRules,
  FrontEnd,
  FrontEndConfig,
  FrontEndHost,
  FrontEndOptions,
  GlobalSetup,
  ProjectDefinition,
  ProjectSettings,
} from './host/projects/front-end.js';
export { sharedOptionsOf } from './host/projects/native.js';
export type { Project, Target } from './host/projects/project.js';
export { settingsOf } from './host/projects/settings.js';
export type { Found } from './host/projects/suite.js';
export { Suite } from './host/projects/suite.js';
export { Broadcast } from './host/results/broadcast.js';
export { changedFiles } from './host/select/git.js';
export type { Extras } from './host/supervise.js';
export { coveragePart, preparePool, supervise } from './host/supervise.js';
export type { Watch, WatchHooks } from './host/watch/watch.js';
export { startWatch } from './host/watch/watch.js';
