import type { Problem } from '@tapstack/contracts';
import { problem } from '../problems/errors.js';
import type { Rules } from '../protocol/messages.js';
import { whenIdle } from './idle.js';
import { portable } from './log.js';
import type { Owner } from './ownership.js';
import { GRACE_MS, type Leak, type Resources } from './resources.js';

const GLANCE_MS = 20;

const HINT = 'It would keep Node alive. Close it in t.teardown() or afterAll(), or call unref() on it.';

export const activeResources: () => string[] = process.getActiveResourcesInfo.bind(process);

function unnamed(): Leak {
  const kinds = [...new Set(activeResources())].join(', ');
  return { what: kinds ? `work (${kinds})` : 'native work', owner: undefined, place: undefined };
}

/** What finished tests have left open so far, in case a later test takes the process down. */
export function leaksSoFar(resources: Resources, root: string): [index: number, leak: Problem][] {
  const leaks: [number, Problem][] = [];
  for (const { what, owner, place, brief } of resources.leaks()) {
    if (brief || !owner || owner.log.index < 0 || leaks.some(([index]) => index === owner.log.index))
      continue;
    const detail = portable(root, { place: place ?? owner.place, hint: HINT });
    leaks.push([owner.log.index, problem('LEAK', `The test left ${what}`, detail)]);
  }
  return leaks;
}

/**
 * Waits for the file's work to end, and charges what doesn't, unless its owner is `excused` because it had no
 * chance to clean up. Resolves to whether the process is clean.
 */
export async function judgeLeaks(
  resources: Resources,
  rules: Rules,
  charge: (owner?: Owner) => Owner,
  excused: (owner: Owner | undefined) => boolean,
): Promise<boolean> {
  const chargeable = (): Leak[] => {
    const found = resources.leaks();
    return (found.length > 0 ? found : [unnamed()]).filter((leak) => !excused(leak.owner));
  };
  const idleWithin = (ms: number): Promise<boolean> => new Promise((resolve) => whenIdle(ms, resolve));
  if (await idleWithin(GLANCE_MS)) return true;
  if (rules.leaks === 'off' || chargeable().length === 0) return false;
  if (await idleWithin(GRACE_MS * Math.max(1, rules.timeoutScale))) return true;

  const alike = new Map<string, Leak[]>();
  for (const leak of chargeable()) {
    const key = `${leak.owner?.log.index} ${leak.place} ${leak.what.replace(/\d+/g, '')}`;
    const same = alike.get(key);
    if (same) same.push(leak);
    else alike.set(key, [leak]);
  }
  for (const same of alike.values()) {
    const leak = same[0] as Leak;
    const owner = charge(leak.owner);
    const more = same.length > 1 ? `, and ${same.length - 1} more like it` : '';
    const message = `The ${owner.log.index < 0 ? 'file' : 'test'} left ${leak.what}${more}`;
    const place = leak.place ?? owner.place;
    if (rules.leaks === 'fail') owner.log.fail(problem('LEAK', message, { place, hint: HINT }));
    else charge().log.warn(`Warning: ${owner.title} left ${leak.what}${more}`, place);
  }
  return false;
}
