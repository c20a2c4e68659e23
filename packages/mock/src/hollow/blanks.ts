// The objects that `mock` and `stub` hand out, before anything is mocked on them.
import type { Site } from '@tapstack/assert/internal';
import { MockError } from '../errors.js';
import { hasItsOwnReset, refuseClash } from '../patching/refusals.js';
import { captureStackTrace, limitStack } from '../places.js';
import { memoized } from '../process-state.js';
import {
  defineProperty,
  type EntryPoint,
  getOwnPropertyDescriptor,
  hidden,
  ownKeys,
  visible,
} from '../reflection.js';
import { DOUBLE, IDENTITY, INSPECT, OUR_RESET } from '../symbols.js';
import type { MethodOptions } from '../types/options.js';
import { hollowBase } from './base.js';
import { placeholdersOf } from './placeholders.js';
import { watchMembers } from './stub-object.js';

export interface Controls {
  mock(name: unknown, options: MethodOptions | undefined, site: Site): unknown;
  assert(entry: EntryPoint): void;
  reset(): void;
  restore(): void;
}

function controlsOf(object: unknown, member: string): Controls {
  const controls = (object as { [DOUBLE]?: Controls } | undefined)?.[DOUBLE];
  if (controls) return controls;
  throw new MockError(
    'MOCK_INVALID_ARGUMENT',
    `${member} was called without its mock. Write () => it.${member}(…).`,
  );
}

const MEMBERS = {
  $mock(name: unknown, options?: MethodOptions): unknown {
    const site = {};
    const limit = limitStack(1);
    captureStackTrace(site, MEMBERS.$mock);
    limitStack(limit);
    return controlsOf(this, '$mock').mock(name, options, site);
  },
  $assert(): void {
    controlsOf(this, '$assert').assert(MEMBERS.$assert);
  },
  $reset(): void {
    controlsOf(this, '$reset').reset();
  },
  $restore(): void {
    controlsOf(this, '$restore').restore();
  },
};
defineProperty(MEMBERS.$reset, OUR_RESET, { value: true });

/** Adds the `$` members, which find their controls through `this`. */
export function addMembers<Target extends object>(target: Target): Target {
  for (const [name, member] of Object.entries(MEMBERS)) {
    if (name !== '$reset' || !hasItsOwnReset(target)) defineProperty(target, name, hidden(member));
  }
  return target;
}

/** Connects the `$` members of this object to its controls. */
export function controlled(target: object, controls: Controls): object {
  defineProperty(target, DOUBLE, hidden(controls));
  return target;
}

const instanceBase = memoized('base', (prototype) => {
  refuseClash(prototype);
  return { base: hollowBase(prototype, addMembers), placeholders: placeholdersOf(prototype) };
});

export function blankInstance(prototype: object): object {
  const { base, placeholders } = instanceBase(prototype);
  const instance = Object.create(base);
  for (const { name, descriptor } of placeholders) defineProperty(instance, name, descriptor);
  return instance;
}

const stubBase = memoized('stub', (): object => {
  const base = addMembers({});
  defineProperty(
    base,
    INSPECT,
    hidden(function (this: { [IDENTITY]: string }) {
      return this[IDENTITY];
    }),
  );
  return base;
});

export function blankStub(name: string): object {
  const target = Object.create(stubBase(Object.prototype));
  defineProperty(target, IDENTITY, hidden(`stub(${name})`));
  return watchMembers(target);
}

/** Gives a mock the fields of `{ with }`. A getter stays a getter, and no setter of the class runs. */
export function giveFields(target: object, fields: object): void {
  for (const key of ownKeys(fields)) {
    if (typeof key === 'string' && key.startsWith('#')) {
      throw new MockError(
        'MOCK_PRIVATE_METHOD',
        `{ with } can't give ${key}: only the constructor can make a #private member. Use { construct: […] }.`,
      );
    }
    const descriptor = getOwnPropertyDescriptor(fields, key);
    if (!descriptor?.enumerable) continue;
    defineProperty(
      target,
      key,
      'value' in descriptor ? visible(descriptor.value) : { ...descriptor, configurable: true },
    );
  }
}
