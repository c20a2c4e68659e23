import { isThenable } from '@tapstack/inlined/is-thenable';
import { combinedError, type Failure, invalid, RefError } from './errors.js';
import { classNameOf } from './newref.js';
import { registry } from './registry.js';
import { isDeleted, isObject, notLive } from './tombstone.js';

type Method = (...args: never) => unknown;
type MethodName<T> = { [Key in keyof T]: T[Key] extends Method ? Key : never }[keyof T];
type ArgumentsOf<F> = F extends (...args: infer Args) => unknown ? Args : never;
type Answers<F> = F extends (...args: never) => infer Answer
  ? [Extract<Answer, PromiseLike<unknown>>] extends [never]
    ? Answer[]
    : Awaited<Answer>[] | Promise<Awaited<Answer>[]>
  : never;

/** Members in the order of adding, each once. A deleted reference drops out by itself. */
export interface RefList<T extends object> extends Iterable<T> {
  readonly size: number;
  /** Takes a reference, or any other object, which then stays until it is removed. */
  add<Member extends T>(member: Member): Member;
  /** False if it was no member. */
  remove(member: T): boolean;
  /**
   * Calls a method of each member and gives their answers, as a promise if any of them is one. A throw stops
   * no other call: the errors come back together afterwards.
   */
  sendAll<Name extends MethodName<T>>(name: Name, ...args: ArgumentsOf<T[Name]>): Answers<T[Name]>;
}

function send(members: Iterable<object>, name: PropertyKey, args: unknown[]): unknown[] | Promise<unknown[]> {
  const answers: unknown[] = [];
  const failures: Failure[] = [];
  const waits: Promise<unknown>[] = [];
  for (const member of members) {
    const index = answers.push(undefined) - 1;
    const fail = (error: unknown): void => {
      failures.push({ who: `member ${index + 1} (${classNameOf(member)})`, error });
    };
    const take = (answer: unknown): void => {
      answers[index] = answer;
    };
    try {
      const method = Reflect.get(member, name);
      if (typeof method !== 'function')
        throw new RefError('REF_INVALID', `It has no method "${String(name)}".`);
      const answer = Reflect.apply(method, member, args);
      if (isThenable(answer)) waits.push(Promise.resolve(answer).then(take, fail));
      else take(answer);
    } catch (error) {
      fail(error);
    }
  }
  const conclude = (): unknown[] => {
    if (failures.length === 0) return answers;
    const heading = `sendAll("${String(name)}") failed for ${failures.length} of ${answers.length} members.`;
    throw combinedError('REF_SEND_FAILED', heading, failures);
  };
  return waits.length > 0 ? Promise.all(waits).then(conclude) : conclude();
}

/** A list of observers, say, that never holds or calls a deleted one. */
export function refList<T extends object>(): RefList<T> {
  // A reference's slot is its entry in the registry, which lets go of the instance when that is deleted.
  type Slot = { ref: object | undefined };
  const slots = new Set<Slot>();
  const slotOf = new WeakMap<object, Slot>();
  let sweepAt = 16;

  function sweep(): number {
    for (const slot of slots) if (!slot.ref) slots.delete(slot);
    sweepAt = 2 * slots.size + 16;
    return slots.size;
  }

  function* members(): Generator<T> {
    sweep();
    for (const slot of [...slots]) if (slot.ref && slots.has(slot)) yield slot.ref as T;
  }

  return {
    get size() {
      return sweep();
    },
    add: function add(member) {
      if (!isObject(member)) throw invalid('A refList holds objects', member);
      if (isDeleted(member)) throw notLive(member, 'add', add);
      const slot = slotOf.get(member) ?? registry.live.get(member) ?? { ref: member };
      slotOf.set(member, slot);
      if (slots.add(slot).size > sweepAt) sweep();
      return member;
    },
    remove(member) {
      const slot = slotOf.get(member);
      return slot?.ref !== undefined && slots.delete(slot);
    },
    sendAll: (name, ...args) => send(members(), name, args) as never,
    [Symbol.iterator]: members,
  };
}
