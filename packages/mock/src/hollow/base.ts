import { shared } from '../process-state.js';
import {
  className,
  defineProperty,
  findDescriptor,
  getOwnPropertyDescriptor,
  hidden,
  type Key,
  nameOfKey,
} from '../reflection.js';
import { type Construction, constructionOf } from '../source/construction.js';
import { DOUBLE, IDENTITY, INSPECT, SILENCED } from '../symbols.js';
import { isProbe } from './probes.js';
import { watchMethods } from './watch-methods.js';
import { witnessOf } from './witness.js';

const { get: read } = Reflect;

function labelOfClass(prototype: object): string {
  return className(prototype) || 'the class';
}

/** A link in the prototype chain that sees the reads which the mock's own fields don't answer. */
function fieldTrap(prototype: object, label: string, { fields, open, computed }: Construction): object {
  // No Set, whose `has` a test may patch.
  const known = Object.create(null);
  for (const field of fields) known[field] = true;

  function get(target: object, key: Key, receiver: unknown): unknown {
    const isCertain = typeof key === 'string' && key in known;
    const lacks =
      isCertain || ((typeof key === 'string' ? open : computed) && !(key in target) && !isProbe(key));
    if (lacks && !shared.busy) {
      const name = nameOfKey(key);
      witnessOf(receiver)?.reportGap(
        `We don't read ${name}, which the mock of ${label} was not given`,
        `Constructing ${label} ${isCertain ? 'would' : 'may'} have set ${name}, but a mock skips that. Give it with { with: { ${name}: … } }, or run the constructor with { construct: […] }.`,
        get,
      );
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
  const shows = inspect && getOwnPropertyDescriptor(this, DOUBLE) && Object.keys(this).length > 0;
  return shows ? `${name} ${inspect({ ...this }, { ...options, depth: 0 })}` : name;
}

/** Makes the prototype of all hollow instances of one class. `furnish` adds to it. */
export function hollowBase(prototype: object, furnish: (base: object) => void): object {
  const label = labelOfClass(prototype);
  const construction = constructionOf(prototype);
  const hasFields = construction.open || construction.computed || construction.fields.size > 0;
  const base = Object.create(hasFields ? fieldTrap(prototype, label, construction) : prototype);
  furnish(base);
  markAsMock(base, prototype);
  defineProperty(base, INSPECT, hidden(print));
  watchMethods(base, prototype, label, construction.fields);
  return base;
}
