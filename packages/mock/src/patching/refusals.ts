import { MockError } from '../errors.js';
import { isStub } from '../hollow/stub-object.js';
import { shared } from '../process-state.js';
import {
  className,
  findDescriptor,
  getOwnPropertyDescriptor,
  isModule,
  isObject,
  isPlain,
  prototypeChain,
} from '../reflection.js';
import { DOUBLE, OUR_RESET } from '../symbols.js';
import { identityOf } from '../values/kinds.js';
import { isBuiltinModule, isNativeNamespace } from './platform.js';

const FIXED_EXPORTS =
  'Under the tapstack command, your own modules can be patched and t.import() replaces packages. Elsewhere, patch an object that the module exports, or hand the code a mockFn().';

/** What messages call an object. */
export function labelOf(object: object): string {
  if (typeof object === 'function') return object.name || 'the function';
  if (object === globalThis) return 'globalThis';
  if (isStub(object)) return identityOf(object) as string;
  if (isModule(object)) return 'the module';
  return (!isPlain(object) && className(object)) || 'the object';
}

function reason(holder: object, key: PropertyKey | undefined): string {
  if (holder === process.env) return 'process.env holds only text. Use t.store(process.env, "NAME", value).';
  if ('$override' in holder && '$canAssign' in holder)
    return 'It is a store of constants. Change one for a test with its own $override({ name: value }).';
  if (isNativeNamespace(holder)) {
    const main = (holder as { default?: unknown }).default;
    return isObject(main) && isBuiltinModule(main)
      ? 'It is a native module namespace, which nothing can change. Patch the default import instead, as in import fs from "node:fs": that reaches the named imports too.'
      : `It is a native module namespace, which nothing can change. ${FIXED_EXPORTS}`;
  }
  const fixed = key !== undefined && getOwnPropertyDescriptor(holder, key) !== undefined;
  if (fixed && isModule(holder))
    return `The module's compiler made its exports unchangeable. ${FIXED_EXPORTS}`;
  const state = Object.isFrozen(holder)
    ? 'frozen'
    : Object.isSealed(holder)
      ? 'sealed'
      : 'closed to new properties';
  const why = Object.isExtensible(holder) ? 'The object refuses the change.' : `The object is ${state}.`;
  const cause = fixed && !Object.isFrozen(holder) ? 'The property is not configurable.' : why;
  return `${cause} Hand the code a copy or a stub() instead, or patch its class's prototype.`;
}

export function unpatchable(holder: object, key?: PropertyKey, cause?: unknown): MockError {
  const what = key === undefined ? labelOf(holder) : `${String(key)} of ${labelOf(holder)}`;
  return new MockError(
    'MOCK_UNPATCHABLE',
    `Can't patch ${what}. ${reason(holder, key)}`,
    cause ? { cause } : undefined,
  );
}

function isMocked(object: object): boolean {
  return (
    findDescriptor(object, DOUBLE) !== undefined ||
    prototypeChain(object).some((each) => shared.attachments.has(each))
  );
}

/** Whether the object has its own `$reset`, as Pinia's stores do. It is left in place, since `$restore` un-mocks too. */
export function hasItsOwnReset(object: object): boolean {
  if (!('$reset' in object)) return false;
  const value = findDescriptor(object, '$reset')?.value;
  return !(isObject(value) && OUR_RESET in value);
}

/** Refuses an object with `$` members of its own, since ours would receive the calls meant for them. */
export function refuseClash(object: object): void {
  for (const name of ['$mock', '$assert', '$restore']) {
    if (!(name in object) || isMocked(object)) continue;
    throw new MockError(
      'MOCK_UNPATCHABLE',
      `Can't mock ${labelOf(object)}: it has a ${name} of its own. Reach it by a path instead: patch({ it }).$mock("it.method").`,
    );
  }
}
