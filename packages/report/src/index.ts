export { createReporter } from './create-reporter.js';
export type { ReportError, ReportErrorCode } from './errors.js';
export { mergeReports } from './merge-reports.js';
export type { ReporterName, ReporterOptions } from './options.js';
export { reporterNames } from './options.js';
