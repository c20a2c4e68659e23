import { isPlain } from '../values/lineage.js';
import { hasKeys, IDENTITY, isMatcher, isObject, type Keyed, unpatched } from '../values/marks.js';
import { type Body, isBareArray, ownKeys, ownSymbols, Unreadable, viewOf } from '../values/view.js';
import { Fingerprints } from './fingerprint.js';
import { PairSet } from './pair-set.js';
import { pairUp } from './pairing.js';

/** What the many comparisons behind one diff share, so that together they stay linear. */
export interface Memory {
  /** The pairs that the diff is inside of. A cycle back to them is no difference. */
  open: PairSet;
  unequal: PairSet;
}

/** A pair that lay too deep for the call stack, and the one that it was reached from. */
interface Postponed {
  found: Keyed;
  wanted: Keyed;
  from: Postponed | undefined;
}

const { getPrototypeOf, is, keys } = Object;
const { propertyIsEnumerable: isEnumerable, toString: tagOf } = Object.prototype;
const { getTime } = Date.prototype;
const datePrototype = Date.prototype;

/** Remembering pairs is slow, so it starts only when the value looks like a cycle or a much-shared graph. */
const CYCLE_DEPTH = 24;
const MANY_OBJECTS = 200_000;
const STACK_DEPTH = 100;

/** One comparison of two values. A pair that is met again is taken as equal: if it isn't, its first visit says so. */
export class Comparison {
  private depth = 0;
  private visits = 0;
  private met: PairSet | undefined;
  /** The pairs met during trials, which are forgotten if the trial fails. */
  private trail: [Keyed, Keyed][] | undefined;
  private refuted: PairSet | undefined;
  private postponed: Postponed[] | undefined;
  private current: Postponed | undefined;
  private fingerprints: Fingerprints | undefined;

  /** With `partial`, only the keys of the wanted value's plain objects and maps count. */
  constructor(
    private readonly partial: boolean,
    private readonly memory?: Memory,
  ) {
    if (memory) this.met = new PairSet();
  }

  run(found: unknown, wanted: unknown): boolean {
    if (!this.values(found, wanted)) return false;
    for (let next = this.postponed?.pop(); next; next = this.postponed?.pop()) {
      this.current = next;
      if (this.objects(next.found, next.wanted)) continue;
      for (let at = next.from; at; at = at.from) this.memory?.unequal.add(at.found, at.wanted);
      return false;
    }
    return true;
  }

  /** A comparison whose failure is not the end, as when a set's member looks for its partner. */
  private trial(found: unknown, wanted: unknown): boolean {
    if (!isObject(found) || !isObject(wanted)) return this.values(found, wanted);
    if (this.refuted?.has(found, wanted)) return false;
    const { depth, trail, postponed, current, visits } = this;
    const ownTrail = trail ?? [];
    const start = ownTrail.length;
    if (trail) this.met ??= new PairSet();
    this.trail = ownTrail;
    this.depth = Math.min(depth, CYCLE_DEPTH);
    this.postponed = this.current = undefined;
    const fits = this.run(found, wanted);
    if (!fits) {
      for (const pair of ownTrail.splice(start)) this.met?.delete(...pair);
      if (trail && this.visits - visits > 8) {
        this.refuted ??= new PairSet();
        this.refuted.add(found, wanted);
      }
    }
    this.depth = depth;
    this.trail = trail;
    this.postponed = postponed;
    this.current = current;
    return fits;
  }

  private values(found: unknown, wanted: unknown): boolean {
    if (is(found, wanted)) return true;
    if (!isObject(wanted)) return typeof wanted === 'function' && unpatched(found) === unpatched(wanted);
    if (wanted[IDENTITY]) return false;
    if (isMatcher(wanted)) return wanted.test(found);
    return (this.partial ? hasKeys(found) : isObject(found)) && this.objects(found as Keyed, wanted);
  }

  private objects(found: Keyed, wanted: Keyed): boolean {
    const { memory } = this;
    if (memory?.open.has(found, wanted)) return true;
    if (memory?.unequal.has(found, wanted)) return false;
    if (this.depth >= STACK_DEPTH) {
      this.postponed ??= [];
      this.postponed.push({ found, wanted, from: this.current });
      return true;
    }
    if (++this.visits > MANY_OBJECTS || this.depth >= CYCLE_DEPTH) this.met ??= new PairSet();
    if (this.met) {
      if (this.met.has(found, wanted)) return true;
      this.met.add(found, wanted);
      this.trail?.push([found, wanted]);
    }
    this.depth++;
    const equal = this.contents(found, wanted);
    this.depth--;
    if (!equal) memory?.unequal.add(found, wanted);
    return equal;
  }

  /** Plain objects, arrays and dates take short cuts to the answer that their views would give. */
  private contents(found: Keyed, wanted: Keyed): boolean {
    if (this.partial && isPlain(wanted)) return this.wantedKeys(found, wanted);
    if (found[IDENTITY]) return false;
    const prototype = getPrototypeOf(wanted);
    if (prototype !== getPrototypeOf(found)) return this.views(found, wanted);
    if (prototype === Object.prototype) {
      if (tagOf.call(found) === '[object Object]' && tagOf.call(wanted) === '[object Object]') {
        return this.records(found, wanted);
      }
    } else if (prototype === Array.prototype) {
      if (Array.isArray(found) && Array.isArray(wanted)) {
        if (found.length !== wanted.length) return false;
        if (isBareArray(found) && isBareArray(wanted))
          return this.lists(found, wanted) && this.symbols(found, wanted);
      }
    } else if (prototype === datePrototype) {
      if (tagOf.call(found) === '[object Date]' && tagOf.call(wanted) === '[object Date]') {
        return is(getTime.call(found), getTime.call(wanted)) && this.records(found, wanted);
      }
    }
    return this.views(found, wanted);
  }

  private records(found: Keyed, wanted: Keyed): boolean {
    const foundKeys = keys(found);
    const wantedKeys = keys(wanted);
    if (foundKeys.length !== wantedKeys.length) return false;
    for (let at = 0; at < wantedKeys.length; at++) {
      const key = wantedKeys[at] as string;
      if (key !== foundKeys[at] && !isEnumerable.call(found, key)) return false;
      if (!this.values(found[key], wanted[key])) return false;
    }
    return this.symbols(found, wanted);
  }

  private symbols(found: Keyed, wanted: Keyed): boolean {
    const wantedKeys = ownSymbols(wanted);
    if (wantedKeys.length !== ownSymbols(found).length) return false;
    for (const key of wantedKeys) {
      if (!isEnumerable.call(found, key) || !this.values(found[key], wanted[key])) return false;
    }
    return true;
  }

  private wantedKeys(found: Keyed, wanted: Keyed): boolean {
    return ownKeys(wanted).every((key) => {
      const value = wanted[key];
      return (value === undefined || key in found) && this.values(found[key], value);
    });
  }

  private lists(found: readonly unknown[], wanted: readonly unknown[]): boolean {
    for (let at = 0; at < wanted.length; at++) if (!this.values(found[at], wanted[at])) return false;
    return true;
  }

  private views(foundObject: Keyed, wantedObject: Keyed): boolean {
    const found = viewOf(foundObject);
    const wanted = viewOf(wantedObject);
    // In a partial comparison an array may carry more, as the result of a RegExp or of a query does.
    const mayHaveMore = this.partial && wanted.type === 'Array' && wanted.body.kind === 'list';
    return (
      (mayHaveMore || (found.type === wanted.type && found.own.size === wanted.own.size)) &&
      (mayHaveMore || found.hidden.size === wanted.hidden.size) &&
      this.fields(found.hidden, wanted.hidden) &&
      this.fields(found.own, wanted.own) &&
      this.bodies(found.body, wanted.body)
    );
  }

  private fields(found: Map<unknown, unknown>, wanted: Map<unknown, unknown>): boolean {
    for (const [key, value] of wanted) {
      const other = found.get(key);
      if (other instanceof Unreadable) throw other.error;
      if (value instanceof Unreadable) throw value.error;
      if (!found.has(key) || !this.values(other, value)) return false;
    }
    return true;
  }

  private bodies(found: Body, wanted: Body): boolean {
    switch (wanted.kind) {
      case 'opaque':
        return false;
      case 'record':
        return found.kind === 'record';
      case 'atom':
        return found.kind === 'atom' && is(found.value, wanted.value);
      case 'bytes':
        return found.kind === 'bytes' && found.bytes.equals(wanted.bytes);
      case 'list':
        return (
          found.kind === 'list' &&
          found.items.length === wanted.items.length &&
          this.lists(found.items, wanted.items)
        );
      case 'set':
        return found.kind === 'set' && this.sets(found.members, wanted.members);
      case 'map':
        return found.kind === 'map' && this.maps(found.entries, wanted.entries);
    }
  }

  // These two use up what they are given, which is a view's own copy.
  private sets(found: Set<unknown>, wanted: Set<unknown>): boolean {
    if (found.size !== wanted.size) return false;
    const seekers: unknown[] = [];
    for (const member of wanted) {
      if (hasKeys(member)) seekers.push(member);
      else if (!found.delete(member)) return false;
    }
    return this.allPairUp([...found], seekers);
  }

  private maps(found: Map<unknown, unknown>, wanted: Map<unknown, unknown>): boolean {
    if (!this.partial && found.size !== wanted.size) return false;
    const seekers: unknown[] = [];
    for (const [key, value] of wanted) {
      if (hasKeys(key)) seekers.push([key, value]);
      else if (!this.values(found.get(key), value) || !found.delete(key)) return false;
    }
    return seekers.length === 0 || this.allPairUp([...found], seekers);
  }

  private allPairUp(found: unknown[], wanted: unknown[]): boolean {
    if (wanted.length === 0) return true;
    this.fingerprints ??= new Fingerprints();
    let failed = false;
    const partners = pairUp(found, wanted, {
      fingerprints: this.fingerprints,
      loose: this.partial,
      patience: 0,
      fits: (member, seeker) => !failed && this.trial(member, seeker),
      mustFit: (member, seeker) => {
        failed ||= !this.values(member, seeker);
        return !failed;
      },
    });
    return partners.filter((partner) => partner !== -1).length === wanted.length;
  }
}
