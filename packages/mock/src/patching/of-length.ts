// biome-ignore-all lint/complexity/noArguments: Only `arguments` tells an omitted argument from an undefined one here.
import { apply, type Callable, defineProperty } from '../reflection.js';

interface Handler {
  invoke(self: unknown, args: unknown[], newTarget: Callable | undefined): unknown;
}

// No spread, since a test may patch the iterator.
const listOf = (...args: unknown[]): unknown[] => args;

/** Changing a function's `length` is a tenth of the cost of a mock, so the usual lengths are written out. */
export function ofLength(length: number, handler: Handler): Callable {
  switch (length) {
    case 1:
      return function standIn(_1) {
        return handler.invoke(this, apply(listOf, this, arguments), new.target as never);
      };
    case 2:
      return function standIn(_1, _2) {
        return handler.invoke(this, apply(listOf, this, arguments), new.target as never);
      };
    case 3:
      return function standIn(_1, _2, _3) {
        return handler.invoke(this, apply(listOf, this, arguments), new.target as never);
      };
  }
  function standIn(this: unknown, ...args: unknown[]): unknown {
    return handler.invoke(this, args, new.target as never);
  }
  if (length !== 0) defineProperty(standIn, 'length', { value: length });
  return standIn;
}
