import { isMatcher, show } from '@tapstack/assert/internal';
import { className, getOwnPropertyDescriptor, isObject, isPlain } from '../reflection.js';
import { dereference, identityOf, tagOf } from './kinds.js';

const MEMBERS = 5;

function list(members: string[], total: number): string {
  return total > members.length ? `${members.join(', ')}, …` : members.join(', ');
}

function member(object: object, key: string | number, depth: number): string {
  const descriptor = getOwnPropertyDescriptor(object, key);
  return descriptor?.get ? '…' : preview(descriptor?.value, depth - 1);
}

function previewObject(object: object, depth: number): string {
  if (Array.isArray(object)) {
    const length = depth > 0 ? Math.min(object.length, MEMBERS) : 0;
    if (length === 0) return object.length > 0 ? '[…]' : '[]';
    const members = Array.from({ length }, (_, index) => member(object, index, depth));
    return `[${list(members, object.length)}]`;
  }
  const name = isPlain(object) ? '' : `${className(object)} `;
  const tag = name && tagOf(object);
  if (tag === 'Date' || tag === 'RegExp') return show(object, 40);
  if (tag === 'Error') return `${name.trim()}(${show((object as Error).message, 40)})`;
  if (tag === 'Map' || tag === 'Set') return `${name}of ${(object as Set<unknown>).size}`;
  if (ArrayBuffer.isView(object)) return `${name}of ${object.byteLength} bytes`;
  const keys = depth > 0 ? Object.keys(object) : [];
  if (keys.length === 0) return name || depth === 0 ? `${name}{…}` : '{}';
  const members = keys.slice(0, MEMBERS).map((key) => {
    const label = /^[\w$]{1,40}$/.test(key) ? key : show(key, 40);
    return `${label}: ${member(object, key, depth)}`;
  });
  return `${name}{ ${list(members, keys.length)} }`;
}

function preview(value: unknown, depth: number): string {
  if (!isObject(value) || typeof value === 'function' || isMatcher(value)) return show(value, 40);
  return identityOf(value) ?? previewObject(value, depth);
}

/** A call's arguments on one line. It is taken as calls pass, so it looks at little and runs no getter. */
export function previewArguments(args: readonly unknown[]): string {
  const shown = args.slice(0, 10).map((value) => {
    try {
      return preview(dereference(value), 2);
    } catch {
      return show(value, 40);
    }
  });
  const line = list(shown, args.length);
  return line.length > 160 ? `${line.slice(0, 159)}…` : line;
}
