import { now } from '../../platform/originals.js';

/** By then the dependencies are loaded, and V8 has compiled what is hot. */
const SETTLED_AFTER = 100;
const MOST_GROWTH = 1.3;
/** Growth that lasts for fewer files is garbage that V8 has yet to collect. */
const LASTING_FILES = 50;
const MOST_BYTES = 2 ** 30;
/** Memory can't grow much in less time, and reading its size is slow next to a quick file. */
const LOOK_MS = 25;

/**
 * Gives the function that says, after each file, whether a fresh process should take over. V8 keeps
 * enlarging the heap of a busy process and caches its scripts, so memory would creep up.
 */
export function watchMemory(rss: () => number = process.memoryUsage.rss, time = now): () => boolean {
  let files = 0;
  let most = Number.POSITIVE_INFINITY;
  let lastWithin = 0;
  let lookedAt = Number.NEGATIVE_INFINITY;
  return () => {
    if (++files !== SETTLED_AFTER && time() - lookedAt < LOOK_MS) return false;
    lookedAt = time();
    const bytes = rss();
    if (files === SETTLED_AFTER) most = bytes * MOST_GROWTH;
    if (bytes <= most) lastWithin = files;
    return bytes > MOST_BYTES || files - lastWithin >= LASTING_FILES;
  };
}
