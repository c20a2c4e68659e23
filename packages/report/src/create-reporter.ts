import type { Reporter } from '@tapstack/contracts';
import { load } from './on-demand.js';
import { checkOptions, type ReporterName, type ReporterOptions } from './options.js';
import { fileDestination } from './output/file.js';
import { callbackDestination, type Destination, type Format, writeThrough } from './output/output.js';
import { standardOutput } from './output/standard.js';
import { pretty } from './pretty/pretty.js';

/**
 * Makes a reporter for one run. A path that can't be written is refused here, before any test has run;
 * what the path holds stays as it is until the run starts.
 */
export function createReporter(name: ReporterName, options: ReporterOptions = {}): Reporter {
  checkOptions(name, options);
  if (name === 'tap-files') return load(name).tapFiles(options.path ?? 'tap-results', options);
  const format: Format = name === 'pretty' ? pretty : load(name).format;
  return writeThrough(destinationFor(name, options), (output) => format(output, options));
}

function destinationFor(name: ReporterName, { path, write }: ReporterOptions): Destination {
  if (write) return callbackDestination(write);
  if (path !== undefined) return fileDestination(path);
  if (name === 'html') return fileDestination('tapstack-report.html');
  return standardOutput({ commands: name === 'github' });
}
