import { IDENTITY, isMatcher, isObject, type Keyed, unpatched } from '../values/marks.js';
import { isBareArray, ownKeys, ownSymbols } from '../values/read.js';
import { type View, viewOf } from '../values/view.js';

const COSTLY = 24;
const { toString: tagOf } = Object.prototype;

function mix(left: number, right: number): number {
  const mixed = Math.imul(left ^ (left >>> 15), 0x2c1b3c6d) + Math.imul(right ^ (right >>> 13), 0x297a2d39);
  return (mixed ^ (mixed >>> 16)) | 0;
}

/** Hashes of values, which equal values share and unequal ones seldom do. They are valid for one comparison. */
export class Fingerprints {
  /** A matcher fits values of any fingerprint, so once one is met they are no more than a guess. */
  metMatcher = false;
  private steps = 0;
  private readonly ids = new Map<unknown, number>();
  private readonly byDepth: Map<object, number>[] = [];

  /** Looks `depth` objects deep, which also ends cycles. */
  of(value: unknown, depth: number): number {
    this.steps++;
    if (typeof value === 'number' && (value | 0) === value) return mix(value, 1);
    if (!isObject(value)) return this.id(unpatched(value));
    if (value[IDENTITY]) return this.id(value);
    this.metMatcher ||= isMatcher(value);
    if (depth === 0) return 0;
    let print = this.byDepth[depth]?.get(value);
    if (print !== undefined) return print;
    const { steps } = this;
    print = this.ofCommon(value, depth - 1) ?? this.ofView(value, viewOf(value), depth - 1);
    // Members often share one large object, which must not be read again for each.
    if (this.steps - steps > COSTLY) {
      this.byDepth[depth] ??= new Map();
      this.byDepth[depth].set(value, print);
    }
    return print;
  }

  /** The number that `ofView` would give a plain object or a bare array, without the cost of a view. */
  private ofCommon(value: Keyed, depth: number): number | undefined {
    const prototype = Object.getPrototypeOf(value);
    const isList = prototype === Array.prototype && Array.isArray(value) && isBareArray(value);
    if (!isList && (prototype !== Object.prototype || tagOf.call(value) !== '[object Object]'))
      return undefined;
    let sum = 0;
    for (const key of isList ? ownSymbols(value) : ownKeys(value)) {
      sum = (sum + mix(this.id(key), this.of(value[key], depth))) | 0;
    }
    return mix(isList ? this.ofItems(this.id('Array'), value, depth) : this.id('Object'), sum);
  }

  private ofItems(seed: number, items: readonly unknown[], depth: number): number {
    let print = seed;
    for (const item of items) print = mix(print, this.of(item, depth));
    return print;
  }

  private id(value: unknown): number {
    let id = this.ids.get(value);
    if (id === undefined) {
      id = mix(this.ids.size, 2);
      this.ids.set(value, id);
    }
    return id;
  }

  private ofView(value: Keyed, { type, body, hidden, own }: View, depth: number): number {
    let print = this.id(type);
    switch (body.kind) {
      case 'opaque':
        return this.id(value);
      case 'atom':
        print = mix(print, this.id(body.value));
        break;
      case 'markup':
        return this.id(body.html);
      case 'bytes':
        this.steps += body.bytes.length;
        for (const byte of body.bytes) print = mix(print, byte);
        break;
      case 'list':
        print = this.ofItems(print, body.items, depth);
        break;
      // From here on the parts are added up, because their order must not count.
      case 'set':
        for (const member of body.members) print = (print + mix(this.of(member, depth), 3)) | 0;
        break;
      case 'map':
        print += this.ofEntries(body.entries, depth);
    }
    return mix(print + this.ofEntries(hidden, depth), this.ofEntries(own, depth));
  }

  private ofEntries(entries: Map<unknown, unknown>, depth: number): number {
    let sum = 0;
    for (const [key, value] of entries) sum = (sum + mix(this.of(key, depth), this.of(value, depth))) | 0;
    return sum;
  }
}
