// Works out what a name given to `$mock` stands for.
import { show } from '@tapstack/assert/internal';
import { MockError } from '../errors.js';
import { isPlaceholder } from '../hollow/placeholders.js';
import { isStub } from '../hollow/stub-object.js';
import { type Callable, findDescriptor, getPrototypeOf, isModule, type Key } from '../reflection.js';
import { SILENCED } from '../symbols.js';
import type { MethodOptions } from '../types/options.js';
import { isPlatform } from './platform.js';
import { labelOf } from './refusals.js';

export interface Member {
  role: 'value' | 'get' | 'set';
  original: Callable | undefined;
  /** As it is now, own or inherited. */
  descriptor: PropertyDescriptor | undefined;
}

export function notAMethod(holder: object, key: Key, what: string): MockError {
  return new MockError('MOCK_NOT_A_METHOD', `${String(key)} of ${labelOf(holder)} ${what}`);
}

/** Modules, and Node where it loads a function on first use, hand their functions out through getters. */
function exportedFunction(holder: object, key: Key): Callable | undefined {
  if (!isModule(holder) && !isPlatform(holder)) return undefined;
  const value = (holder as Record<Key, unknown>)[key];
  return typeof value === 'function' ? (value as Callable) : undefined;
}

function accessorOverField(options: MethodOptions, descriptor: PropertyDescriptor): Member {
  let { value } = descriptor;
  const get = (): unknown => value;
  const set = (next: unknown): void => {
    value = next;
  };
  const role = options.setter ? 'set' : 'get';
  return { role, original: role === 'set' ? set : get, descriptor: { get, set } };
}

/** `own` is the holder's own descriptor for the key. */
export function findMember(
  holder: object,
  key: Key,
  own: PropertyDescriptor | undefined,
  options: MethodOptions,
): Member {
  const inherited = own ? undefined : findDescriptor(getPrototypeOf(holder), key);
  const descriptor = own?.get && isPlaceholder(holder, key) ? undefined : (own ?? inherited);
  const asked = options.setter ? 'set' : options.getter ? 'get' : undefined;
  if (!descriptor) return { role: asked ?? 'value', original: undefined, descriptor };
  if ('value' in descriptor) {
    if (asked) return accessorOverField(options, descriptor);
    if (typeof descriptor.value === 'function')
      return { role: 'value', original: descriptor.value[SILENCED] ?? descriptor.value, descriptor };
    if (options.add) return { role: 'value', original: undefined, descriptor };
    const advice =
      descriptor.value == null
        ? 'Pass { add: true } to make it one, or { getter: true } to mock its reads.'
        : 'Give it a value with t.store() or { with }, or mock its reads with { getter: true }.';
    throw notAMethod(holder, key, `is not a method: it holds ${show(descriptor.value)}. ${advice}`);
  }
  const exported = asked ? undefined : exportedFunction(holder, key);
  if (exported) return { role: 'value', original: exported, descriptor };
  const role = asked ?? 'get';
  if (!descriptor[role] && !options.add && !isStub(holder)) {
    const advice =
      role === 'get'
        ? 'has only a setter. Pass { setter: true }.'
        : 'has no setter. Pass { add: true } to add one.';
    throw notAMethod(holder, key, advice);
  }
  return { role, original: descriptor[role], descriptor };
}

export function descriptorFor(member: Member, standIn: Callable, enumerable: boolean): PropertyDescriptor {
  if (member.role === 'value') return { value: standIn, writable: true, enumerable, configurable: true };
  const { get, set } = member.descriptor ?? {};
  return { get, set, [member.role]: standIn, enumerable, configurable: true };
}
