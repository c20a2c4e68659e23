// Taken now, because a test may fake timers later.
const realSetTimeout = globalThis.setTimeout;

/** Waits for real time to pass. */
export function sleep(ms: number): Promise<void> {
  return new Promise((resolve) => realSetTimeout(resolve, ms));
}

/** Blocks the thread while real time passes. */
export function sleepSync(ms: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
}
