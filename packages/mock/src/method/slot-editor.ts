import type { Site } from '@tapstack/assert/internal';
import { appended } from '../appended.js';
import { MockError } from '../errors.js';
import type { Expected } from '../values/copy-plain.js';
import type { Method } from './method.js';
import { type Answer, blankSlot, type Plan, type Slot } from './plan.js';

const MOST_SLOTS = 100_000;

/** What one chain does to a method's plan. It refuses the steps that can't mean what they seem to say. */
export class SlotEditor {
  readonly #method: Method;
  readonly #site: Site;
  readonly #events: number;
  /** The slots that steps apply to run from `#first` to the current one, while that is still `#last`. */
  #first = -1;
  #last = -1;
  /** The chain came to this slot by `call`. */
  #chosen = false;
  #refilled = false;
  /** Set after `given()`: the next steps apply to it and not to the slots. */
  #given: Slot | undefined;
  #counted: string | undefined;
  #plan: Plan;

  constructor(method: Method, site: Site) {
    this.#method = method;
    this.#site = site;
    this.#plan = method.plan;
    this.#events = method.events;
  }

  /** A chain ends with the method's next call or assert. */
  get isOpen(): boolean {
    return this.#events === this.#method.events;
  }

  /** Comes before each step: another chain, or a reset, may have been at work since the last. */
  resume(): this {
    const { plan } = this.#method;
    if (plan !== this.#plan)
      [this.#plan, this.#given, this.#counted, this.#last] = [plan, undefined, undefined, -2];
    if (plan.current !== this.#last) this.#moveTo(plan.current);
    this.#method.pending = true;
    return this;
  }

  expect(expected: Expected): void {
    this.#leaveGiven('expect()');
    const slot = this.#currentSlot();
    if (slot.expected && !this.#chosen) {
      if (slot.expectedBy !== this && (slot.answeredBy === this || this.#refilled)) {
        throw this.#misleading(
          `call ${this.#last + 1} has its arguments already, so expect() would add a call and leave this chain's answer behind`,
          'Put the arguments first: .expect(…).returns(…). To change the earlier call, write .call(n).expect(…).',
        );
      }
      this.#addSlot();
    }
    this.#refuseIfTaken();
    for (let index = this.#first; index <= this.#last; index++) {
      const each = this.#plan.slots[index] as Slot;
      each.expected = expected;
      each.expectedBy = this;
      each.site = this.#site;
    }
  }

  answer(answer: Answer): void {
    for (const slot of this.#targets()) {
      if (slot.answer && slot.answeredBy === this) {
        const spelling = this.#given ? '.given(…)' : '.next()';
        throw this.#twoSets('two answers', `.${slot.answer.kind}(…)${spelling}.${answer.kind}(…)`);
      }
      slot.answer = answer;
      slot.answeredBy = this;
    }
  }

  refill(index: number, value: unknown): void {
    for (const slot of this.#targets()) {
      slot.refills = [...(slot.refills ?? []).filter(([other]) => other !== index), [index, value]];
    }
    this.#refilled ||= !this.#given;
  }

  given(expected: Expected): void {
    this.#leaveGiven('given()');
    this.#given = { ...blankSlot(), expected };
    this.#plan.addGiven(this.#given);
  }

  next(): void {
    this.#leaveGiven('next()');
    this.#addSlot();
  }

  call(number: number): void {
    this.#leaveGiven('call()');
    this.#grow(number);
    this.#moveTo(number - 1);
    this.#chosen = true;
  }

  copy(number: number): void {
    this.#refuseAfterGiven('copy()');
    const { slots } = this.#plan;
    const source = slots[number - 1];
    if (!source) {
      const has =
        slots.length === 0 ? 'none is' : `only ${slots.length} ${slots.length === 1 ? 'is' : 'are'}`;
      throw this.#misleading(
        `copy(${number}) names a call that isn't set up; ${has}`,
        'Set the call up first, then copy it: .expect(…).returns(…).next().copy(1).',
      );
    }
    const targets = this.#targets();
    if (targets.some((slot) => slot === source || slot.answeredBy === this || slot.expectedBy === this)) {
      throw this.#misleading(
        `copy(${number}) would ${targets.includes(source) ? 'copy a call onto itself' : 'overwrite what this chain has just set'}`,
        `To add a call like it, write .next().copy(${number}); for other arguments, .call(n).copy(${number}).expect(…).`,
      );
    }
    if (source.expected) this.#refuseIfTaken();
    for (const slot of targets) Object.assign(slot, source, { expectedBy: undefined, answeredBy: undefined });
  }

  times(count: number): void {
    this.#refuseAfterGiven('times()');
    if (count === 1 && this.#plan.rule === 'always')
      throw this.#uncounted('times(1) would count nothing', '.expect(…)');
    if (this.#first < this.#last) {
      throw this.#misleading(
        'this chain repeats the same call twice over',
        'Give the whole number in one times(n).',
      );
    }
    const source = this.#currentSlot();
    const [first, end] = [this.#last, this.#last + count];
    const { slots } = this.#plan;
    const taken = slots
      .slice(first + 1, end)
      .findIndex((slot) => slot.expected || slot.answer || slot.refills);
    if (taken >= 0) {
      throw this.#misleading(
        `repeating call ${first + 1} would overwrite call ${first + taken + 2}`,
        `To repeat it after the others, write .next().copy(${first + 1}).`,
      );
    }
    this.#grow(end);
    for (let index = first + 1; index < end; index++) slots[index] = { ...source };
    this.#plan.current = end - 1;
    this.#last = end - 1;
  }

  count(rule: 'callCount' | 'atLeast' | 'always', count: number): void {
    const step = rule === 'always' ? 'always()' : `${rule}(${count})`;
    this.#refuseAfterGiven(step);
    if (this.#counted)
      throw this.#misleading(`${this.#counted} and ${step} both set the count`, 'Keep one of them.');
    const plan = this.#plan;
    if (rule === 'callCount' && count < plan.slots.length) throw this.#tooFew(count, plan.slots.length);
    if (rule === 'always') this.#currentSlot();
    if (rule === 'always' && plan.current < plan.slots.length - 1) throw this.#unreachable(plan.current + 1);
    this.#counted = step;
    plan.rule = rule;
    plan.count = count;
    plan.site = this.#site;
  }

  /** `isFirst` says that no step came before it, as where a call is forbidden. */
  because(reason: string, isFirst: boolean): void {
    const plan = this.#plan;
    if (isFirst && plan.rule === 'always' && !plan.slots.some((slot) => slot.expected))
      throw this.#uncounted('because() would forbid nothing', '.because(…)');
    plan.reason = reason;
  }

  anyOrder(): void {
    if (!this.#plan.anyOrder && this.#method.round.made > 0) {
      throw this.#misleading('anyOrder() comes after a call has been judged', 'Set it before the code runs.');
    }
    this.#plan.anyOrder = true;
  }

  reset(): void {
    this.#method.reset(this.#site);
  }

  #moveTo(index: number): void {
    this.#plan.current = index;
    this.#first = index;
    this.#last = index;
    this.#chosen = false;
    this.#refilled = false;
  }

  #grow(length: number): void {
    const plan = this.#plan;
    if (length <= plan.slots.length) return;
    if (plan.rule === 'always') throw this.#unreachable(plan.slots.length);
    if (plan.rule === 'callCount' && length > plan.count) throw this.#tooFew(plan.count, length);
    if (length > MOST_SLOTS) {
      throw new MockError(
        'MOCK_LIMIT',
        `${this.#method.name} can have at most 100,000 calls set up one by one. For more, set one up and add .callCount(${length}).`,
      );
    }
    while (plan.slots.length < length) plan.slots = appended(plan.slots, blankSlot());
    if (plan.rule === 'slots') plan.site = this.#site;
  }

  #addSlot(): void {
    this.#grow(this.#plan.slots.length + 1);
    this.#moveTo(this.#plan.slots.length - 1);
  }

  #currentSlot(): Slot {
    if (this.#last < 0) this.#addSlot();
    return this.#plan.slots[this.#last] as Slot;
  }

  #targets(): Slot[] {
    if (this.#given) return [this.#given];
    this.#currentSlot();
    return this.#plan.slots.slice(this.#first, this.#last + 1);
  }

  #leaveGiven(step: string): void {
    if (this.#given && !this.#given.answer && !this.#given.refills) {
      throw this.#misleading(
        `given() is followed by ${step}, not by its answer`,
        'Write .given(…).returns(…).',
      );
    }
    this.#given = undefined;
  }

  #refuseAfterGiven(step: string): void {
    if (!this.#given) return;
    throw this.#misleading(
      `${step} can't apply to given(), which answers any number of calls`,
      `Leave it out, or count the calls: .expect(…).returns(…).${step}. If it is meant for the other calls, put it before given().`,
    );
  }

  #refuseIfTaken(): void {
    if (!this.#method.round.hasTaken(this.#plan, this.#first)) return;
    throw this.#misleading(
      `call ${this.#first + 1} has been made already, and arguments are judged at the moment of the call`,
      'Write .expect(…) before the code runs, or .next().expect(…) for a call still to come.',
    );
  }

  #twoSets(what: string, spelling: string): MockError {
    const which = this.#given ? 'one given()' : `call ${this.#last + 1}`;
    return this.#misleading(`this chain gives ${which} ${what}`, `For two calls, write ${spelling}.`);
  }

  #tooFew(count: number, slots: number): MockError {
    return this.#misleading(
      `callCount(${count}) is below the number of calls set up, which is ${slots}`,
      `Write .callCount(${slots}), or start again with .reset().`,
    );
  }

  #unreachable(number: number): MockError {
    return this.#misleading(
      `always() lets call ${number} answer all further calls, so call ${number + 1} would never be reached`,
      'Put always() last: .returns(…).next().returns(…).always(). Or start again with .reset().',
    );
  }

  #uncounted(what: string, rest: string): MockError {
    return this.#misleading(
      `an earlier always() allows any number of calls, so ${what}`,
      `Start again: .reset()${rest}.`,
    );
  }

  #misleading(what: string, advice: string): MockError {
    return new MockError('MOCK_MISLEADING_CHAIN', `In the mock of ${this.#method.name}, ${what}. ${advice}`);
  }
}
