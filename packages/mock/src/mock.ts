import type { Sink } from '@tapstack/contracts';
import { checkOptions, invalid } from './arguments.js';
import { Double } from './double.js';
import { markAsMock } from './hollow/base.js';
import { addMembers, blankInstance, controlled, giveFields } from './hollow/blanks.js';
import { refuseClash, unpatchable } from './patching/refusals.js';
import { becomeBusy, shared } from './process-state.js';
import { construct, isObject } from './reflection.js';
import type { Mock } from './types/doubles.js';
import type { AnyClass, InstanceOf, MockOptions } from './types/options.js';

const OPTIONS = ['with', 'construct', 'sink'] as const;

function hollow(Class: AnyClass, sink: Sink | undefined): object {
  const wasBusy = becomeBusy();
  try {
    const instance = blankInstance(Class.prototype);
    return controlled(instance, new Double('hollow', instance, sink));
  } finally {
    shared.busy = wasBusy;
  }
}

function constructed(Class: AnyClass, options: MockOptions<AnyClass>): object {
  const instance: object = construct(Class, options.construct ?? []);
  if (!Object.isExtensible(instance)) throw unpatchable(instance);
  refuseClash(instance);
  markAsMock(addMembers(instance), Class.prototype);
  return controlled(instance, new Double('built', instance, options.sink));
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
  checkOptions('mock()', options, OPTIONS);
  const instance = options?.construct
    ? constructed(Class, options as MockOptions<AnyClass>)
    : hollow(Class, options?.sink);
  if (options?.with) giveFields(instance, options.with);
  return instance as Mock<InstanceOf<Class>>;
}
