import { isMatcher } from '@tapstack/assert/internal';
import { className, defineProperty, getPrototypeOf, isModule, isPlain, visible } from '../reflection.js';
import { dereference, enumerableKeys, identityOf, isFieldReference, tagOf } from './kinds.js';

export interface Expected {
  args: readonly unknown[];
  /** Whether a matcher stands anywhere in them. */
  loose: boolean;
}

type Bag = Record<string | symbol, unknown>;

/** An object of the same kind, whole where it has no members to copy. Nothing for an instance. */
function shellOf(source: object): object | undefined {
  if (identityOf(source) || isFieldReference(source)) return undefined;
  if (isPlain(source)) return isModule(source) ? undefined : Object.create(getPrototypeOf(source));
  const kind = className(source);
  if (kind === 'Buffer' && ArrayBuffer.isView(source)) return Buffer.from(source as Uint8Array);
  if (kind !== tagOf(source)) return undefined;
  if (Array.isArray(source)) return new Array(source.length);
  if (kind === 'Map') return new Map();
  if (kind === 'Set') return new Set();
  if (kind === 'Date') return new Date((source as Date).getTime());
  const isBytes = kind === 'ArrayBuffer' || (ArrayBuffer.isView(source) && kind !== 'DataView');
  return isBytes ? (source as Uint8Array).slice() : undefined;
}

function fill(source: object, shell: object, copy: (value: unknown) => unknown): void {
  if (ArrayBuffer.isView(shell)) return;
  if (shell instanceof Map) {
    for (const [key, value] of source as Map<unknown, unknown>) shell.set(copy(key), copy(value));
  } else if (shell instanceof Set) {
    for (const member of source as Set<unknown>) shell.add(copy(member));
  }
  for (const key of enumerableKeys(source)) {
    const value = copy((source as Bag)[key]);
    if (key in shell) defineProperty(shell, key, visible(value));
    else (shell as Bag)[key] = value;
  }
}

function copyDeep(values: readonly unknown[]): Expected {
  const copies = new Map<object, object>();
  let loose = false;
  const copy = (value: unknown): unknown => {
    if (typeof value !== 'object' || value === null) return value;
    const known = copies.get(value);
    if (known) return known;
    if (isMatcher(value)) {
      loose = true;
      return value;
    }
    const shell = shellOf(value);
    if (shell) copies.set(value, shell);
    return shell ?? value;
  };
  const args = values.map((value) => copy(dereference(value)));
  // The map grows as it is walked, which takes the place of recursion.
  for (const [source, shell] of copies) fill(source, shell, copy);
  return { args, loose };
}

const isLeaf = (value: unknown): boolean => typeof value !== 'object' || value === null;

/** The common case, which needs no bookkeeping. */
function copyFlat(value: unknown): unknown {
  if (getPrototypeOf(value as object) !== Object.prototype) return undefined;
  if (Object.getOwnPropertySymbols(value).length > 0 || '__esModule' in (value as object)) return undefined;
  const copy: Bag = { ...(value as Bag) };
  for (const key in copy) if (!isLeaf(copy[key])) return undefined;
  return copy;
}

/** The arguments as they are now, so that code which spoils an object is not compared with its own damage. */
export function copyPlain(values: readonly unknown[]): Expected {
  const args = [...values];
  for (let index = 0; index < args.length; index++) {
    if (isLeaf(args[index])) continue;
    args[index] = copyFlat(args[index]);
    if (!args[index]) return copyDeep(values);
  }
  return { args, loose: false };
}
