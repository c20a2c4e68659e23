import { captureSite, type Site, show } from '@tapstack/assert/internal';
import type { Check } from '@tapstack/contracts';
import { MockError } from '../errors.js';
import { failure } from '../places.js';
import { becomeBusy, quietly, shared } from '../process-state.js';
import { apply, type Callable, construct, isObject, type Key, sourceOf } from '../reflection.js';
import { parametersOf } from '../source/parameters.js';
import { isClassSource } from '../source/tokens.js';
import { refill } from '../values/refill.js';
import { madeCall } from './call-list.js';
import { type Answer, Plan } from './plan.js';
import { type Recorded, Round } from './round.js';
import { judgeRound, settledFailures } from './verdicts.js';

/** Stands for every round until its first call. */
const NO_CALLS = new Round();

/** A check that spans several methods. */
export interface Joint {
  /** Nothing if it has been judged for this round already. */
  judge(): Check | undefined;
  /** One of its methods starts afresh. Gives a failure that had already happened. */
  drop(): Check | undefined;
}

/** The mock that a method belongs to. */
export interface Owner {
  /** Its test is over, so nothing will assert it again. */
  readonly closed: boolean;
  /** Keeps a failure for the next assert. */
  fail(check: Check): void;
  /** What `new` gives when a mocked class has no answer. */
  blankInstance(Class: Callable): object;
}

/** One mocked method: what is expected of it, and what has happened to it. */
export class Method {
  readonly name: string;
  /** What its mock knows it by: two symbols may have one name. */
  readonly id: Key;
  readonly owner: Owner;
  original: Callable | undefined;
  parameterNames: readonly string[] | undefined;
  plan: Plan;
  round = NO_CALLS;
  /** How many times it has been asserted. */
  asserts = 0;
  /** Counts its calls and its asserts. */
  events = 0;
  /** It was set up or called since its last assert. */
  pending = false;
  /** It has been asserted, so the next `$mock` starts it afresh. */
  #spent = false;
  joints: Joint[] | undefined;

  constructor(name: string, owner: Owner, site: Site | undefined, id: Key = name) {
    this.name = name;
    this.id = id;
    this.owner = owner;
    this.plan = new Plan(site);
  }

  parameters(): readonly string[] {
    this.parameterNames ??= this.original ? parametersOf(this.original) : undefined;
    return this.parameterNames ?? [];
  }

  beginChain(site: Site): void {
    if (this.#spent) this.reset(site);
    this.carryOn(site);
  }

  /** A step on a kept chain changes the expectations that stand, and the next `$mock` must not drop it unjudged. */
  carryOn(site: Site): void {
    this.#spent = false;
    this.plan.site ??= site;
    this.pending = true;
  }

  reset(site: Site | undefined): void {
    quietly(() => {
      for (const check of settledFailures(this)) this.owner.fail(check);
      for (const joint of this.joints ?? []) {
        const check = joint.drop();
        if (check) this.owner.fail(check);
      }
    });
    this.joints = undefined;
    this.plan = new Plan(site);
    this.round = NO_CALLS;
    this.#spent = false;
  }

  /** Adds this round's checks and opens the next. */
  assert(checks: Check[]): void {
    judgeRound(this, checks);
    this.round = NO_CALLS;
    this.asserts++;
    this.events++;
    this.pending = false;
    this.#spent = true;
  }

  /** Takes a call that came to `standIn`. `newTarget` is set under `new`. */
  invoke(self: unknown, args: unknown[], newTarget: unknown, standIn: Callable): unknown {
    const wasBusy = becomeBusy();
    let call: Recorded;
    try {
      if (this.round === NO_CALLS) this.round = new Round();
      call = this.round.record(this.plan, self, args, standIn);
      if (this.owner.closed) this.#reportLate(call, standIn);
    } finally {
      shared.busy = wasBusy;
    }
    this.pending = true;
    this.events++;
    try {
      if (call.slot?.refills)
        for (const [index, value] of call.slot.refills) this.#refill(call, index, value);
      const answer = call.slot?.answer;
      call.returned = newTarget
        ? this.#construct(answer, call, newTarget === standIn ? undefined : (newTarget as Callable))
        : answer && this.#answer(answer, call);
      return call.returned;
    } catch (error) {
      call.threw = true;
      call.thrown = error;
      throw error;
    }
  }

  #answer({ kind, value }: Answer, { self, args }: Recorded): unknown {
    switch (kind) {
      case 'returns':
        return value;
      case 'returnsThis':
        return self;
      case 'resolves':
        return Promise.resolve(value);
      case 'rejects':
        return Promise.reject(value);
      case 'throws':
        throw value;
      case 'runs':
        return apply(value as Callable, self, args);
      case 'callsThrough':
        return apply(this.original as Callable, self, args);
    }
  }

  #construct(answer: Answer | undefined, call: Recorded, subclass: Callable | undefined): unknown {
    const runsClass = answer?.kind === 'runs' && isClassSource(sourceOf(answer.value as Callable));
    const Class = runsClass ? (answer.value as Callable) : answer?.kind === 'callsThrough' && this.original;
    if (Class) return construct(Class, call.args, subclass ?? Class);
    const result = answer && this.#answer(answer, call);
    if (isObject(result)) return result;
    const isBare = !answer && this.original && isObject(this.original.prototype);
    return isBare ? this.owner.blankInstance(subclass ?? (this.original as Callable)) : call.self;
  }

  #refill(call: Recorded, index: number, value: unknown): void {
    let problem: string | undefined;
    try {
      problem = refill(call.args[index], value);
    } catch (error) {
      problem = `Changing it threw ${show(error, 200)}. Pass an object that can be changed.`;
    }
    if (!problem) return;
    const hint = `parameter(${index + 1}).sets() can't change ${show(call.args[index])} in a call to ${this.name}. ${problem}`;
    // Kept as well as thrown, since the code under test may catch it.
    this.owner.fail(failure(`We can set parameter ${index + 1} of ${this.name}`, this.plan.site, { hint }));
    throw new MockError('MOCK_CANNOT_SET', hint);
  }

  #reportLate(call: Recorded, standIn: Callable): void {
    if (call.number === 0 || (this.plan.rule === 'always' && !call.misses)) return;
    this.owner.fail(
      failure(`We don't call ${this.name} after the test has ended`, captureSite(standIn), {
        found: madeCall(this.name, { ...call, site: undefined }),
        hint: 'Await the work that makes this call, or stop it before the test ends.',
      }),
    );
  }
}
