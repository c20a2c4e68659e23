import { isMatcher, isObject, type Keyed, unpatched } from '../values/marks.js';
import { type View, viewOf } from '../values/view.js';

function mix(left: number, right: number): number {
  const mixed = Math.imul(left ^ (left >>> 15), 0x2c1b3c6d) + Math.imul(right ^ (right >>> 13), 0x297a2d39);
  return (mixed ^ (mixed >>> 16)) | 0;
}

/** Numbers that equal values share and unequal ones seldom do. They hold for one comparison. */
export class Fingerprints {
  /** A matcher fits values of any fingerprint, so once one is met they are no more than a guess. */
  metMatcher = false;
  private readonly ids = new Map<unknown, number>();
  private readonly byDepth: Map<object, number>[] = [];

  /** Looks `depth` objects deep, which also ends cycles. */
  of(value: unknown, depth: number): number {
    if (typeof value === 'number' && (value | 0) === value) return mix(value, 1);
    if (!isObject(value)) return this.id(unpatched(value));
    if (depth === 0) return 0;
    this.byDepth[depth] ??= new Map();
    const known = this.byDepth[depth];
    let print = known.get(value);
    if (print === undefined) {
      print = this.ofObject(value, viewOf(value), depth - 1);
      known.set(value, print);
    }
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

  private ofObject(value: Keyed, { type, body, hidden, own }: View, depth: number): number {
    let print = this.id(type);
    switch (body.kind) {
      case 'opaque':
        this.metMatcher ||= isMatcher(value);
        return this.id(value);
      case 'atom':
        print = mix(print, this.id(body.value));
        break;
      case 'bytes':
        for (const byte of body.bytes) print = mix(print, byte);
        break;
      case 'list':
        for (const item of body.items) print = mix(print, this.of(item, depth));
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
