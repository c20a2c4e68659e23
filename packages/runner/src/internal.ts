// For the `tapstack` command of the same version only. Nothing here is a promise to other callers.

export { loadOwnModule } from './host/load-own-module.js';
export type { Rule } from './host/options/check.js';
export {
  checkCoverage,
  checkRecord,
  checkValue,
  commonRules,
  count,
  coverageRules,
  flag,
  oneOf,
} from './host/options/check.js';
export { Pool } from './host/pool/pool.js';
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
export { Broadcast } from './host/results/broadcast.js';
export { supervise } from './host/supervise.js';
export type { Watch, WatchHooks } from './host/watch/watch.js';
export { startWatch } from './host/watch/watch.js';
export { isRecord } from './platform/is-record.js';
export { nearest, suggestion } from './platform/nearest.js';
