import type { Reporter } from '@tapstack/contracts';
import { load } from './on-demand.js';
import { checkRequest, type ReporterName, type ReporterOptions } from './options.js';
import { fileDestination } from './output/file.js';
import { callbackDestination, type Destination, type Format, writeThrough } from './output/output.js';
import { standardOutput } from './output/standard.js';
import { pretty } from './pretty/pretty.js';

/**
 * Makes a reporter for one run. A path that can't be written is refused here, before any test has run;
 * what the path holds stays as it is until the run starts.
 */
export function createReporter(name: ReporterName, options: ReporterOptions = {}): Reporter {
  checkRequest(name, options);
  if (name === 'tap-files') return load(name).tapFiles(options.path ?? 'tap-results', options);
  const format = formatFor(name);
  return writeThrough(destinationFor(name, options), (output) => format(output, options));
}

function formatFor(name: Exclude<ReporterName, 'tap-files'>): Format {
  if (name === 'pretty') return pretty;
  return name === 'junit-strict' ? load('junit').strictFormat : load(name).format;
}

function destinationFor(name: ReporterName, { path, write }: ReporterOptions): Destination {
  if (write) return callbackDestination(write);
  if (path !== undefined) return fileDestination(path);
  if (name === 'html') return fileDestination('tapstack-report.html');
  return standardOutput({ commands: name === 'github' });
}
