// Explains the failures of Vitest's and Jest's `expect`, whose equality is looser than ours.
import type { Detail } from '@tapstack/contracts';
import { equal, isLike } from '../equality/equal.js';
import { CustomMatcher } from '../match.js';
import { show, showBlock } from '../print/show.js';
import { isPlain, lineageOf } from '../values/lineage.js';
import { IDENTITY, isObject, type Keyed } from '../values/marks.js';
import { ownKeys } from '../values/view.js';
import { explain } from './explain.js';

interface AsymmetricMatcher {
  asymmetricMatch(found: unknown): unknown;
  toAsymmetricMatcher?(): string;
  sample?: unknown;
}

function describeAsymmetric(matcher: AsymmetricMatcher): string {
  if (typeof matcher.toAsymmetricMatcher === 'function') return matcher.toAsymmetricMatcher();
  return `${String(matcher)}(${'sample' in matcher ? show(matcher.sample, 200) : ''})`;
}

function isPlatformObject(value: object): boolean {
  const { isDomNode, platform } = lineageOf(Object.getPrototypeOf(value));
  return Boolean(isDomNode || platform);
}

/**
 * A copy in which asymmetric matchers are our matchers. If `loose`, it also leaves out what `toEqual` ignores:
 * classes, private fields, holes and keys that hold `undefined`.
 */
function translate(value: unknown, loose: boolean, copies = new Map<object, unknown>()): unknown {
  if (!isObject(value) || value[IDENTITY]) return value;
  if (copies.has(value)) return copies.get(value);
  if (typeof value.asymmetricMatch === 'function') {
    const matcher = value as unknown as AsymmetricMatcher;
    return new CustomMatcher(
      () => describeAsymmetric(matcher),
      (found) => Boolean(matcher.asymmetricMatch(originals.get(found as object) ?? found)),
    );
  }
  const copyOf = (part: unknown): unknown => translate(part, loose, copies);
  const start = <Copy extends object>(copy: Copy): Copy => {
    copies.set(value, copy);
    originals.set(copy, value);
    return copy;
  };
  if (value instanceof Map) {
    const copy = start(new Map());
    for (const [key, part] of value) copy.set(copyOf(key), copyOf(part));
    return copy;
  }
  if (value instanceof Set) {
    const copy = start(new Set());
    for (const part of value) copy.add(copyOf(part));
    return copy;
  }
  const isList = Array.isArray(value);
  const isInstance = Object.prototype.toString.call(value) === '[object Object]' && !isPlatformObject(value);
  if (!isList && !isPlain(value) && !(loose && isInstance)) return value;
  const blank = isList
    ? new Array(value.length)
    : Object.create(loose ? Object.prototype : Object.getPrototypeOf(value));
  const copy: Keyed = start(loose && isList ? blank.fill(undefined) : blank);
  for (const key of ownKeys(value)) {
    const part = copyOf(value[key]);
    if (loose && part === undefined) continue;
    Object.defineProperty(copy, key, { value: part, enumerable: true, writable: true, configurable: true });
  }
  return copy;
}

/** By copy. An asymmetric matcher must see the real value, with its class. */
const originals = new WeakMap<object, object>();

/**
 * Why `actual` doesn't match `expected`, for an error from another library's assertion. It points at a difference
 * that `toEqual` would see if there is one, and else at one that `toStrictEqual` would. It never throws.
 *
 * @param partial Only the keys of `expected` count, as in `toMatchObject`.
 */
export function explainForeign(actual: unknown, expected: unknown, partial = false): Detail {
  try {
    // A partial comparison reads getters, which a loose copy would lose.
    for (const loose of partial ? [false] : [true, false]) {
      const [found, wanted] = [partial ? actual : translate(actual, loose), translate(expected, loose)];
      if (!(partial ? isLike : equal)(found, wanted)) return explain(found, wanted, partial);
    }
    return { found: showBlock(actual), wanted: showBlock(expected) };
  } catch {
    return explain(actual, expected, partial);
  }
}
