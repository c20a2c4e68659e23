import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { SqlError } from '@tapstack/sql';

/** The error that `work` must end with. */
export async function failure(work: Promise<unknown> | (() => unknown), code: string, message?: RegExp) {
  try {
    await (typeof work === 'function' ? work() : work);
  } catch (error) {
    if (!(error instanceof SqlError)) throw error;
    assert.equal(error.code, code, `${error.code} in place of ${code}: ${error.message}`);
    if (message) assert.match(error.message, message);
    return error;
  }
  return assert.fail(`It succeeded, where ${code} was expected.`);
}

export async function until(what: string, holds: () => unknown) {
  for (const start = Date.now(); !(await holds()); await sleep(5)) {
    assert.ok(Date.now() - start < 60_000, `Gave up waiting until ${what}.`);
  }
}

export function gate() {
  let open!: () => void;
  const opened = new Promise<void>((resolve) => {
    open = resolve;
  });
  return { open, opened };
}

export async function collect<Item>(items: AsyncIterable<Item>) {
  const all: Item[] = [];
  for await (const item of items) all.push(item);
  return all;
}
