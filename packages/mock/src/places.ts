import { placeOf, type Site } from '@tapstack/assert/internal';
import type { Check, Detail } from '@tapstack/contracts';

const cwd = process.cwd.bind(process);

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
