import { types } from '../builtins.js';
import { className, classOf } from '../values/class-info.js';
import { IDENTITY, isMatcher, isObject } from '../values/marks.js';

import { show } from './show.js';
import { clipped, counted, unquoted } from './text.js';

const ROOM = 40;

function memberText(object: object, key: string): string {
  const descriptor = Object.getOwnPropertyDescriptor(object, key);
  if (!descriptor || !('value' in descriptor)) return '…';
  const { value } = descriptor;
  if (!isObject(value) || isMatcher(value)) return show(value, ROOM);
  return Array.isArray(value) ? (value.length === 0 ? '[]' : '[…]') : '{…}';
}

/** Names a value for a passing check. It looks at the surface only: no getter runs, and nothing nested is read. */
export function brief(value: unknown): string {
  if (!isObject(value) || value[IDENTITY] || isMatcher(value)) return show(value, ROOM);
  if (Array.isArray(value)) return value.length === 0 ? '[]' : `a list of ${counted(value.length, 'item')}`;
  const type = Object.getPrototypeOf(value) === Object.prototype ? 'Object' : classOf(value);
  if (type !== 'Object') {
    return types.isDate(value) || types.isRegExp(value)
      ? show(value, ROOM)
      : `the ${unquoted(className(type))}`;
  }
  let names = '';
  for (const key in value) {
    if (names.length > ROOM) return `{ ${names}, … }`;
    names += `${names && ', '}${clipped(key, ROOM)}: ${memberText(value, key)}`;
  }
  return names ? `{ ${names} }` : '{}';
}
