import type { Problem } from '@tapstack/contracts';
import { problem } from '../problems/errors.js';
import { fromRoot } from '../problems/places.js';
import { FILE, type LeakRule, type Rules } from '../protocol/messages.js';
import { Attempt } from './attempt.js';
import type { FileState } from './file-state.js';
import { idleWithin } from './idle.js';
import type { Owner } from './ownership.js';
import { activeResources, GRACE_MS, type Leak } from './resources.js';

const GLANCE_MS = 20;
/** Where leaks are only listed: how long handles have to close, and the project's short timers to fire. */
const LISTING_GRACE_MS = 200;

const HINT = 'It would keep Node alive. Close it in t.teardown() or afterAll(), or call unref() on it.';

function unnamed(): Leak {
  const kinds = [...new Set(activeResources())].join(', ');
  return {
    what: kinds ? `work (${kinds})` : 'native work',
    owner: undefined,
    place: undefined,
    packages: [],
    makers: [],
  };
}

export function ruleFor(leak: Leak, rules: Rules): LeakRule {
  if (rules.allowLeaks?.some((name) => leak.packages.includes(name))) return 'off';
  return (leak.owner instanceof Attempt ? leak.owner.test.leaks : undefined) ?? rules.leaks;
}

function words({ what, makers }: Leak, others: number): string {
  const maker = makers.length > 0 ? `, made by the package ${makers.at(-1)}` : '';
  return `${what}${maker}${others > 0 ? `, and ${others} more like it` : ''}`;
}

export function leakProblem(leak: Leak, owner: Owner, others: number): Problem {
  const message = `The ${owner.log.test === FILE ? 'file' : 'test'} left ${words(leak, others)}`;
  const allow = leak.makers.length > 0 ? ` To allow it, add "${leak.makers.at(-1)}" to allowLeaks.` : '';
  return problem('LEAK', message, { place: leak.place ?? owner.place, hint: HINT + allow });
}

function report(file: FileState, fileOwner: Owner, leaks: Leak[], listed: boolean): void {
  const alike = new Map<string, Leak[]>();
  for (const leak of leaks) {
    const key = `${leak.owner?.log.test} ${leak.place} ${leak.what.replace(/\d+/g, '')}`;
    const same = alike.get(key);
    if (same) same.push(leak);
    else alike.set(key, [leak]);
  }
  for (const same of alike.values()) {
    const leak = same[0] as Leak;
    const owner = leak.owner && file.has(leak.owner.log) ? leak.owner : fileOwner;
    const failure = leakProblem(leak, owner, same.length - 1);
    const place = failure.detail?.place;
    if (listed) owner.log.finding(failure);
    else if (ruleFor(leak, file.rules) === 'fail') owner.log.fail(failure);
    else {
      const at = place ? `, at ${fromRoot(file.root, place)}` : '';
      file.log.note(`Warning: ${owner.title} left ${words(leak, same.length - 1)}${at}`);
    }
  }
}

/**
 * Waits for the file's work to end, and reports what doesn't, unless its owner is exempt because it had no
 * chance to clean up.
 *
 * @param listed Leaks are findings, and only work that is about to end is waited for.
 */
export async function judgeLeaks(
  file: FileState,
  fileOwner: Owner,
  listed: boolean,
  isExempt: (owner: Owner | undefined) => boolean,
): Promise<void> {
  const { resources, rules } = file;
  // A listing is no use for a timer that a package keeps for itself, such as a cache's.
  const isPrivate = (leak: Leak): boolean =>
    leak.timerMs !== undefined && leak.makers.length > 0 && !leak.place;
  const counts = (leak: Leak): boolean =>
    !isExempt(leak.owner) && ruleFor(leak, rules) !== 'off' && !(listed && isPrivate(leak));
  const scale = Math.max(1, rules.timeoutScale);
  if (listed && !rules.strict) {
    // A dependency's short timer is no leak, and can't hide an assertion.
    const own = (): Leak[] =>
      resources.leaks().filter((leak) => !(leak.brief && leak.makers.length > 0) && counts(leak));
    const mayEnd = (): boolean => own().some(({ timerMs = 0 }) => timerMs <= LISTING_GRACE_MS);
    for (let left = (LISTING_GRACE_MS + GLANCE_MS) * scale; left > 0 && mayEnd(); left -= GLANCE_MS / 4) {
      if (await idleWithin(GLANCE_MS / 4)) return;
    }
    return report(file, fileOwner, own(), true);
  }
  const open = (): Leak[] => {
    const found = resources.leaks();
    return (found.length > 0 ? found : [unnamed()]).filter(counts);
  };
  if ((await idleWithin(GLANCE_MS)) || open().length === 0 || (await idleWithin(GRACE_MS * scale))) return;
  report(file, fileOwner, open(), listed);
}
