import type { Check, Detail } from '@tapstack/contracts';
import { thrownText } from '../explain/hints.js';
import { placeOf, type Site } from '../failure/site.js';
import { sourceAt } from '../failure/source.js';
import { demand } from '../match.js';
import { stackOf } from './errors.js';

/** Where one set of assertions sends its verdicts. */
export interface Channel {
  pass?(check: Check): void;
  /** Returns only if the test may go on. */
  fail(check: Check, site: Site): void;
  /** Reports the failure that `verify` gives when the test ends. Returns a function that cancels this. */
  atEnd(verify: () => Check): () => void;
}

export function demandMessage(name: string, message: unknown): asserts message is string | undefined {
  if (message !== undefined)
    demand(typeof message === 'string', `${name} needs a string as its message`, message);
}

export function failedCheck(name: string, message: string | undefined, detail: Detail, site: Site): Check {
  const place = placeOf(site);
  return {
    ok: false,
    message: message || (sourceAt(place) ?? `${name} failed`),
    detail: place ? { ...detail, place } : detail,
  };
}

/** The detail for a comparison in which a getter or a predicate threw. */
export function thrownDetail(error: unknown, why: () => Detail): Detail {
  const stack = stackOf(error);
  const hinted: Detail = { hint: `The check could not be made, because it threw ${thrownText(error)}` };
  return { ...safely(why), ...hinted, ...(stack && { stack }) };
}

/** Builds a detail, and falls back to a hint if printing throws: the failure must still be reported. */
export function safely(why: () => Detail): Detail {
  try {
    return why();
  } catch (error) {
    return { hint: `Showing the values threw ${thrownText(error)}` };
  }
}
