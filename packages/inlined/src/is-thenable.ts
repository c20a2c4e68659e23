/** Whether `await` would wait for a value: an object or function with a `then` method. */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  const canHaveMethods = typeof value === 'function' || (typeof value === 'object' && value !== null);
  return canHaveMethods && typeof (value as { then?: unknown }).then === 'function';
}
