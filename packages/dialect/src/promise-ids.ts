// The engine follows each test's work, for which Node puts ids on every promise. In Jest and Vitest any two promises
// are equal, and each prints as `Promise {}`. These hide the ids just before a matcher looks, and leave the rest to it.
const { isPromise } = process.getBuiltinModule('node:util').types;

function hideIds(value: unknown): undefined {
  if (typeof value !== 'object' || !isPromise(value)) return;
  for (const key of Object.getOwnPropertySymbols(value))
    if (key.description?.endsWith('async_id_symbol'))
      Reflect.defineProperty(value, key, { enumerable: false });
}

export const idHidingTester = (a: unknown, b: unknown): undefined => hideIds(a) ?? hideIds(b);
export const idHidingSerializer = { test: hideIds, serialize: String };
