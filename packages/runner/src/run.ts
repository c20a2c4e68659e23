import type { Summary } from '@tapstack/contracts';
import type { RunOptions } from './host/options/types.js';
import { loadPart } from './platform/on-demand.js';

/**
 * Runs test files in child processes. Failing tests, and finding none, give a summary that is not `ok`;
 * only a wrong option rejects.
 */
export async function run(options: RunOptions = {}): Promise<Summary> {
  return loadPart<typeof import('./internal.js')>('internal').supervise(options);
}
