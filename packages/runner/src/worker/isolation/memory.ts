const { rss } = process.memoryUsage;

/** By then the dependencies are loaded, and V8 has compiled what is hot. */
const SETTLED_AFTER = 100;
const MOST_GROWTH = 1.3;
const MOST_BYTES = 2 ** 30;

/**
 * Gives the function that says, after each file, whether a fresh process should take over. V8 keeps
 * enlarging the heap of a busy process and caches its scripts, so memory would creep up.
 */
export function watchMemory(): () => boolean {
  let files = 0;
  let most = MOST_BYTES;
  return () => {
    const bytes = rss();
    if (++files === SETTLED_AFTER) most = Math.min(most, bytes * MOST_GROWTH);
    return bytes > most;
  };
}
