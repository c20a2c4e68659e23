import { types } from '../builtins.js';
import { CustomMatcher } from '../match.js';
import { keyLabel } from '../print/outline.js';
import { show } from '../print/show.js';
import { classInfoOf, isPlain } from '../values/class-info.js';
import { IDENTITY, isObject, type Key, type Keyed } from '../values/marks.js';
import { ownKeys } from '../values/read.js';

/** What `expect.any(…)` and its like make, in Vitest and Jest. */
interface AsymmetricMatcher {
  asymmetricMatch(found: unknown): unknown;
  toAsymmetricMatcher?(): string;
  sample?: unknown;
}

function isOrdinaryInstance(value: object): boolean {
  const { isDomNode, platform } = classInfoOf(Object.getPrototypeOf(value));
  return !isDomNode && !platform && Object.prototype.toString.call(value) === '[object Object]';
}

/** Own and inherited keys, short of those that every object has. */
function* reachableKeys(value: object): Generator<Key> {
  yield* Reflect.ownKeys(value);
  for (let at = Object.getPrototypeOf(value); at && Object.getPrototypeOf(at); at = Object.getPrototypeOf(at))
    yield* Reflect.ownKeys(at);
}

/** Names the parts of an `objectContaining` or `arrayContaining` that fail, by asking it about each alone. */
function containingHint(matcher: AsymmetricMatcher, found: unknown): string | undefined {
  const fails = (sample: unknown): boolean =>
    !Object.create(matcher, { sample: { value: sample } }).asymmetricMatch(found);
  const { sample } = matcher;
  if (String(matcher) === 'ArrayContaining' && Array.isArray(sample) && Array.isArray(found)) {
    const missing = sample.filter((member) => fails([member]));
    return `It lacks ${show(new Translator(false).copy(missing), 200)}.`;
  }
  if (String(matcher) !== 'ObjectContaining' || !isObject(sample) || !isObject(found)) return undefined;
  const keys = ownKeys(sample).filter((key) => fails({ [key]: sample[key] }));
  return keys.length > 0 ? `It differs in ${keys.map(keyLabel).join(', ')}.` : undefined;
}

/** Copies the values of another library's assertion into a form that our comparison judges as that library does. */
export class Translator {
  private readonly copies = new Map<object, unknown>();
  /** By copy. An asymmetric matcher must see the real value, with its class. */
  private readonly originals = new Map<unknown, object>();

  /** With `loose`, copies leave out what `toEqual` ignores: classes, private fields, holes and undefined keys. */
  constructor(private readonly loose: boolean) {}

  /** A copy in which asymmetric matchers are our matchers. */
  copy(value: unknown): unknown {
    if (!isObject(value) || value[IDENTITY]) return value;
    if (this.copies.has(value)) return this.copies.get(value);
    if (typeof value.asymmetricMatch === 'function')
      return this.matcher(value as unknown as AsymmetricMatcher);
    if (types.isMap(value)) {
      const map = this.remember(value, new Map());
      for (const [key, part] of value) map.set(this.copy(key), this.copy(part));
      return map;
    }
    if (types.isSet(value)) {
      const set = this.remember(value, new Set());
      for (const part of value) set.add(this.copy(part));
      return set;
    }
    return this.loose ? this.looseCopy(value) : this.strictCopy(value);
  }

  private remember<Copy extends object>(original: object, copy: Copy): Copy {
    this.copies.set(original, copy);
    this.originals.set(copy, original);
    return copy;
  }

  private matcher(matcher: AsymmetricMatcher): CustomMatcher<unknown> {
    const original = (found: unknown): unknown => this.originals.get(found) ?? found;
    const sample = this.copy(matcher.sample);
    return new CustomMatcher(
      () => matcher.toAsymmetricMatcher?.() ?? `${matcher}(${'sample' in matcher ? show(sample, 200) : ''})`,
      (found) => Boolean(matcher.asymmetricMatch(original(found))),
      String(matcher) === 'ObjectContaining' && isObject(sample) ? sample : undefined,
      (found) => containingHint(matcher, original(found)),
    );
  }

  private strictCopy(value: Keyed): object {
    if (!Array.isArray(value) && !isPlain(value)) return value;
    const blank = Array.isArray(value)
      ? new Array(value.length)
      : Object.create(Object.getPrototypeOf(value));
    const copy = this.remember(value, blank);
    for (const key of ownKeys(value)) {
      Object.defineProperty(copy, key, { value: this.copy(value[key]), enumerable: true });
    }
    return copy;
  }

  private looseCopy(value: Keyed): object {
    if (Array.isArray(value)) {
      const list = this.remember<unknown[]>(value, []);
      for (const item of value) list.push(this.copy(item));
      return list;
    }
    const isError = types.isNativeError(value);
    if (!isError && !isOrdinaryInstance(value)) return value;
    const copy = this.remember(value, isError ? new Error(value.message) : {});
    for (const key of isError ? [] : ownKeys(value)) {
      const part = this.copy(value[key]);
      if (part !== undefined) Object.defineProperty(copy, key, { value: part, enumerable: true });
    }
    // A partial comparison also reads getters and methods. Not being enumerable, they count in no other.
    for (const key of reachableKeys(value)) {
      if (key === 'constructor' || Object.hasOwn(copy, key)) continue;
      Object.defineProperty(copy, key, { get: () => this.copy((value as Keyed)[key]) });
    }
    return copy;
  }
}
