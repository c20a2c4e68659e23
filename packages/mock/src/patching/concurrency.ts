// A patch is seen by all code in the process, so it would answer and count the calls of other running tests.
import type { Sink, TestScope } from '@tapstack/contracts';
import { MockError } from '../errors.js';
import { shared } from '../process-state.js';
import { getOwnPropertyDescriptor, isModule } from '../reflection.js';
import { DOUBLE } from '../symbols.js';
import { tagOf } from '../values/kinds.js';
import { isPlatform } from './platform.js';
import { labelOf } from './refusals.js';

/** The tags of the global objects that are not functions. */
const SINGLETONS = /^(?:console|Math|JSON|Reflect|Intl|Atomics|Performance|Crypto|Navigator|Storage)$/;

function isProcessWide(object: object): boolean {
  if (getOwnPropertyDescriptor(object, DOUBLE)) return false;
  return (
    typeof object === 'function' ||
    typeof getOwnPropertyDescriptor(object, 'constructor')?.value === 'function' ||
    object === process.env ||
    ('fd' in object && (object === process.stdout || object === process.stderr)) ||
    isPlatform(object) ||
    isModule(object) ||
    SINGLETONS.test(tagOf(object))
  );
}

/** Reserves an object for a concurrent test until its end, or refuses if other tests can see a change to it. */
export function claim(object: object, sink: Sink | undefined): void {
  const test = sink as TestScope | undefined;
  if (!test?.concurrent) return;
  const owner = shared.claims.get(object) as TestScope | undefined;
  if (owner === test) return;
  if (owner || isProcessWide(object)) {
    const label = object === process.env ? 'process.env' : labelOf(object);
    const why = owner ? `the test "${owner.name}" is changing it too` : 'all running tests share it';
    throw new MockError(
      'MOCK_CONCURRENT',
      `A concurrent test can't change ${label}: ${why}. Don't make this test concurrent, or give it an object of its own.`,
    );
  }
  shared.claims.set(object, test);
  test.teardown(() => shared.claims.delete(object));
}
