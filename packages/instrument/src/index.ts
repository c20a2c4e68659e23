export { startCoverage } from './coverage/collect.js';
export type { Counts } from './coverage/counts.js';
export { fileCoverage } from './coverage/file-coverage.js';
export { planProbes } from './coverage/probes.js';
