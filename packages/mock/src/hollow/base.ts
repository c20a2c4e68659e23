import { internally, shared } from '../process-state.js';
import {
  className,
  defineProperty,
  findDescriptor,
  getOwnPropertyDescriptor,
  hidden,
  type Key,
} from '../reflection.js';
import { type Construction, constructionOf } from '../source/construction.js';
import { isMentioned } from '../source/member-names.js';
import { DOUBLE, IDENTITY, INSPECT, SILENCED } from '../symbols.js';
import { givenKeys, reportMissingField } from './placeholders.js';
import { isProbe, isProbeByPackage } from './probes.js';
import { watchMethods } from './watch-methods.js';

const { get: read } = Reflect;

/** A link in the prototype chain that sees the reads which the mock's own fields don't answer. */
function fieldTrap(prototype: object, { fields, open, computed }: Construction): object {
  // No Set, whose `has` a test may patch.
  const known = Object.create(null);
  for (const field of fields) known[field] = true;

  /** Whether the constructor may have set a name that its source doesn't show. */
  function mayBeField(target: object, key: Key): boolean {
    if (!(typeof key === 'string' ? open : computed) || key in target || isProbe(key)) return false;
    return (
      typeof key !== 'string' || internally(() => isMentioned(prototype, key)) || !isProbeByPackage(key, get)
    );
  }

  function get(target: object, key: Key, receiver: unknown): unknown {
    if (!shared.internal && (key in known || mayBeField(target, key))) {
      reportMissingField(receiver, prototype, key, get);
    }
    return read(target, key, receiver);
  }
  return new Proxy(Object.create(prototype), { get });
}

function silence(object: object, prototype: object, key: symbol, quiet: () => unknown): void {
  const real = findDescriptor(prototype, key)?.value;
  if (real) defineProperty(object, key, hidden(Object.assign(quiet, { [SILENCED]: real })));
}

/** Makes an object equal only to itself and keeps its class's disposers from running. */
export function markAsMock(object: object, prototype: object): void {
  defineProperty(object, IDENTITY, hidden(`mock(${className(prototype)})`));
  silence(object, prototype, Symbol.dispose, () => {});
  silence(object, prototype, Symbol.asyncDispose, async () => {});
}

/** Node's printer reads fields such as `name` and `href`, which would count against the test. */
function print(
  this: object,
  _depth: number,
  options: object,
  inspect?: (value: unknown, options: object) => string,
): string {
  const name = (this as { [IDENTITY]: string })[IDENTITY];
  const keys = getOwnPropertyDescriptor(this, DOUBLE) ? givenKeys(this) : [];
  if (!inspect || keys.length === 0) return name;
  const fields = Object.fromEntries(keys.map((key) => [key, read(this, key)]));
  return `${name} ${inspect(fields, { ...options, depth: 0 })}`;
}

/** Makes the prototype of all hollow instances of one class. `addMembers` adds to it. */
export function hollowBase(prototype: object, addMembers: (base: object) => void): object {
  const label = className(prototype) || 'the class';
  const construction = constructionOf(prototype);
  const hasFields = construction.open || construction.computed || construction.fields.size > 0;
  const base = Object.create(hasFields ? fieldTrap(prototype, construction) : prototype);
  addMembers(base);
  markAsMock(base, prototype);
  defineProperty(base, INSPECT, hidden(print));
  watchMethods(base, prototype, label, construction);
  return base;
}
