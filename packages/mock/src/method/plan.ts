import type { Site } from '@tapstack/assert/internal';
import type { Expected } from '../values/copy-plain.js';

export interface Answer {
  kind: 'returns' | 'returnsThis' | 'resolves' | 'rejects' | 'throws' | 'runs' | 'callsThrough';
  value: unknown;
}

/** What one call should be given, and how it is answered. */
export interface Slot {
  expected: Expected | undefined;
  answer: Answer | undefined;
  /** Pairs of an argument's index and its new content. Never changed in place, since copies share it. */
  refills: readonly (readonly [number, unknown])[] | undefined;
  /** The line that set the arguments. */
  site: Site | undefined;
  /** The chains that set the arguments and the answer, to tell a chain's own steps from those of earlier ones. */
  expectedBy: object | undefined;
  answeredBy: object | undefined;
}

export function blankSlot(): Slot {
  return {
    expected: undefined,
    answer: undefined,
    refills: undefined,
    site: undefined,
    expectedBy: undefined,
    answeredBy: undefined,
  };
}

/** All that the chains have said about one method. */
export class Plan {
  slots: Slot[] = [];
  /** The index of the slot last touched. */
  current = -1;
  /** Those without matchers first, and within each half the newest first. */
  givens: Slot[] | undefined;
  rule: 'slots' | 'callCount' | 'atLeast' | 'always' = 'slots';
  count = 0;
  anyOrder = false;
  reason: string | undefined;
  /** The line to blame for a wrong number of calls. */
  site: Site | undefined;

  constructor(site: Site | undefined) {
    this.site = site;
  }

  get fewest(): number {
    if (this.rule === 'always') return 0;
    return this.rule === 'slots' ? this.slots.length : this.count;
  }

  get most(): number {
    return this.rule === 'always' || this.rule === 'atLeast' ? Number.POSITIVE_INFINITY : this.fewest;
  }

  /** Calls past the last slot repeat it. */
  slotAt(index: number): Slot | undefined {
    return this.slots[Math.min(index, this.slots.length - 1)];
  }

  addGiven(given: Slot): void {
    this.givens ??= [];
    const firstLoose = given.expected?.loose ? this.givens.findIndex((other) => other.expected?.loose) : 0;
    this.givens.splice(firstLoose < 0 ? this.givens.length : firstLoose, 0, given);
  }
}
