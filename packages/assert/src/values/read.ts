import { IDENTITY, type Key, type Keyed } from './marks.js';

const { propertyIsEnumerable: isEnumerable } = Object.prototype;

/** Stands for the value of a property whose getter threw. */
export class Unreadable {
  readonly [IDENTITY] = '[a getter that throws]';
  constructor(readonly error: unknown) {}
}

/** A property's value, or an `Unreadable` if its getter throws. */
export function read(object: object, key: Key): unknown {
  try {
    return (object as Keyed)[key];
  } catch (error) {
    return new Unreadable(error);
  }
}

/** The enumerable symbols. */
export function ownSymbols(object: object): symbol[] {
  const symbols = Object.getOwnPropertySymbols(object);
  return symbols.length === 0 ? symbols : symbols.filter((key) => isEnumerable.call(object, key));
}

/** The enumerable keys, symbols included. */
export function ownKeys(object: object): Key[] {
  return [...Object.keys(object), ...ownSymbols(object)];
}

/** No holes and no named keys. Listing the keys would make a string of every index. */
export function isBareArray(array: readonly unknown[]): boolean {
  if (Object.values(array).length !== array.length) return false;
  for (let at = 0; at < array.length; at++) if (array[at] === undefined && !(at in array)) return false;
  return true;
}
