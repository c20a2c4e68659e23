import { captureSite, type Site } from '@tapstack/assert/internal';
import type { Detail } from '@tapstack/contracts';
import { appended } from '../appended.js';
import { shared } from '../process-state.js';
import { type EntryPoint, isObject } from '../reflection.js';
import { previewArguments } from '../values/preview.js';
import { allFit, explainMiss, findMisses, judgedLength } from './judge.js';
import type { Plan, Slot } from './plan.js';

/** How many of the latest calls are kept under `always` and `given`, whose number has no limit. */
const RECENT = 1000;
/** How many calls, and how many failing ones, a failure can describe. */
export const DESCRIBED = 20;

export interface Recorded {
  readonly args: unknown[];
  readonly self: unknown;
  readonly sequence: number;
  returned: unknown;
  thrown: unknown;
  threw: boolean;
  /** Its place among the calls that count, from 1. A call that `given` answered has 0. */
  number: number;
  slot: Slot | undefined;
  /** The number of arguments that were judged. */
  judged: number;
  misses: Map<number, Detail> | undefined;
  tooMany: boolean;
  /** The arguments as text, taken at the call because the code may change them afterwards. */
  preview: string | undefined;
  site: Site | undefined;
}

function givenFor(args: unknown[], givens: Slot[]): Slot | undefined {
  return givens.find((given) => allFit(args, given.expected?.args ?? []));
}

/** The calls to one method between two asserts, each judged as it comes. */
export class Round {
  /** The calls that get checks of their own. */
  counted: Recorded[] = [];
  made = 0;
  failed = 0;
  tooMany = 0;
  firstSequence = 0;
  #recent: Recorded[] | undefined;
  /** Under `anyOrder`: the slots that a call has matched, the first that none has, and the repeats of the last. */
  #used: Set<number> | undefined;
  #firstUnused = 0;
  #repeats = 0;

  record(plan: Plan, self: unknown, args: unknown[], callee: EntryPoint): Recorded {
    const call: Recorded = {
      args,
      self,
      sequence: ++shared.sequence,
      returned: undefined,
      thrown: undefined,
      threw: false,
      number: 0,
      slot: plan.givens && givenFor(args, plan.givens),
      judged: 0,
      misses: undefined,
      tooMany: false,
      preview: undefined,
      site: undefined,
    };
    this.firstSequence ||= call.sequence;
    if (!call.slot) this.#judge(plan, call, callee);
    const unlimited = call.number === 0 || (plan.rule === 'always' && !call.site);
    if (unlimited) this.#keepRecent(call);
    else this.counted = appended(this.counted, call);
    return call;
  }

  #judge(plan: Plan, call: Recorded, callee: EntryPoint): void {
    const { args } = call;
    call.number = ++this.made;
    call.tooMany = this.made > plan.most;
    if (call.tooMany) this.tooMany++;
    else call.slot = plan.anyOrder ? this.#takeAny(plan, args) : plan.slotAt(this.made - 1);
    const wanted = call.slot?.expected?.args;
    const misses = wanted && findMisses(args, wanted);
    const fails = call.tooMany || misses !== undefined;
    const described = fails
      ? ++this.failed <= DESCRIBED
      : !wanted && this.made <= DESCRIBED && plan.rule !== 'always';
    if (wanted) call.judged = judgedLength(args, wanted);
    if (wanted && misses) {
      call.misses = new Map();
      for (const index of misses) call.misses.set(index, described ? explainMiss(args, wanted, index) : {});
    }
    if (described && fails) call.site = captureSite(callee);
    if (described && args.some(isObject)) call.preview = previewArguments(args);
  }

  #takeAny(plan: Plan, args: unknown[]): Slot | undefined {
    const { slots } = plan;
    const accepts = (slot: Slot | undefined): boolean => !slot?.expected || allFit(args, slot.expected.args);
    this.#used ??= new Set();
    while (this.#used.has(this.#firstUnused)) this.#firstUnused++;
    const unused: Slot[] = [];
    for (let index = this.#firstUnused; index < slots.length; index++) {
      if (this.#used.has(index)) continue;
      if (accepts(slots[index])) {
        this.#used.add(index);
        return slots[index];
      }
      unused.push(slots[index] as Slot);
    }
    const last = slots.at(-1);
    if (unused.length === 0) return last;
    if (this.#repeats < plan.fewest - slots.length && accepts(last)) {
      this.#repeats++;
      return last;
    }
    // A call that fits nowhere is judged against the likeliest slot and leaves it free for the right call.
    const faults = unused.map((slot) => findMisses(args, slot.expected?.args ?? [])?.length ?? 0);
    return unused[faults.indexOf(faults.reduce((a, b) => Math.min(a, b)))];
  }

  #keepRecent(call: Recorded): void {
    this.#recent ??= [];
    if (this.#recent.push(call) === 2 * RECENT) this.#recent = this.#recent.slice(RECENT);
  }

  /** Has a call been judged against this slot, or in its place? */
  hasTaken(plan: Plan, index: number): boolean {
    return plan.anyOrder ? (this.#used?.has(index) ?? false) : index < this.made;
  }

  calls(): Recorded[] {
    return [...this.counted, ...(this.#recent?.slice(-RECENT) ?? [])].sort((a, b) => a.sequence - b.sequence);
  }
}
