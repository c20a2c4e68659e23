import type { Detail } from '@tapstack/contracts';
import { types } from '../builtins.js';
import { equal } from '../equality/equal.js';
import { explain } from '../explain/explain.js';
import { commonEnd, commonStart } from '../explain/text-diff.js';
import { demand, demandPattern, fitsPattern, patternText } from '../match.js';
import { brief } from '../print/brief.js';
import { show } from '../print/show.js';
import { clipped, counted } from '../print/text.js';
import { isPlain } from '../values/class-info.js';
import { IDENTITY, isMatcher, isObject, partialOf } from '../values/marks.js';
import { ownKeys } from '../values/read.js';
import type { Rule } from './rule.js';
import { against } from './value-rules.js';

const NOT_A_CONTAINER = 'Only a text, an array or a set can be searched.';

function membersOf(found: unknown): unknown[] | undefined {
  if (Array.isArray(found)) return found;
  return types.isSet(found) ? [...found] : undefined;
}

/** Where the part or member is, -1 if nowhere, and `undefined` if `found` can't hold any. */
function search(found: unknown, wanted: unknown): number | undefined {
  if (typeof found === 'string') return found.indexOf(wanted as string);
  return membersOf(found)?.findIndex((member) => equal(member, wanted));
}

function demandPart(found: unknown, part: unknown): void {
  demand(typeof found !== 'string' || typeof part === 'string', 'A text can contain only a string', part);
}

/** How much of the wanted value a member has: fields of a record, or the two ends of a text. 0 for too little. */
function likeness(member: unknown, wanted: unknown): number {
  if (typeof member === 'string' && typeof wanted === 'string') {
    const start = commonStart(member, wanted);
    const shared = start + commonEnd(member, wanted, start);
    return shared * 2 > Math.max(member.length, wanted.length) ? shared : 0;
  }
  const record = partialOf(wanted) ?? wanted;
  if (!isObject(member) || !isObject(record) || isMatcher(record)) return 0;
  return ownKeys(record).filter((key) => equal(member[key], record[key])).length;
}

function nearestMember(members: unknown[], wanted: unknown): number {
  let [nearest, best] = [-1, 0];
  for (const [at, member] of members.entries()) {
    const score = likeness(member, wanted);
    if (score > best) [nearest, best] = [at, score];
  }
  return nearest;
}

function whyNotInText(found: string, part: string): Detail {
  let [present, absent] = [0, part.length];
  while (absent - present > 1) {
    const length = (present + absent) >> 1;
    if (found.includes(part.slice(0, length))) present = length;
    else absent = length;
  }
  const detail = against(`a text that contains ${show(part, 200)}`, found);
  if (present < Math.max(4, part.length / 3)) return detail;
  const at = found.indexOf(part.slice(0, present));
  const { diff, hint } = explain(found.slice(at, at + part.length), part);
  const nearest = `The text doesn't contain it. The nearest part starts at character ${at + 1}.`;
  return { ...detail, diff, hint: hint ? `${nearest} ${hint}` : nearest };
}

function whyAbsent(found: unknown, wanted: unknown): Detail {
  if (typeof found === 'string') return whyNotInText(found, wanted as string);
  const members = membersOf(found);
  if (!members) return against(`something that contains ${show(wanted)}`, found, NOT_A_CONTAINER);
  const nearest = nearestMember(members, wanted);
  if (nearest === -1) return against(`a member ${show(wanted, 200)}`, found);
  const detail = explain(members[nearest], wanted);
  const hint = `No match among ${counted(members.length, 'member')}. This is the nearest, at index ${nearest}.`;
  return { ...detail, hint: detail.hint ? `${hint} ${detail.hint}` : hint };
}

function whyPresent(found: unknown, unwanted: unknown): Detail {
  const at = search(found, unwanted);
  const wanted = `no ${show(unwanted, 200)} in it`;
  if (at === undefined) return against(wanted, found, NOT_A_CONTAINER);
  if (typeof found !== 'string') return against(wanted, found, `It is at index ${at}.`);
  return against(
    wanted,
    found,
    `It is at character ${at + 1}: ${show(found.slice(Math.max(at - 20, 0)), 60)}`,
  );
}

function isEmpty(found: unknown): boolean {
  if (!isObject(found)) return found === undefined || found === null || found === '';
  if (found[IDENTITY]) return false;
  if (isPlain(found)) return ownKeys(found).length === 0;
  const size = [found.length, found.size, found.byteLength].find((count) => typeof count === 'number');
  if (size !== undefined) return size === 0;
  // An iterator would lose the member that we looked at.
  const isCollection = Symbol.iterator in found && !('next' in found);
  return isCollection && (found as unknown as Iterable<unknown>)[Symbol.iterator]().next().done === true;
}

const isIterator = (found: unknown): boolean =>
  isObject(found) &&
  !found[IDENTITY] &&
  typeof found.next === 'function' &&
  (Symbol.iterator in found || Symbol.asyncIterator in found);
const iteratorHint = (found: unknown): string | undefined =>
  isIterator(found) ? 'Looking into an iterator would use it up. Collect it into an array first.' : undefined;

export const contentRules = {
  contains: {
    arity: 2,
    demand: demandPart,
    holds: (found: unknown, wanted: unknown) => (search(found, wanted) ?? -1) !== -1,
    name: (found: unknown, wanted: unknown) => `${brief(found)} contains ${brief(wanted)}`,
    why: whyAbsent,
  },
  notContains: {
    arity: 2,
    demand: demandPart,
    holds: (found: unknown, unwanted: unknown) => search(found, unwanted) === -1,
    name: (found: unknown, unwanted: unknown) => `${brief(found)} doesn't contain ${brief(unwanted)}`,
    why: whyPresent,
  },
  matches: {
    arity: 2,
    demand: (_: unknown, pattern: unknown) => demandPattern('matches', pattern),
    holds: fitsPattern,
    name: (found: unknown, pattern: RegExp) => `${brief(found)} matches ${clipped(patternText(pattern), 60)}`,
    why: (found: unknown, pattern: RegExp) =>
      against(`a text that matches ${clipped(patternText(pattern), 200)}`, found),
  },
  isEmpty: {
    arity: 1,
    holds: isEmpty,
    name: (found: unknown) => `${brief(found)} is empty`,
    why: (found: unknown) => against('an empty value', found, iteratorHint(found)),
  },
  notEmpty: {
    arity: 1,
    holds: (found: unknown) => !isEmpty(found) && !types.isPromise(found) && !isIterator(found),
    name: (found: unknown) => `${brief(found)} is not empty`,
    why: (found: unknown) => against('a value that is not empty', found, iteratorHint(found)),
  },
} satisfies Record<string, Rule>;
