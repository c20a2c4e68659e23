import { invalid } from './errors.js';
import { isObject } from './tombstone.js';

/** A box whose `value` a callee can set. */
export interface FieldRef<T> {
  value: T;
}

/** A box that holds this value. */
export function fieldref<T>(value: T): FieldRef<T>;
/** A box that reads and writes this field of an object. */
export function fieldref<Holder extends object, Key extends keyof Holder>(
  holder: Holder,
  key: Key,
): FieldRef<Holder[Key]>;
export function fieldref(first: unknown, key?: PropertyKey): FieldRef<unknown> {
  const mark = (box: FieldRef<unknown>): FieldRef<unknown> =>
    Object.defineProperty(box, Symbol.for('tapstack.fieldref'), { value: true });
  if (key === undefined) return mark({ value: first });
  if (!isObject(first)) throw invalid(`fieldref() needs an object that holds "${String(key)}"`, first);
  const holder = first as Record<PropertyKey, unknown>;
  return mark({
    get value() {
      return holder[key];
    },
    set value(value) {
      holder[key] = value;
    },
  });
}
