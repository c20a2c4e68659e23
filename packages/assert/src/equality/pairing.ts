import type { Fingerprints } from './fingerprint.js';

export interface PairingRules {
  fingerprints: Fingerprints;
  /** A wanted member may fit found ones of any fingerprint. */
  loose: boolean;
  /** How many wanted members may go without a partner before the search is given up. */
  mostUnpaired: number;
  fits(found: unknown, wanted: unknown): boolean;
  /** Is asked instead of `fits` where neither of the two has another candidate. */
  mustFit(found: unknown, wanted: unknown): boolean;
}

/** Indexes of members that share a fingerprint. */
interface Group {
  found: number[];
  wanted: number[];
}

const FIRST_DEPTH = 3;
const LAST_DEPTH = 96;
const FEW = 4;

/** Pairs the members of two collections one to one. Gives, for each found one, its partner's index or -1. */
export function pairUp(
  found: readonly unknown[],
  wanted: readonly unknown[],
  rules: PairingRules,
): Int32Array {
  const partners = new Int32Array(found.length).fill(-1);
  const everyone: Group = { found: [...found.keys()], wanted: [...wanted.keys()] };
  const fits = (at: number, sought: number): boolean => rules.fits(found[at], wanted[sought]);

  function split(group: Group, depth: number): Group[] {
    const groups = new Map<number, Group>();
    for (const side of ['found', 'wanted'] as const) {
      const members = side === 'found' ? found : wanted;
      for (const at of group[side]) {
        const print = rules.fingerprints.of(members[at], depth);
        const alike = groups.get(print) ?? { found: [], wanted: [] };
        groups.set(print, alike);
        alike[side].push(at);
      }
    }
    return [...groups.values()].flatMap((part) =>
      part.found.length > FEW && part.wanted.length > 1 && depth < LAST_DEPTH ? split(part, depth * 2) : part,
    );
  }

  /** Finds a place for `sought` by moving others along, as when a matcher took what only a narrower one fits. */
  function makeRoom(sought: number, candidates: number[]): boolean {
    const reachedFrom = new Map<number, number>();
    const queue = [-1];
    const partnerAt = (at: number): number => (at === -1 ? sought : (partners[at] as number));
    for (const from of queue) {
      for (const at of candidates) {
        if (reachedFrom.has(at) || !fits(at, partnerAt(from))) continue;
        reachedFrom.set(at, from);
        if (partners[at] !== -1) queue.push(at);
        else {
          for (let to = at; to !== -1; to = reachedFrom.get(to) as number) {
            partners[to] = partnerAt(reachedFrom.get(to) as number);
          }
          return true;
        }
      }
    }
    return false;
  }

  /** Pairs what it can, and gives the wanted members that are left without a partner. */
  function pairGroup({ found: candidates, wanted: toPair }: Group): number[] {
    const left: number[] = [];
    let free = candidates.filter((at) => partners[at] === -1).reverse();
    for (const sought of toPair) {
      if (free.length === 0 || left.length > rules.mostUnpaired) {
        left.push(sought);
        continue;
      }
      const place = free.findLastIndex((at) => fits(at, sought));
      if (place !== -1) partners[free.splice(place, 1)[0] as number] = sought;
      else if (makeRoom(sought, candidates)) free = free.filter((at) => partners[at] === -1);
      else left.push(sought);
    }
    return left;
  }

  const groups = found.length === 1 && wanted.length === 1 ? [everyone] : split(everyone, FIRST_DEPTH);
  const loose = groups[0] !== everyone && (rules.loose || rules.fingerprints.metMatcher);
  const left = groups.flatMap((group) => {
    if (loose || group.found.length !== 1 || group.wanted.length !== 1) return pairGroup(group);
    const [at, sought] = [group.found[0] as number, group.wanted[0] as number];
    if (rules.mustFit(found[at], wanted[sought])) partners[at] = sought;
    return [];
  });
  if (loose) pairGroup({ found: everyone.found, wanted: left.sort((a, b) => a - b) });
  return partners;
}
