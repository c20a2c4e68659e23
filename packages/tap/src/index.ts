export { createTap } from './create-tap.js';
export type { TapErrorCode } from './errors.js';
export type { TapReporterOptions } from './reporter.js';
export { tapReporter } from './reporter.js';
export type { Tap, TapOptions, TapSummary, TapVersion } from './types.js';
export { writeTest } from './write-test.js';
