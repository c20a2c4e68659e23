// biome-ignore-all lint/complexity/noArguments: Only `arguments` tells an omitted argument from an undefined one here.
import { apply, type Callable, defineProperty } from '../reflection.js';

interface Handler {
  invoke(self: unknown, args: unknown[], newTarget: Callable | undefined): unknown;
}

// No spread, since a test may patch the iterator.
const listOf = (...args: unknown[]): unknown[] => args;

/**
 * A function that hands its calls to `handler`. Changing a function's `name` or `length` afterwards is slow, so it
 * gets its name from a computed key, and the usual lengths are written out.
 */
export function forwarder(name: string, length: number, handler: Handler): Callable {
  switch (length) {
    case 1:
      return {
        [name]: function (this: unknown, _1: unknown) {
          return handler.invoke(this, apply(listOf, this, arguments), new.target as never);
        },
      }[name] as Callable;
    case 2:
      return {
        [name]: function (this: unknown, _1: unknown, _2: unknown) {
          return handler.invoke(this, apply(listOf, this, arguments), new.target as never);
        },
      }[name] as Callable;
    case 3:
      return {
        [name]: function (this: unknown, _1: unknown, _2: unknown, _3: unknown) {
          return handler.invoke(this, apply(listOf, this, arguments), new.target as never);
        },
      }[name] as Callable;
  }
  const fn = {
    [name]: function (this: unknown, ...args: unknown[]) {
      return handler.invoke(this, args, new.target as never);
    },
  }[name] as Callable;
  if (length !== 0) defineProperty(fn, 'length', { value: length });
  return fn;
}
