import { MockError } from '../errors.js';
import { findDescriptor, getOwnPropertyDescriptor, getPrototypeOf, visible } from '../reflection.js';
import { replaceProperty } from './layers.js';
import { labelOf } from './refusals.js';

type Bag = Record<PropertyKey, unknown>;

function replace(holder: object, key: PropertyKey, descriptor: PropertyDescriptor | undefined): () => void {
  const undo = replaceProperty(holder, key, descriptor);
  return () => {
    if (undo()) return;
    throw new MockError(
      'MOCK_UNPATCHABLE',
      `Can't put ${String(key)} of ${labelOf(holder)} back: it was frozen or fixed during the test. Let the test work on a copy.`,
    );
  };
}

/** Saves and restores an accessor through its setter, since replacing the property wouldn't reach its state. */
function storeThroughSetter(holder: object, key: PropertyKey, change: [] | [unknown]): () => void {
  const own = getOwnPropertyDescriptor(holder, key);
  const prototype = getPrototypeOf(holder);
  // The setter may itself replace the property, as those of Node's lazy globals do.
  const undo = own?.configurable ? replace(holder, key, own) : undefined;
  let before: unknown;
  try {
    before = (holder as Bag)[key];
    if (change.length > 0) (holder as Bag)[key] = change[0];
  } catch (error) {
    undo?.();
    throw error;
  }
  return () => {
    const wasDeleted = getPrototypeOf(holder) !== prototype;
    try {
      if (!wasDeleted && !Object.is((holder as Bag)[key], before)) (holder as Bag)[key] = before;
    } finally {
      undo?.();
    }
  };
}

/** Saves a property, sets it if a value is given, and returns what puts it back. */
export function storeProperty(holder: object, key: PropertyKey, change: [] | [unknown]): () => void {
  const own = getOwnPropertyDescriptor(holder, key);
  const found = own ?? findDescriptor(holder, key);
  if (found?.get && found.set) return storeThroughSetter(holder, key, change);
  if (change.length === 0) return replace(holder, key, own);
  const [value] = change;
  if (holder === process.env)
    return replace(holder, key, value === undefined ? undefined : visible(String(value)));
  return replace(holder, key, { ...visible(value), enumerable: own ? own.enumerable : !found });
}
