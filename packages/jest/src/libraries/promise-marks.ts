const { isPromise } = process.getBuiltinModule('node:util').types;

const MARK = /^(?:trigger_)?async_id_symbol$|^destroyed$/;

/**
 * The runner follows promises with an async hook, for which Node puts numbers on each. In Jest promises have none:
 * any two are equal, and each prints as `Promise {}`. So the numbers are hidden before a matcher looks.
 */
function hideMarks(value: unknown): undefined {
  if (!isPromise(value)) return;
  for (const key of Object.getOwnPropertySymbols(value))
    if (MARK.test(key.description ?? '')) Reflect.defineProperty(value, key, { enumerable: false });
}

/** Both leave the answer to Jest. */
export const hidingTester = (a: unknown, b: unknown): undefined => hideMarks(a) ?? hideMarks(b);
export const hidingSerializer = { test: hideMarks, serialize: String };
