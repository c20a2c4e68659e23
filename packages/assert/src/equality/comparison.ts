import { isPlain } from '../values/class-info.js';
import { differInFocus } from '../values/html.js';
import { hasKeys, IDENTITY, isMatcher, isObject, type Keyed, unpatched } from '../values/marks.js';
import { isBareArray, ownKeys, ownSymbols, Unreadable } from '../values/read.js';
import { type Body, viewOf } from '../values/view.js';
import { Fingerprints } from './fingerprint.js';
import { PairSet } from './pair-set.js';
import { pairUp } from './pairing.js';
import { type SharedResults, Walk } from './walk.js';

const { assign, getPrototypeOf, is, keys } = Object;
const { propertyIsEnumerable: isEnumerable, toString: tagOf } = Object.prototype;
const { getTime } = Date.prototype;
const datePrototype = Date.prototype;

// Apart, so that the engine meets few shapes of object in each.
const isBareRecord = (value: Keyed): boolean => !value[IDENTITY] && tagOf.call(value) === '[object Object]';
const hasIdentity = (found: Keyed, wanted: Keyed): unknown => found[IDENTITY] || wanted[IDENTITY];

/** Copying any key onto it throws, which is several times quicker to learn than listing keys and symbols. */
const keyless = Object.freeze(Object.setPrototypeOf({}, null));

/** Whether two real dates with nothing on them are equal. Nothing for any others. */
function bareDates(found: Keyed, wanted: Keyed): boolean | undefined {
  if (found[IDENTITY] || wanted[IDENTITY]) return undefined;
  try {
    assign(keyless, found, wanted);
    return is(getTime.call(found), getTime.call(wanted));
  } catch {
    return undefined;
  }
}

/** One comparison of two values: what it takes for them to be equal. */
export class Comparison extends Walk {
  private fingerprints: Fingerprints | undefined;

  /** With `partial`, only the keys of the wanted value's plain objects and maps count. */
  constructor(
    private readonly partial: boolean,
    shared?: SharedResults,
  ) {
    super(shared);
  }

  protected values(found: unknown, wanted: unknown): boolean {
    if (!isObject(wanted)) {
      if (found === wanted) return found !== 0 || is(found, wanted);
      return typeof wanted === 'function' ? unpatched(found) === unpatched(wanted) : is(found, wanted);
    }
    if (found === wanted) return true;
    if (isObject(found)) return this.objects(found, wanted);
    if (isMatcher(wanted)) return wanted.test(found);
    return this.partial && hasKeys(found) && this.objects(found, wanted);
  }

  /** Plain objects, arrays and dates take short cuts to the answer that their views would give. */
  protected contents(found: Keyed, wanted: Keyed): boolean {
    const prototype = getPrototypeOf(wanted);
    if (prototype === getPrototypeOf(found)) {
      if (prototype === Object.prototype) {
        if (!this.partial && isBareRecord(found) && isBareRecord(wanted)) return this.records(found, wanted);
      } else if (prototype === Array.prototype) {
        if (!this.partial && Array.isArray(found) && Array.isArray(wanted) && !hasIdentity(found, wanted)) {
          if (found.length !== wanted.length) return false;
          if (isBareArray(found) && isBareArray(wanted)) {
            return this.lists(found, wanted) && this.symbols(found, wanted);
          }
        }
      } else if (prototype === datePrototype) {
        const verdict = bareDates(found, wanted);
        if (verdict !== undefined) return verdict;
      }
    }
    if (wanted[IDENTITY]) return false;
    if (isMatcher(wanted)) return wanted.test(found);
    return this.partial && isPlain(wanted) ? this.wantedKeys(found, wanted) : this.views(found, wanted);
  }

  private records(found: Keyed, wanted: Keyed): boolean {
    const foundKeys = keys(found);
    let count = 0;
    // The engine reads `wanted[key]` fastest in this kind of loop.
    for (const key in wanted) {
      if (key !== foundKeys[count]) {
        if (!Object.hasOwn(wanted, key)) continue;
        if (!isEnumerable.call(found, key)) return false;
      }
      if (!this.values(found[key], wanted[key])) return false;
      count++;
    }
    return count === foundKeys.length && this.symbols(found, wanted);
  }

  private symbols(found: Keyed, wanted: Keyed): boolean {
    const wantedKeys = ownSymbols(wanted);
    if (wantedKeys.length !== ownSymbols(found).length) return false;
    for (const key of wantedKeys) {
      if (!isEnumerable.call(found, key) || !this.values(found[key], wanted[key])) return false;
    }
    return true;
  }

  private wantedKeys(found: Keyed, wanted: Keyed): boolean {
    return ownKeys(wanted).every((key) => {
      return key in found && this.values(found[key], wanted[key]);
    });
  }

  private lists(found: readonly unknown[], wanted: readonly unknown[]): boolean {
    for (let at = 0; at < wanted.length; at++) if (!this.values(found[at], wanted[at])) return false;
    return true;
  }

  private views(foundObject: Keyed, wantedObject: Keyed): boolean {
    const found = viewOf(foundObject);
    const wanted = viewOf(wantedObject);
    // In a partial comparison an array may carry more, as the result of a RegExp or of a query does.
    const mayHaveMore = this.partial && wanted.type === 'Array' && wanted.body.kind === 'list';
    return (
      (mayHaveMore || (found.type === wanted.type && found.own.size === wanted.own.size)) &&
      (mayHaveMore || found.hidden.size === wanted.hidden.size) &&
      this.fields(found.hidden, wanted.hidden) &&
      this.fields(found.own, wanted.own) &&
      this.bodies(found.body, wanted.body)
    );
  }

  private fields(found: Map<unknown, unknown>, wanted: Map<unknown, unknown>): boolean {
    for (const [key, value] of wanted) {
      const other = found.get(key);
      if (other instanceof Unreadable) throw other.error;
      if (value instanceof Unreadable) throw value.error;
      if (!found.has(key) || !this.values(other, value)) return false;
    }
    return true;
  }

  private bodies(found: Body, wanted: Body): boolean {
    switch (wanted.kind) {
      case 'opaque':
        return false;
      case 'record':
        return found.kind === 'record';
      case 'atom':
        return found.kind === 'atom' && is(found.value, wanted.value);
      case 'markup':
        return (
          found.kind === 'markup' && found.html === wanted.html && !differInFocus(found.node, wanted.node)
        );
      case 'bytes':
        return found.kind === 'bytes' && found.bytes.equals(wanted.bytes);
      case 'list':
        return (
          found.kind === 'list' &&
          found.items.length === wanted.items.length &&
          this.lists(found.items, wanted.items)
        );
      case 'set':
        return found.kind === 'set' && this.sets(found.members, wanted.members);
      case 'map':
        return found.kind === 'map' && this.maps(found.entries, wanted.entries);
    }
  }

  // These two use up what they are given, which is a view's own copy.
  private sets(found: Set<unknown>, wanted: Set<unknown>): boolean {
    if (found.size !== wanted.size) return false;
    const toPair: unknown[] = [];
    for (const member of wanted) {
      if (hasKeys(member)) toPair.push(member);
      else if (!found.delete(member)) return false;
    }
    return this.allPairUp([...found], toPair);
  }

  private maps(found: Map<unknown, unknown>, wanted: Map<unknown, unknown>): boolean {
    if (!this.partial && found.size !== wanted.size) return false;
    const toPair: unknown[] = [];
    for (const [key, value] of wanted) {
      if (hasKeys(key)) toPair.push([key, value]);
      else if (!this.values(found.get(key), value) || !found.delete(key)) return false;
    }
    return toPair.length === 0 || this.allPairUp([...found], toPair);
  }

  private allPairUp(found: unknown[], wanted: unknown[]): boolean {
    if (wanted.length === 0) return true;
    this.fingerprints ??= new Fingerprints();
    let failed = false;
    const partners = pairUp(found, wanted, {
      fingerprints: this.fingerprints,
      loose: this.partial,
      mostUnpaired: 0,
      fits: (member, sought) => !failed && this.trial(member, sought),
      mustFit: (member, sought) => {
        failed ||= !this.values(member, sought);
        return !failed;
      },
    });
    return partners.filter((partner) => partner !== -1).length === wanted.length;
  }
}

// With no instance alive, each full garbage collection would drop their shape, and the optimised code with it.
Object.defineProperty(Comparison, 'keptAlive', { value: [new Comparison(false), new PairSet()] });
