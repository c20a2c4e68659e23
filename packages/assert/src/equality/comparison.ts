import { isPlain } from '../values/class-info.js';
import { differInFocus } from '../values/html.js';
import { hasKeys, IDENTITY, isMatcher, isObject, type Keyed, unpatched } from '../values/marks.js';
import { isBareArray, ownKeys, Unreadable } from '../values/read.js';
import { type Body, viewOf } from '../values/view.js';
import { Fingerprints } from './fingerprint.js';
import { PairSet } from './pair-set.js';
import { pairUp } from './pairing.js';
import { type SharedResults, Walk } from './walk.js';

const { assign, is, keys } = Object;
const { propertyIsEnumerable: isEnumerable } = Object.prototype;
const { getTime } = Date.prototype;
const datePrototype = Date.prototype;

// The built-ins on the hot path are spelled out, since V8 can't fold a bundle's top-level variables.

function haveNoSymbols(found: object, wanted: object): boolean {
  return (
    Object.getOwnPropertySymbols(found).length === 0 && Object.getOwnPropertySymbols(wanted).length === 0
  );
}

/** Whether two arrays are nothing but their items. */
function areBareArrays(found: Keyed & unknown[], wanted: Keyed & unknown[]): boolean {
  return (
    !found[IDENTITY] &&
    !wanted[IDENTITY] &&
    Object.getPrototypeOf(found) === Array.prototype &&
    Object.getPrototypeOf(wanted) === Array.prototype &&
    haveNoSymbols(found, wanted) &&
    isBareArray(found) &&
    isBareArray(wanted)
  );
}

/** For a wanted value with the prototype of a literal: whether both are nothing but their string keys. */
function areRecords(found: Keyed, wanted: Keyed): boolean {
  return (
    !found[IDENTITY] &&
    !wanted[IDENTITY] &&
    Object.getPrototypeOf(found) === Object.prototype &&
    haveNoSymbols(found, wanted) &&
    Object.prototype.toString.call(found) === '[object Object]' &&
    Object.prototype.toString.call(wanted) === '[object Object]'
  );
}

/** Assigning any key to it throws. That finds an object without keys several times faster than listing them. */
const keyless = Object.freeze(Object.setPrototypeOf({}, null));

/** Whether two real dates with nothing on them are equal. Nothing for any others. */
function bareDates(found: Keyed, wanted: Keyed): boolean | undefined {
  if (found[IDENTITY] || wanted[IDENTITY] || Object.getPrototypeOf(found) !== datePrototype) return undefined;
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
    if (!isObject(found) || !isObject(wanted)) return this.leaves(found, wanted);
    return found === wanted || this.objects(found, wanted);
  }

  /** Compares where at least one side is no object. */
  private leaves(found: unknown, wanted: unknown): boolean {
    if (!isObject(wanted)) {
      return typeof wanted === 'function' ? unpatched(found) === unpatched(wanted) : is(found, wanted);
    }
    if (isMatcher(wanted)) return wanted.test(found);
    return this.partial && hasKeys(found) && this.objects(found, wanted);
  }

  /** Plain objects, arrays and dates take short cuts to the answer that their views would give. */
  protected contents(found: Keyed, wanted: Keyed): boolean {
    if (Array.isArray(wanted)) {
      if (!this.partial && Array.isArray(found)) {
        if (found.length !== wanted.length) return false;
        if (areBareArrays(found, wanted)) return this.lists(found, wanted);
      }
    } else {
      const prototype = Object.getPrototypeOf(wanted);
      if (prototype === Object.prototype) {
        if (!this.partial && areRecords(found, wanted)) return this.records(found, wanted);
      } else if (prototype === datePrototype) {
        const verdict = bareDates(found, wanted);
        if (verdict !== undefined) return verdict;
      }
    }
    return this.others(found, wanted);
  }

  private others(found: Keyed, wanted: Keyed): boolean {
    if (wanted[IDENTITY]) return false;
    if (isMatcher(wanted)) return wanted.test(found);
    return this.partial && isPlain(wanted) ? this.wantedKeys(found, wanted) : this.views(found, wanted);
  }

  private records(found: Keyed, wanted: Keyed): boolean {
    const foundKeys = keys(found);
    let count = 0;
    // V8 reads `wanted[key]` fastest in this kind of loop.
    for (const key in wanted) {
      if (key !== foundKeys[count]) {
        if (!Object.hasOwn(wanted, key)) continue;
        if (!isEnumerable.call(found, key)) return false;
      }
      const value = found[key];
      const other = wanted[key];
      // Most values are identical, and are spared the call.
      if (!Object.is(value, other) && !this.values(value, other)) return false;
      count++;
    }
    return count === foundKeys.length;
  }

  private wantedKeys(found: Keyed, wanted: Keyed): boolean {
    return ownKeys(wanted).every((key) => {
      return key in found && this.values(found[key], wanted[key]);
    });
  }

  private lists(found: readonly unknown[], wanted: readonly unknown[]): boolean {
    for (let at = 0; at < wanted.length; at++) {
      const value = found[at];
      const other = wanted[at];
      if (!Object.is(value, other) && !this.values(value, other)) return false;
    }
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

  // These two empty `found`, which is a view's own copy.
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

// Keeps one instance alive. Otherwise each full garbage collection drops the hidden class, and with it the optimised code.
Object.defineProperty(Comparison, 'keptAlive', { value: [new Comparison(false), new PairSet()] });
