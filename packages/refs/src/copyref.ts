import { DeepCopy } from './deep-copy.js';
import { RefError, show } from './errors.js';
import { register } from './newref.js';
import { callerOf } from './place.js';
import { registry } from './registry.js';
import { isObject, notLive } from './tombstone.js';

/**
 * A new reference with the same state and a lifetime of its own: what the class's `clone()` gives, or else a
 * deep copy that shares the references inside.
 */
export function copyref<T extends object>(ref: T): T {
  const entry = registry.live.get(ref);
  if (!entry) throw notLive(ref, 'copyref', copyref);
  const place = callerOf(copyref);
  if (!('clone' in ref) || typeof ref.clone !== 'function')
    return register(new DeepCopy(entry).of(ref), place);

  const { lastId } = registry;
  const twin: unknown = ref.clone();
  const made = registry.live.get(twin as object);
  if (!isObject(twin) || twin instanceof Promise || (made && made.id <= lastId)) {
    throw new RefError(
      'REF_UNCOPYABLE',
      `${entry.className}.clone() must return a new instance, but gave ${show(twin)}.`,
    );
  }
  if (!made) return register(twin as T, place);
  // clone() used newref itself. The line to blame for a leak is still the one that asked for the copy.
  made.createdAt = place;
  return twin as T;
}
