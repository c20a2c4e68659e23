import type { ClassInfo } from './class-info.js';
import { privateFields } from './private-members.js';
import { read } from './read.js';

type Fields = Map<string, unknown>;

function add(fields: Fields, name: string, value: unknown): void {
  let free = name;
  while (fields.has(free)) free += "'";
  fields.set(free, value);
}

function readNonEnumerable(value: object, fields: Fields): void {
  for (const key of Reflect.ownKeys(value)) {
    const isOurs = typeof key === 'symbol' && Symbol.keyFor(key)?.startsWith('tapstack.');
    const field = read(value, key);
    if (isOurs || field === undefined || typeof field === 'function') continue;
    add(fields, `[${typeof key === 'symbol' ? key.description : key}]`, field);
  }
}

/**
 * Adds to `fields` what an instance of a user's class holds beside its enumerable keys. Returns false if it has
 * state that can't be read.
 *
 * @param looksEmpty Nothing else has been found in it. Only then do keys that are not enumerable count: beside
 * others, they are bookkeeping.
 */
export function readPrivateState(
  value: object,
  info: ClassInfo,
  fields: Fields,
  looksEmpty: boolean,
): boolean {
  if (info.hasPrivate) for (const [name, field] of privateFields(value)) add(fields, name, field);
  for (const [name, map] of info.instanceMaps ?? [])
    if (map.has(value)) add(fields, `[${name}]`, map.get(value));
  if (!looksEmpty || fields.size > 0) return true;
  // The listeners of jsdom's event targets lie among the internals of their window.
  if ('dispatchEvent' in value) return false;
  readNonEnumerable(value, fields);
  return fields.size > 0 || !info.passesThis;
}
