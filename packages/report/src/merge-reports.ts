import type { RunEvent } from '@tapstack/contracts';
import { load } from './on-demand.js';

/**
 * Reads `json` reports and gives the events of one run, rooted at the current directory. A shard that is
 * missing, doubled, foreign or cut short fails that run. A file that can't be read is an error, which comes
 * before the first event.
 */
export function mergeReports(paths: readonly string[]): AsyncIterable<RunEvent> {
  return load('merge').merge(paths);
}
