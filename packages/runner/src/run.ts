import type { Summary } from '@tapstack/contracts';
import { loadPart } from './on-demand.js';
import type { RunOptions } from './options/types.js';

/**
 * Runs test files in child processes. Failing tests, and finding none, give a summary that is not `ok`;
 * only a wrong option rejects.
 */
export async function run(options: RunOptions = {}): Promise<Summary> {
  return loadPart<typeof import('./internal.js')>('internal').supervise(options);
}
