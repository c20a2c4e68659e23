// For jobs such as `tapstack mutate`, which run test files in their own way. An ordinary run doesn't load it.
// Nothing here is a promise to other callers.
export { CLOCK_LAG_MS } from './host/cache/fingerprints.js';
export { ResultCache } from './host/cache/result-cache.js';
export { loadJson, storeJson } from './host/cache/stored-json.js';
export { chooseFiles, nameIn } from './host/coverage/choose-files.js';
export { globMatcher } from './host/discover/globs.js';
export { readShard } from './host/options/check.js';
export { ownExtension } from './host/projects/settings.js';
export { changedLines } from './host/select/git.js';
export { narrows, selectionOf } from './host/select/plan.js';
export { takeShard } from './host/select/shard.js';
export type { Inputs } from './inputs/inputs.js';
export type { Selection } from './protocol/messages.js';
