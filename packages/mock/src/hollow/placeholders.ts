// Spreading or serialising an object reads only its own keys. So a hollow mock has a getter of its own for each
// field that it lacks, which reports the read.
import { internally, memoized, shared } from '../process-state.js';
import {
  className,
  defineProperty,
  type EntryPoint,
  getOwnPropertyDescriptor,
  type Key,
  nameOfKey,
  visible,
} from '../reflection.js';
import { constructionOf } from '../source/construction.js';
import { PLACEHOLDER } from '../symbols.js';
import { reporterOf } from './gap-reporter.js';

const { get: read } = Reflect;

/** Reports the read of a field that the constructor of this prototype's class would, or may, have set. */
export function reportMissingField(mock: unknown, prototype: object, key: Key, entry: EntryPoint): void {
  internally(() => {
    const [label, name] = [className(prototype) || 'the class', nameOfKey(key)];
    const verb = constructionOf(prototype).fields.has(name) ? 'would' : 'may';
    reporterOf(mock)?.reportGap(
      `We don't read ${name}, which the mock of ${label} was not given`,
      `Constructing ${label} ${verb} have set ${name}, but a mock skips that. Give it with { with: { ${name}: … } }, or run the constructor with { construct: […] }.`,
      entry,
    );
  });
}

function placeholder(prototype: object, name: string): PropertyDescriptor {
  function get(this: unknown): unknown {
    // It may have been put on the class's prototype since.
    if (name in prototype) return read(prototype, name, this);
    if (!shared.internal) reportMissingField(this, prototype, name, get);
    return undefined;
  }
  function set(this: object, value: unknown): void {
    defineProperty(this, name, visible(value));
  }
  return { get: Object.assign(get, { [PLACEHOLDER]: true }), set, enumerable: true, configurable: true };
}

/** The getters for a new hollow instance, by name. */
export const placeholdersOf = memoized(
  'placeholders',
  (prototype): { name: string; descriptor: PropertyDescriptor }[] => {
    const { fields, declared, open } = constructionOf(prototype);
    const names = new Set(open ? [...declared, ...fields] : fields);
    return [...names]
      .filter((name) => !(name in prototype))
      .map((name) => ({ name, descriptor: placeholder(prototype, name) }));
  },
);

/** Whether a key of this object only marks a field that it lacks. */
export function isPlaceholder(object: object, key: Key): boolean {
  const getter = getOwnPropertyDescriptor(object, key)?.get;
  return getter !== undefined && PLACEHOLDER in getter;
}

/** As `in`, but false for a field that a hollow mock lacks. */
export function hasMember(object: object, key: Key): boolean {
  return key in object && !isPlaceholder(object, key);
}

/** The enumerable keys that a mock was given. */
export function givenKeys(mock: object): string[] {
  return Object.keys(mock).filter((key) => !isPlaceholder(mock, key));
}
