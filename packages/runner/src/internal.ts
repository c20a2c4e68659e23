// For the `tapstack` command of the same version only. Nothing here is a promise to other callers.
export { isRecord } from './is-record.js';
export { loadOwnModule } from './load-own-module.js';
export { nearest, suggestion } from './nearest.js';
export type { Rule } from './options/check.js';
export {
  checkCoverage,
  checkRecord,
  checkValue,
  commonRules,
  count,
  coverageRules,
  flag,
  oneOf,
} from './options/check.js';
export { Broadcast } from './supervise/broadcast.js';
export { Pool } from './supervise/pool.js';
export { supervise } from './supervise/supervise.js';
export type { Watch, WatchHooks } from './watch/watch.js';
export { startWatch } from './watch/watch.js';
