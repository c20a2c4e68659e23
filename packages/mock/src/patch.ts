import { checkOptions, invalid } from './arguments.js';
import { Double } from './double.js';
import { replaceProperty, type Undo } from './patching/layers.js';
import { refuseClash, unpatchable } from './patching/refusals.js';
import { quietly } from './process-state.js';
import { apply, findDescriptor, getOwnPropertyDescriptor, hidden, isObject, type Key } from './reflection.js';
import { DOUBLE } from './symbols.js';
import type { Patched } from './types/doubles.js';
import type { MethodOptions, SinkOptions } from './types/options.js';

/** The disposers that make `using` undo a patch. */
function disposers(target: object, double: Double, restore: () => void): [Key, PropertyDescriptor][] {
  const own = [Symbol.dispose, Symbol.asyncDispose].flatMap((key) => {
    const real = findDescriptor(target, key)?.value;
    return typeof real === 'function' ? [{ key, real }] : [];
  });
  if (own.length === 0) {
    // The instances of a patched prototype inherit this, and disposing of one must not undo the patch.
    const dispose = function (this: unknown): void {
      if (this === target) restore();
    };
    return [[Symbol.dispose, hidden(dispose)]];
  }
  // The code under test may be the one that disposes, so the `$` members stay for the assert that follows.
  return own.map(({ key, real }) => {
    const dispose = function (this: unknown): unknown {
      const unmock = (): void => (this === target ? double.restore() : undefined);
      if (key === Symbol.asyncDispose) return (async () => apply(real, this, []))().finally(unmock);
      try {
        return apply(real, this, []);
      } finally {
        unmock();
      }
    };
    return [
      key,
      { ...hidden(dispose), enumerable: getOwnPropertyDescriptor(target, key)?.enumerable ?? false },
    ];
  });
}

/** Makes an object mockable. Gives nothing if it is so already, for the same sink. */
export function attach(target: unknown, options: SinkOptions | undefined): [Double, () => void] | undefined {
  if (!isObject(target))
    throw invalid('patch()', 'an object', target, 'To change a property, use t.store().');
  checkOptions('patch()', options, ['sink']);
  const present: Double | undefined = getOwnPropertyDescriptor(target, DOUBLE)?.value;
  if (present && present.sink === options?.sink) return undefined;
  if (target === process.env || !Object.isExtensible(target)) throw unpatchable(target);
  refuseClash(target);

  const double = new Double('patch', target, options?.sink);
  const undos: Undo[] = [];
  const $mock = (name: unknown, given?: MethodOptions): unknown => double.mock(name, given, $mock);
  const $assert = (): void => double.assert($assert);
  const $restore = (): void =>
    quietly(() => {
      double.restore();
      while (undos.length > 0) undos.pop()?.();
    });
  const members: [Key, PropertyDescriptor][] = [
    [DOUBLE, hidden(double)],
    ['$mock', hidden($mock)],
    ['$assert', hidden($assert)],
    ['$reset', hidden(() => double.reset())],
    ['$restore', hidden($restore)],
    ...disposers(target, double, $restore),
  ];
  try {
    for (const [key, descriptor] of members) undos.push(replaceProperty(target, key, descriptor));
  } catch (error) {
    $restore();
    throw error;
  }
  return [double, $restore];
}

/** That same object, mockable in place. `$restore()` or `using` undoes it. */
export function patch<Target extends object>(target: Target, options?: SinkOptions): Patched<Target> {
  quietly(() => attach(target, options));
  return target as Patched<Target>;
}
