import type { Stats } from 'node:fs';
import { statSync } from '../builtins.js';
import { demand } from '../match.js';
import { brief } from '../print/brief.js';
import { keyLabel } from '../print/outline.js';
import { show } from '../print/show.js';
import { clipped } from '../print/text.js';
import { readParameters } from '../source/parameters.js';
import { isObject, type Key } from '../values/marks.js';
import type { Rule } from './rule.js';
import { against } from './value-rules.js';

/** Where a value's methods are: on itself, and for a class also on its prototype. */
function holdersOf(found: unknown): object[] {
  if (found === undefined || found === null) return [];
  return typeof found === 'function' && isObject(found.prototype)
    ? [found.prototype, found]
    : [Object(found)];
}

function hasMethod(found: unknown, name: Key): boolean {
  const [first, second] = holdersOf(found);
  // A getter meant for instances would throw if it were read on the prototype.
  if (first && second && methodsOf(first).includes(name)) return true;
  const holder = second ?? first;
  return holder !== undefined && typeof Reflect.get(holder, name) === 'function';
}

function methodsOf(holder: object | null): Key[] {
  if (holder === null || holder === Object.prototype || holder === Function.prototype) return [];
  const own = Reflect.ownKeys(holder).filter(
    (key) =>
      key !== 'constructor' && typeof Object.getOwnPropertyDescriptor(holder, key)?.value === 'function',
  );
  return [...own, ...methodsOf(Object.getPrototypeOf(holder))];
}

function parameterNames(callable: object): string[] {
  return readParameters(callable).flatMap((name) => name.replace('...', '') || []);
}

function listed(kind: string, names: Key[]): string {
  return names.length === 0
    ? `It has no ${kind}.`
    : `Its ${kind}: ${clipped(names.map(keyLabel).join(', '), 300)}.`;
}

function entryAt(path: string | URL): Stats | undefined {
  try {
    return statSync(path);
  } catch (error) {
    if (['ENOENT', 'ENOTDIR'].includes((error as { code: string }).code)) return undefined;
    throw error;
  }
}

export const shapeRules = {
  hasMethod: {
    arity: 2,
    demand: (_: unknown, name: unknown) =>
      demand(typeof name === 'string' || typeof name === 'symbol', "hasMethod needs a method's name", name),
    holds: hasMethod,
    name: (found: unknown, name: Key) => `${brief(found)} has the method ${keyLabel(name)}`,
    why: (found: unknown, name: Key) =>
      against(
        `a method ${keyLabel(name)}`,
        found,
        listed('methods', [...new Set(holdersOf(found).flatMap(methodsOf))]),
      ),
  },
  hasParameter: {
    arity: 2,
    demand: (_: unknown, name: unknown) =>
      demand(typeof name === 'string', "hasParameter needs a parameter's name", name),
    holds: (found: unknown, name: string) =>
      typeof found === 'function' && parameterNames(found).includes(name),
    name: (found: unknown, name: string) => `${brief(found)} has the parameter ${keyLabel(name)}`,
    why: (found: unknown, name: string) =>
      against(
        `a function with a parameter ${keyLabel(name)}`,
        found,
        typeof found === 'function' ? listed('named parameters', parameterNames(found)) : undefined,
      ),
  },
  fileExists: {
    arity: 1,
    demand: (path: unknown) =>
      demand(
        typeof path === 'string' || (isObject(path) && 'href' in path),
        'fileExists needs a path or a file URL',
        path,
      ),
    holds: (path: string | URL) => entryAt(path)?.isDirectory() === false,
    name: (path: string | URL) => `The file ${show(String(path), 200)} exists`,
    why(path: string | URL) {
      const full = typeof path === 'string' ? process.getBuiltinModule('node:path').resolve(path) : path.href;
      return { wanted: `a file at ${show(full, 400)}`, found: entryAt(path) ? 'a folder' : 'nothing there' };
    },
  },
} satisfies Record<string, Rule>;
