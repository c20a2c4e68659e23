import { placeOf, type Site } from '@tapstack/assert/internal';
import type { Check, Detail } from '@tapstack/contracts';
import type { EntryPoint } from './reflection.js';

const cwd = process.cwd.bind(process);
export const { captureStackTrace } = Error;

/** Sets how many frames a capture takes, and gives the number before. */
export function limitStack(frames: number): number {
  const before = Error.stackTraceLimit;
  try {
    Error.stackTraceLimit = frames;
  } catch {
    // Frozen intrinsics.
  }
  return before;
}

/**
 * The line that called `entry`. Each frame that is walked is costly, also those that are left out, so `$mock`
 * takes these steps itself.
 */
export function callerOf(entry: EntryPoint, frames = 1): Site {
  const site = {};
  const limit = limitStack(frames);
  captureStackTrace(site, entry);
  limitStack(limit);
  return site;
}

/** A failed check that points at the line of a site. */
export function failure(message: string, site: Site | undefined, detail: Detail): Check {
  const place = site && placeOf(site);
  return { ok: false, message, detail: place ? { place, ...detail } : detail };
}

/** A place to mention inside a sentence, where no reporter would shorten it. */
export function shortPlace(site: Site | undefined): string | undefined {
  const place = site && placeOf(site);
  try {
    const root = cwd();
    return place?.startsWith(root) && /[\\/]/.test(place.charAt(root.length))
      ? place.slice(root.length + 1)
      : place;
  } catch {
    // The working directory has been removed.
    return place;
  }
}
