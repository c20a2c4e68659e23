import { captureSite, type Site, show } from '@tapstack/assert/internal';
import type { Check, Sink } from '@tapstack/contracts';
import { MockError } from '../errors.js';
import { failure } from '../places.js';
import { enterInternal, internally, shared } from '../process-state.js';
import { apply, type Callable, construct, isObject, type Key } from '../reflection.js';
import { parametersOf } from '../source/parameters.js';
import { isAsync, isClass } from '../values/kinds.js';
import { refill } from '../values/refill.js';
import { madeCall } from './call-list.js';
import { type Answer, Plan, type Slot } from './plan.js';
import { type Recorded, Round } from './round.js';
import { judgeRound, settledFailures } from './verdicts.js';

// Taken early, because a test may patch them.
const resolved = Promise.resolve.bind(Promise);
const rejected = Promise.reject.bind(Promise);

/** An empty round that all methods share until they are called, to save an allocation. */
const NO_CALLS = new Round();

/** A check that spans several methods. */
export interface JointCheck {
  /** Nothing if it has been judged for this round already. */
  judge(): Check | undefined;
  /** One of its methods starts afresh. Gives a failure that had already happened. */
  drop(): Check | undefined;
}

/** The mock that a method belongs to. */
export interface Owner {
  readonly sink: Sink | undefined;
  /** Its test is over, so nothing will assert it again. */
  readonly closed: boolean;
  /** Keeps a failure for the next assert. */
  fail(check: Check): void;
  /** What `new` gives when a mocked class has no answer. */
  blankInstance(Class: Callable): object;
}

/**
 * A method is `covered` once a newer mock has taken over from its asserted expectations, `unmocked` once the real one
 * is back, and `dropped` by `$reset()`. Unless it is `live`, its expectations don't stand for another round.
 */
type MethodState = 'live' | 'covered' | 'unmocked' | 'dropped';

/** One mocked method: what is expected of it, and what has happened to it. */
export class Method {
  readonly name: string;
  /** Its key in its mock. The name won't do, since two symbols may share a description. */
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
  #asserted = false;
  #isAsync: boolean | undefined;
  state: MethodState = 'live';
  jointChecks: JointCheck[] | undefined;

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
    if (this.#asserted) this.reset(site);
    this.resume(site);
  }

  /** Marks the method as set up again, so that the next `$mock` doesn't drop these expectations unchecked. */
  resume(site: Site): void {
    this.state = 'live';
    this.#asserted = false;
    this.plan.site ??= site;
    this.pending = true;
  }

  reset(site: Site | undefined): void {
    internally(() => {
      for (const check of settledFailures(this)) this.owner.fail(check);
      for (const joint of this.jointChecks ?? []) {
        const check = joint.drop();
        if (check) this.owner.fail(check);
      }
    });
    this.jointChecks = undefined;
    this.plan = new Plan(site);
    this.round = NO_CALLS;
    this.#asserted = false;
  }

  drop(): void {
    this.reset(undefined);
    this.pending = false;
    this.state = 'dropped';
  }

  /** It was un-mocked with expectations still unchecked, so a new `$mock` must create another `Method`. */
  get awaitsVerdict(): boolean {
    return this.state === 'unmocked' && this.pending;
  }

  /** The error for a step on a chain whose method has been un-mocked. */
  unmockedError(): MockError {
    return new MockError(
      'MOCK_MISLEADING_CHAIN',
      `${this.name} has been un-mocked, so this chain sets up nothing. Start a new one with $mock(…).`,
    );
  }

  /** Adds this round's checks and opens the next. */
  assert(checks: Check[]): void {
    judgeRound(this, checks);
    this.round = NO_CALLS;
    this.asserts++;
    this.events++;
    this.pending = false;
    this.#asserted = true;
  }

  /** Records and judges a call that came to `standIn`. */
  record(self: unknown, args: unknown[], standIn: Callable): Recorded {
    this.pending = true;
    this.events++;
    const wasInternal = enterInternal();
    try {
      if (this.round === NO_CALLS) this.round = new Round();
      const call = this.round.record(this.plan, self, args, standIn);
      if (this.owner.closed) this.#reportLate(call, standIn);
      return call;
    } finally {
      shared.internal = wasInternal;
    }
  }

  /** `newTarget` is set under `new`. */
  answer(call: Recorded, newTarget: unknown, standIn: Callable): unknown {
    try {
      if (call.slot?.refills) this.#refillAll(call, call.slot.refills);
      const answer = call.slot?.answer;
      call.returned = newTarget
        ? this.#construct(answer, call, newTarget === standIn ? undefined : (newTarget as Callable))
        : answer
          ? this.#play(answer, call)
          : this.#defaultAnswer();
      return call.returned;
    } catch (error) {
      call.threw = true;
      call.thrown = error;
      throw error;
    }
  }

  /** The caller of an async function may go on to `.then` or `.catch`. */
  #defaultAnswer(): Promise<void> | undefined {
    const { original } = this;
    this.#isAsync ??= original !== undefined && internally(() => isAsync(original));
    return this.#isAsync ? resolved() : undefined;
  }

  #play({ kind, value }: Answer, { self, args }: Recorded): unknown {
    switch (kind) {
      case 'returns':
        return value;
      case 'returnsThis':
        return self;
      case 'resolves':
        return resolved(value);
      case 'rejects':
        return rejected(value);
      case 'throws':
        throw value;
      case 'runs':
        return apply(value as Callable, self, args);
      case 'callsThrough':
        return apply(this.original as Callable, self, args);
    }
  }

  #construct(answer: Answer | undefined, call: Recorded, subclass: Callable | undefined): unknown {
    const runsClass = answer?.kind === 'runs' && internally(() => isClass(answer.value as Callable));
    const Class = runsClass ? (answer.value as Callable) : answer?.kind === 'callsThrough' && this.original;
    if (Class) return construct(Class, call.args, subclass ?? Class);
    const result = answer && this.#play(answer, call);
    if (isObject(result)) return result;
    const isBare = !answer && this.original && isObject(this.original.prototype);
    return isBare ? this.owner.blankInstance(subclass ?? (this.original as Callable)) : call.self;
  }

  #refillAll(call: Recorded, refills: NonNullable<Slot['refills']>): void {
    internally(() => {
      for (const [index, value] of refills) this.#refill(call, index, value);
    });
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
