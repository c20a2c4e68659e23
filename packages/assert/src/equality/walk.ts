import { AssertUsageError } from '../errors.js';
import { isObject, type Keyed } from '../values/marks.js';
import { PairSet } from './pair-set.js';

/** What the many comparisons behind one diff share, so that together they stay linear. */
export interface SharedResults {
  /** The pairs that enclose the part which the diff is drawing. A cycle back to them is no difference. */
  open: PairSet;
  unequal: PairSet;
}

/** A pair that lay too deep for the call stack, and the one that it was reached from. */
interface Postponed {
  found: Keyed;
  wanted: Keyed;
  from: Postponed | undefined;
}

/** Remembering every pair is slow, so it starts only at a depth that suggests a cycle. */
const CYCLE_DEPTH = 24;
/** Until then only pairs that took this many visits are kept, which is enough for a much-shared graph. */
const COSTLY = 64;
const MOST_TRIALS = 150;
const STACK_DEPTH = 100;

function tooDeepError(): AssertUsageError {
  return new AssertUsageError(
    `The values hold sets or maps of look-alike members, nested more than ${MOST_TRIALS} deep. ` +
      'Give the members ids, or compare them as arrays.',
    'ASSERT_TOO_DEEP',
  );
}

/**
 * Traverses two values in step, safe from cycles, shared parts and deep nesting. A pair that is met again is taken as equal:
 * if it isn't, its first visit says so.
 */
export abstract class Walk {
  private depth = 0;
  private visits = 0;
  private trials = 0;
  private proven: PairSet | undefined;
  private ancestors: [Keyed, Keyed][] | undefined;
  private met: PairSet | undefined;
  /** The pairs met during trials, which are forgotten if the trial fails. */
  private trail: [Keyed, Keyed][] | undefined;
  private refuted: PairSet | undefined;
  private postponed: Postponed[] | undefined;
  private current: Postponed | undefined;

  constructor(private readonly shared: SharedResults | undefined) {
    if (shared) this.ancestors = [];
  }

  protected abstract values(found: unknown, wanted: unknown): boolean;
  protected abstract contents(found: Keyed, wanted: Keyed): boolean;

  run(found: unknown, wanted: unknown): boolean {
    if (!this.values(found, wanted)) return false;
    for (let next = this.postponed?.pop(); next; next = this.postponed?.pop()) {
      this.current = next;
      if (this.objects(next.found, next.wanted)) continue;
      for (let at = next.from; at; at = at.from) this.shared?.unequal.add(at.found, at.wanted);
      return false;
    }
    return true;
  }

  /** A comparison whose failure is not the end, as when a set's member looks for its partner. */
  protected trial(found: unknown, wanted: unknown): boolean {
    if (!isObject(found) || !isObject(wanted)) return this.values(found, wanted);
    if (this.refuted?.has(found, wanted)) return false;
    const { depth, trail, postponed, current, visits } = this;
    const ownTrail = trail ?? [];
    const start = ownTrail.length;
    if (trail) this.met ??= this.startTracking();
    this.trail = ownTrail;
    this.depth = Math.min(depth, STACK_DEPTH - 3);
    if (++this.trials > MOST_TRIALS) throw tooDeepError();
    this.postponed = this.current = undefined;
    const fits = this.run(found, wanted);
    if (!fits) {
      for (const pair of ownTrail.splice(start)) this.met?.delete(...pair);
      if (trail && this.visits - visits > 8) {
        this.refuted ??= new PairSet();
        this.refuted.add(found, wanted);
      }
    }
    this.trials--;
    this.depth = depth;
    this.trail = trail;
    this.postponed = postponed;
    this.current = current;
    return fits;
  }

  protected objects(found: Keyed, wanted: Keyed): boolean {
    if (this.shared || this.met || this.depth >= CYCLE_DEPTH) return this.trackedObjects(found, wanted);
    return this.descend(found, wanted);
  }

  private descend(found: Keyed, wanted: Keyed): boolean {
    if (this.proven?.has(found, wanted)) return true;
    const visits = this.visits++;
    this.depth++;
    const equal = this.contents(found, wanted);
    this.depth--;
    if (equal && this.visits - visits > COSTLY && this.depth > 0 && !this.met) {
      this.proven ??= new PairSet();
      this.proven.add(found, wanted);
    }
    return equal;
  }

  private trackedObjects(found: Keyed, wanted: Keyed): boolean {
    const { shared, ancestors } = this;
    if (shared?.open.has(found, wanted)) return true;
    if (shared?.unequal.has(found, wanted)) return false;
    if (this.depth >= STACK_DEPTH) {
      this.postponed ??= [];
      this.postponed.push({ found, wanted, from: this.current });
      return true;
    }
    if (this.isMetAgain(found, wanted)) return true;
    ancestors?.push([found, wanted]);
    const equal = this.descend(found, wanted);
    ancestors?.pop();
    if (!equal) shared?.unequal.add(found, wanted);
    return equal;
  }

  private isMetAgain(found: Keyed, wanted: Keyed): boolean {
    // A diff must see a cycle at once, or it would blame the way round for a difference that lies elsewhere.
    const isCycle = !this.met && this.ancestors?.some((pair) => pair[0] === found && pair[1] === wanted);
    if (isCycle || this.depth >= CYCLE_DEPTH) this.met ??= this.startTracking();

    if (!this.met) return false;
    if (this.met.has(found, wanted)) return true;
    this.met.add(found, wanted);
    this.trail?.push([found, wanted]);
    return false;
  }

  private startTracking(): PairSet {
    const met = new PairSet();
    for (const pair of this.ancestors ?? []) met.add(...pair);
    // Those of them that lie inside a trial must go when it fails; for the others, that does no harm.
    this.trail?.push(...(this.ancestors ?? []));
    return met;
  }
}
