import { reportError } from './errors.js';

/** The names that `createReporter` knows. */
export const reporterNames = [
  'pretty',
  'tap',
  'tap-files',
  'junit',
  'json',
  'github',
  'html',
  'junit-strict',
] as const;

/** One of `reporterNames`. */
export type ReporterName = (typeof reporterNames)[number];

/** A reporter ignores the options that are meant for another, so one object can serve them all. */
export interface ReporterOptions {
  /**
   * The file to write, or the folder for `tap-files`; missing folders are made. Without it a report goes to
   * standard output, but `html` to `tapstack-report.html` and `tap-files` to `tap-results`.
   */
  path?: string | undefined;
  /** Takes the report's text, piece by piece, instead of a path. */
  write?: ((text: string) => void) | undefined;
  /** `pretty` prints every test, every sentence and every failure. */
  verbose?: boolean | undefined;
  /** `pretty` leaves out what passing tests printed. */
  silent?: boolean | undefined;
  /** For `tap` and `tap-files`. The default is 13. */
  tapVersion?: 12 | 13 | 14 | undefined;
  /** `pretty` lists this many of the slowest tests. */
  slowest?: number | undefined;
}

/** Refuses an unknown reporter and a wrong value. An unknown option passes, since it may be another reporter's. */
export function checkRequest(name: ReporterName, options: ReporterOptions): void {
  if (!reporterNames.includes(name)) {
    throw reportError(
      'REPORT_UNKNOWN',
      `There is no reporter named "${String(name)}". Choose one of ${reporterNames.join(', ')}.`,
    );
  }
  const fault = faultIn(name, options);
  if (fault) throw reportError('REPORT_BAD_OPTION', `The ${name} reporter ${fault}.`);
}

function faultIn(name: ReporterName, options: ReporterOptions): string | undefined {
  if (typeof options !== 'object' || options === null)
    return 'takes its options as an object, such as { path }';
  const { path, write, tapVersion, slowest } = options;
  if (path !== undefined && (typeof path !== 'string' || path === '')) {
    return 'needs "path" to be text that is not empty. Give a path, or leave it out';
  }
  if (write !== undefined) {
    if (typeof write !== 'function') return 'needs "write" to be a function that takes text';
    if (path !== undefined) return 'was given both "path" and "write". Give only one';
    if (name === 'tap-files')
      return 'makes many files, so it has no use for "write". Give a folder as "path"';
  }
  if (tapVersion !== undefined && ![12, 13, 14].includes(tapVersion)) {
    return `needs "tapVersion" to be the number 12, 13 or 14, not ${String(tapVersion)}`;
  }
  if (slowest !== undefined && !(Number.isInteger(slowest) && slowest >= 0)) {
    return `needs "slowest" to be a whole number, 0 or more, not ${String(slowest)}`;
  }
  return undefined;
}
