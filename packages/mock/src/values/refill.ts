import { defineProperty, isObject, visible } from '../reflection.js';
import { enumerableKeys, isFieldReference, tagOf } from './kinds.js';

type Bag = Record<string | symbol, unknown>;

function refillObject(target: Bag, source: Bag): void {
  const entries = new Map(enumerableKeys(source).map((key) => [key, source[key]]));
  for (const key of enumerableKeys(target)) if (!entries.has(key)) delete target[key];
  for (const [key, value] of entries) {
    if (key === '__proto__') defineProperty(target, key, visible(value));
    else target[key] = value;
  }
}

/** Gives `target` the content of `source`, or says why it can't. A frozen target throws. */
export function refill(target: unknown, source: unknown): string | undefined {
  if (isFieldReference(target)) {
    target.value = source;
    return undefined;
  }
  if (!isObject(target) || typeof target === 'function') {
    return 'Only an array, an object, a map, a set or a field reference can be changed in place. Have the code pass fieldref(value), or answer with returns().';
  }
  const kind = tagOf(target);
  if (!isObject(source) || tagOf(source) !== kind) return `Give sets() a value of the same kind: ${kind}.`;
  if (target === source) return undefined;
  if (Array.isArray(target)) {
    target.length = 0;
    for (const member of source as unknown[]) target.push(member);
  } else if (kind === 'Map') {
    const map = target as Map<unknown, unknown>;
    map.clear();
    for (const [key, value] of source as typeof map) map.set(key, value);
  } else if (kind === 'Set') {
    const set = target as Set<unknown>;
    set.clear();
    for (const member of source as typeof set) set.add(member);
  } else if (ArrayBuffer.isView(target) && kind !== 'DataView') {
    (target as Uint8Array).set(source as Uint8Array);
  } else if (kind === 'Date') {
    (target as Date).setTime((source as Date).getTime());
  } else if (kind === 'Object') {
    refillObject(target as Bag, source as Bag);
  } else {
    return `A ${kind} can't be refilled. Change it inside runs() instead.`;
  }
  return undefined;
}
