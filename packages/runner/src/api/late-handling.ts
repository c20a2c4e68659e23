import { captureSite, placesIn } from '../problems/sites.js';

/**
 * Watches a promise that Node has reported as unhandled. Gives the function that stops, and says whether a
 * line of the test file has taken it up since. A test often starts some work, moves the clock, and only then
 * awaits it. The same delay in the code under test would end a real process, so it still fails.
 */
export function watchForHandling(promise: Promise<unknown>, testFile: string): () => boolean {
  let handled = false;
  const stop = process.getBuiltinModule('node:v8').promiseHooks.onInit((_, parent) => {
    if (parent === promise && placesIn(captureSite(16).stack)[0]?.startsWith(`${testFile}:`)) handled = true;
  });
  return () => {
    stop();
    return handled;
  };
}
