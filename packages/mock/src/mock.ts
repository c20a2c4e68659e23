import { checkOptions, invalid } from './arguments.js';
import { Double } from './double.js';
import { markAsMock } from './hollow/base.js';
import { addMembers, blankInstance, giveFields } from './hollow/blanks.js';
import { refuseClash, unpatchable } from './patching/refusals.js';
import { quietly } from './process-state.js';
import { construct, defineProperty, hidden, isObject } from './reflection.js';
import { DOUBLE } from './symbols.js';
import type { Mock } from './types/doubles.js';
import type { AnyClass, InstanceOf, MockOptions } from './types/options.js';

function constructed(Class: AnyClass, options: MockOptions<AnyClass>): object {
  const instance: object = construct(Class, options.construct ?? []);
  if (!Object.isExtensible(instance)) throw unpatchable(instance);
  refuseClash(instance);
  markAsMock(addMembers(instance), Class.prototype);
  defineProperty(instance, DOUBLE, hidden(new Double('built', instance, options.sink)));
  return instance;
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
  checkOptions('mock()', options, ['with', 'construct', 'sink']);
  const instance = options?.construct
    ? constructed(Class, options as MockOptions<AnyClass>)
    : quietly(() => blankInstance(Class.prototype, (blank) => new Double('hollow', blank, options?.sink)));
  if (options?.with) giveFields(instance, options.with);
  return instance as Mock<InstanceOf<Class>>;
}
