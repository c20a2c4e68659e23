import { unpatched } from '@tapstack/assert/internal';
import type { Sink } from '@tapstack/contracts';
import { invalid, optionsChecker } from './arguments.js';
import { Double } from './double.js';
import { markAsMock } from './hollow/base.js';
import { addMembers, blankInstance, controlled, giveFields } from './hollow/blanks.js';
import { refuseMisspelt } from './hollow/misspelling.js';
import { refuseClash, unpatchable } from './patching/refusals.js';
import { enterInternal, shared } from './process-state.js';
import { construct, isObject } from './reflection.js';
import type { Mock } from './types/doubles.js';
import type { AnyClass, InstanceOf, MockOptions } from './types/options.js';

const checkOptions = optionsChecker('mock()', 'with', 'construct', 'sink');

function adopt(instance: object, Class: AnyClass, sink: Sink | undefined): void {
  if (!Object.isExtensible(instance)) throw unpatchable(instance);
  refuseClash(instance);
  markAsMock(addMembers(instance), Class.prototype);
  controlled(instance, new Double('built', instance, sink));
}

/** An instance whose constructor and disposer don't run. Methods that aren't mocked are real. */
export function mock<Class extends AnyClass>(
  Class: Class,
  options?: MockOptions<Class>,
): Mock<InstanceOf<Class>> {
  if (typeof Class !== 'function' || !isObject(Class.prototype)) {
    const advice =
      'For an object that exists, use patch(); for an interface, stub(); for a function, mockFn().';
    throw invalid('mock()', 'a class', Class, advice);
  }
  const wasInternal = enterInternal();
  try {
    checkOptions(options);
    let instance: object;
    if (options?.construct) {
      // The constructor is the user's code, whose calls count.
      shared.internal = wasInternal;
      instance = construct(unpatched(Class) as AnyClass, options.construct);
      enterInternal();
      adopt(instance, Class, options.sink);
    } else {
      instance = blankInstance(Class.prototype);
      controlled(instance, new Double('hollow', instance, options?.sink));
    }
    if (options?.with) {
      refuseMisspelt(Class.prototype, instance, options.with);
      giveFields(instance, options.with);
    }
    return instance as Mock<InstanceOf<Class>>;
  } finally {
    shared.internal = wasInternal;
  }
}
