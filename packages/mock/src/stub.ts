import { checkName, optionsChecker } from './arguments.js';
import { Double } from './double.js';
import { blankStub, controlled, giveFields } from './hollow/blanks.js';
import { internally } from './process-state.js';
import type { Stub } from './types/doubles.js';
import type { StubOptions } from './types/options.js';

const checkOptions = optionsChecker('stub()', 'with', 'sink');

/** An object with nothing behind it. Using a member that was neither given nor mocked fails the assert. */
export function stub<Shape extends object = Record<string, (...args: unknown[]) => unknown>>(
  name?: string,
  options?: StubOptions<NoInfer<Shape>>,
): Stub<Shape> {
  return internally(() => {
    checkName('stub()', name);
    checkOptions(options);
    const object = blankStub(name ?? '');
    controlled(object, new Double('stub', object, options?.sink));
    if (options?.with) giveFields(object, options.with);
    return object as Stub<Shape>;
  });
}
