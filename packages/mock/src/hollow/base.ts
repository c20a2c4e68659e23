import { remember, shared } from '../process-state.js';
import { className, defineProperty, getOwnPropertyDescriptor, hidden, type Key } from '../reflection.js';
import { type Construction, constructionOf } from '../source/construction.js';
import { DOUBLE, IDENTITY, INSPECT } from '../symbols.js';
import { isProbe } from './probes.js';
import { watchMethods } from './watch-methods.js';
import { witnessOf } from './witness.js';

const { get: read } = Reflect;

export function labelOfClass(prototype: object): string {
  return className(prototype) || 'the class';
}

/** A link in the prototype chain that sees the reads which the mock's own fields don't answer. */
function fieldTrap(prototype: object, label: string, { fields, open }: Construction): object {
  function get(target: object, key: Key, receiver: unknown): unknown {
    const lacks = typeof key === 'string' && (fields.has(key) || (open && !(key in target) && !isProbe(key)));
    if (lacks && !shared.busy) {
      witnessOf(receiver)?.reportGap(
        `We don't read ${key}, which the mock of ${label} was not given`,
        `Constructing ${label} ${fields.has(key) ? 'would' : 'may'} have set ${key}, but a mock skips that. Give it with { with: { ${key}: … } }, or run the constructor with { construct: […] }.`,
        get,
      );
    }
    return read(target, key, receiver);
  }
  return new Proxy(Object.create(prototype), { get });
}

/** Makes an object equal only to itself and keeps its class's disposers from running. */
export function markAsMock(object: object, prototype: object): void {
  defineProperty(object, IDENTITY, hidden(`mock(${className(prototype)})`));
  if (Symbol.dispose in prototype)
    defineProperty(
      object,
      Symbol.dispose,
      hidden(() => {}),
    );
  if (Symbol.asyncDispose in prototype)
    defineProperty(
      object,
      Symbol.asyncDispose,
      hidden(async () => {}),
    );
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

/** The prototype of all hollow instances of one class. `furnish` adds to it, once. */
export function hollowBase(prototype: object, furnish: (base: object) => void): object {
  return remember('base', prototype, () => {
    const label = labelOfClass(prototype);
    const construction = constructionOf(prototype);
    const hasFields = construction.open || construction.fields.size > 0;
    const base = Object.create(hasFields ? fieldTrap(prototype, label, construction) : prototype);
    furnish(base);
    markAsMock(base, prototype);
    defineProperty(base, INSPECT, hidden(print));
    watchMethods(base, prototype, label, construction.fields);
    return base;
  });
}
