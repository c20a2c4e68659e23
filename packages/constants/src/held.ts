import { Refusal } from './errors.js';

export const MOST_DEPTH = 200;

/** What a value is, as far as copying, saving and converting go. */
export type Shape =
  | 'string'
  | 'number'
  | 'boolean'
  | 'bigint'
  | 'symbol'
  | 'undefined'
  | 'null'
  | 'function'
  | 'array'
  | 'object'
  | 'date'
  | 'map'
  | 'set'
  | 'bytes'
  | 'instance';

const SHAPES = new Map<unknown, Shape>([
  [null, 'object'],
  [Object.prototype, 'object'],
  [Array.prototype, 'array'],
  [Date.prototype, 'date'],
  [Map.prototype, 'map'],
  [Set.prototype, 'set'],
  [Uint8Array.prototype, 'bytes'],
  [Buffer.prototype, 'bytes'],
]);

export function shapeOf(value: unknown): Shape {
  if (value === null) return 'null';
  if (typeof value !== 'object') return typeof value as Shape;
  const prototype = Object.getPrototypeOf(value);
  const known = SHAPES.get(prototype);
  if (known) return known;
  // Data from another realm, as under Jest, and the dates of fake clocks have prototypes of their own.
  const Class = value.constructor;
  if (typeof Class !== 'function' || !String(Class).includes('[native code]')) return 'instance';
  const twin = Reflect.get(globalThis, Class.name)?.prototype;
  const isDirect = prototype === Class.prototype || twin === Date.prototype;
  return (isDirect && SHAPES.get(twin)) || 'instance';
}

/** A logger or a pool that a factory made is no data: a frozen copy of it would break or go stale. */
function hasBehaviour(object: object): boolean {
  return Object.keys(object).some((key) => {
    const own = Object.getOwnPropertyDescriptor(object, key);
    return own?.get !== undefined || typeof own?.value === 'function';
  });
}

class Copier {
  /** Freezing doesn't protect a date, a map, a set or bytes. */
  metUnfreezable = false;
  readonly #copies = new Map<unknown, unknown>();

  copy(value: unknown, depth: number): unknown {
    if (typeof value !== 'object' || value === null) return value;
    if (this.#copies.has(value)) return this.#copies.get(value);
    if (depth > MOST_DEPTH) throw new Refusal(`is nested more than ${MOST_DEPTH} levels deep`);
    const shape = shapeOf(value);
    if (shape === 'object' && hasBehaviour(value)) return value;
    if (shape === 'array' || shape === 'object') return this.#freeze(value, depth);
    if (shape === 'map') {
      const map = this.#unfreezable(value, new Map());
      for (const [key, member] of value as Map<unknown, unknown>) {
        map.set(this.copy(key, depth + 1), this.copy(member, depth + 1));
      }
      return map;
    }
    if (shape === 'set') {
      const set = this.#unfreezable(value, new Set());
      for (const member of value as Set<unknown>) set.add(this.copy(member, depth + 1));
      return set;
    }
    if (shape === 'date') return this.#unfreezable(value, new Date((value as Date).getTime()));
    if (Buffer.isBuffer(value)) return this.#unfreezable(value, Buffer.from(value));
    const hasBytes = value instanceof ArrayBuffer || (ArrayBuffer.isView(value) && 'slice' in value);
    return hasBytes ? this.#unfreezable(value, (value as Uint8Array).slice()) : value;
  }

  #unfreezable<T>(value: object, copy: T): T {
    this.metUnfreezable = true;
    this.#copies.set(value, copy);
    return copy;
  }

  #freeze(value: object, depth: number): object {
    const copy = Array.isArray(value) ? value.slice() : { ...value };
    if (Object.getPrototypeOf(value) === null) Object.setPrototypeOf(copy, null);
    this.#copies.set(value, copy);
    for (const key of Reflect.ownKeys(copy)) {
      const member = Reflect.get(copy, key);
      if (typeof member === 'object') Reflect.set(copy, key, this.copy(member, depth + 1));
    }
    return Object.freeze(copy);
  }
}

/** A value that nobody can change from outside. Instances and objects with methods are held as they are. */
export class Held {
  /** Not for handing out unless `isShareable`. */
  readonly value: unknown;
  readonly isShareable: boolean;

  constructor(value: unknown) {
    const copier = new Copier();
    this.value = copier.copy(value, 0);
    this.isShareable = !copier.metUnfreezable;
  }

  read(): unknown {
    return this.isShareable ? this.value : new Held(this.value).value;
  }
}
