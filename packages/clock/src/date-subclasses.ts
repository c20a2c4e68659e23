// A class that extended Date before the clock started calls the real constructor, and nothing lists such classes
// short of a walk through the heap, which takes 100 ms or more. So each is found when one of its dates is used.
import type { Replacements } from './replacements.js';

const { now: realNow, prototype: datePrototype } = Date;
const { getTime, setTime } = datePrototype;
const { isDate } = process.getBuiltinModule('node:util').types;
const { getPrototypeOf } = Object;

/** Bounds the wait for the next millisecond, in case another library has frozen the time. */
const MOST_READINGS = 100_000;

/** Waits for a new real millisecond, so that no date made until now has the time that it returns. */
function nextRealTime(): number {
  const time = realNow();
  let next = time;
  // The bundler drops a loop whose readings nothing uses.
  for (let readings = 0; readings < MOST_READINGS && next === time; readings++) next = realNow();
  return next;
}

/** The class of a date that extends Date directly, if there is one. */
function subclassOf(date: object): object | undefined {
  for (let at = getPrototypeOf(date); at && at !== datePrototype; at = getPrototypeOf(at)) {
    if (getPrototypeOf(at) === datePrototype)
      return Object.getOwnPropertyDescriptor(at, 'constructor')?.value;
  }
  return undefined;
}

/** Makes earlier subclasses extend the fake Date, and gives the fake time to their dates that took the real one. */
export function adoptEarlierSubclasses(now: () => number, replacements: Replacements): void {
  const FakeDate = Date;
  /** The real time at which each class was found. */
  const adoptedAt = new Map<object, number>();
  const checked = new WeakSet<object>();

  function check(date: unknown): void {
    if (date == null || getPrototypeOf(date) === datePrototype || !isDate(date) || checked.has(date)) return;
    checked.add(date);
    const subclass = subclassOf(date);
    if (!subclass) return;
    if (getPrototypeOf(subclass) !== FakeDate && !adoptedAt.has(subclass)) {
      replacements.setPrototype(subclass, FakeDate);
      adoptedAt.set(subclass, realNow());
    }
    const time = getTime.call(date);
    if (time >= startedAt && time <= (adoptedAt.get(subclass) ?? 0)) setTime.call(date, now());
  }

  function apply(method: () => unknown, date: unknown, args: unknown[]): unknown {
    check(date);
    return Reflect.apply(method, date, args);
  }

  for (const name of Object.getOwnPropertyNames(datePrototype)) {
    if (name === 'constructor') continue;
    replacements.set(datePrototype, name, new Proxy(Reflect.get(datePrototype, name), { apply }));
  }
  // Printers and deep comparisons go round the methods, but ask for the tag.
  replacements.define(datePrototype, Symbol.toStringTag, {
    get() {
      check(this);
      return undefined;
    },
    set(value) {
      Object.defineProperty(this, Symbol.toStringTag, { value, writable: true, configurable: true });
    },
  });
  const startedAt = nextRealTime();
}
