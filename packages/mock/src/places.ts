import { captureSite, placeOf, type Site } from '@tapstack/assert/internal';
import type { Check, Detail } from '@tapstack/contracts';
import type { EntryPoint } from './reflection.js';

const cwd = process.cwd.bind(process);
const { captureStackTrace } = Error;

/** The line that called `entry`. Each frame costs about a microsecond, and a chain needs only the one. */
export function callerOf(entry: EntryPoint): Site {
  const site = {};
  const limit = Error.stackTraceLimit;
  try {
    Error.stackTraceLimit = 1;
  } catch {
    // Frozen intrinsics.
    return captureSite(entry);
  }
  captureStackTrace(site, entry);
  Error.stackTraceLimit = limit;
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
