import type { Api } from './library.js';

const { isPromise } = process.getBuiltinModule('node:util').types;

function hideIds(value: unknown): undefined {
  if (typeof value !== 'object' || !isPromise(value)) return;
  for (const key of Object.getOwnPropertySymbols(value))
    if (key.description?.endsWith('async_id_symbol'))
      Reflect.defineProperty(value, key, { enumerable: false });
}

/**
 * The engine follows each test's work, for which Node puts ids on every promise. These hide them from a comparison
 * or a snapshot just before it looks, and leave the rest to Vitest.
 */
export function hidePromiseIds({ expect }: Api): void {
  expect.addEqualityTesters([(a, b) => hideIds(a) ?? hideIds(b)]);
  expect.addSnapshotSerializer({ test: hideIds, serialize: String });
}
