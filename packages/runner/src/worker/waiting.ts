import { now } from '../platform/originals.js';

/** The share of the time for which the event loop has to sleep. */
const MOSTLY = 0.7;

/**
 * Gives the function to call now and then with the running file. It says whether that file has mostly waited, for
 * a timer or an answer, since the last call. The event loop is asked, as CPU time would also be low on a busy machine.
 */
export function watchWaiting(): (file: object | undefined) => boolean {
  let timing: { idleTime: number } | undefined;
  let last: { file: object | undefined; at: number; idle: number | undefined } | undefined;
  return (file) => {
    const before = last?.file === file ? last : undefined;
    // Only a file that is seen twice is slow enough to pay for loading this.
    if (before) timing ??= process.getBuiltinModule('node:perf_hooks').performance.nodeTiming;
    last = { file, at: now(), idle: timing?.idleTime };
    if (before?.idle === undefined || last.idle === undefined) return false;
    return last.idle - before.idle > MOSTLY * (last.at - before.at);
  };
}
