// For the `tapstack` command of the same version only. Nothing here is a promise to other callers.
export { mutate } from './host/mutate.js';
export { MutationError } from './problems/errors.js';
export { mergeReports } from './report/merge.js';
export { openReporting } from './report/reporting.js';
