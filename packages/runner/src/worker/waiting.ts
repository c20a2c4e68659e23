import { now } from '../platform/originals.js';

/**
 * Only deep sleep counts. A file that keeps waking for short timers may depend on their order, and can fail when
 * more workers than cores make them late.
 */
const ASLEEP = { share: 0.95, ms: 300 };

/**
 * Gives the function to call now and then with the running file. It says whether that file has done nothing for a
 * while but wait. The event loop is asked, as CPU time would also be low on a busy machine.
 */
export function watchWaiting(): (file: object | undefined) => boolean {
  let timing: { idleTime: number } | undefined;
  let last: { file: object | undefined; at: number; idle: number | undefined } | undefined;
  let asleepMs = 0;
  return (file) => {
    const before = last?.file === file ? last : undefined;
    // Only a file that is seen twice is slow enough to pay for loading this.
    if (before) timing ??= process.getBuiltinModule('node:perf_hooks').performance.nodeTiming;
    last = { file, at: now(), idle: timing?.idleTime };
    if (before?.idle === undefined || last.idle === undefined) {
      asleepMs = 0;
      return false;
    }
    const idle = last.idle - before.idle;
    asleepMs = idle > ASLEEP.share * (last.at - before.at) ? asleepMs + idle : 0;
    return asleepMs >= ASLEEP.ms;
  };
}
