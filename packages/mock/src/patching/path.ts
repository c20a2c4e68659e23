// What can keep a dotted path from leading the code's calls to the stand-in.
import { MockError } from '../errors.js';
import { findDescriptor, isObject, type Key } from '../reflection.js';
import { type Installed, reaches } from './install.js';
import { linkOf } from './stand-in.js';

/** The value at one step of a path. */
export function readStep(holder: object, step: Key, path: string): unknown {
  if (!linkOf(findDescriptor(holder, step)?.get)?.method) return (holder as Record<Key, unknown>)[step];
  throw new MockError(
    'MOCK_UNPATCHABLE',
    `Can't mock ${path}: the getter of ${String(step)} is mocked, and a path through it would count as a call. Mock the rest on the object that it returns.`,
  );
}

/** Takes the stand-in out again if the path leads to a new object each time. */
export function confirmPath(root: object, steps: Key[], installed: Installed): void {
  let leadsThere = false;
  try {
    let holder: unknown = root;
    for (const step of steps.slice(0, -1)) holder = (holder as Record<Key, unknown> | undefined)?.[step];
    leadsThere = isObject(holder) && reaches(holder, steps.at(-1) as Key, installed);
  } finally {
    if (!leadsThere) installed.undo();
  }
  if (leadsThere) return;
  const way = steps.slice(0, -1).join('.');
  throw new MockError(
    'MOCK_UNPATCHABLE',
    `Can't mock ${steps.join('.')}: ${way} gives a new object each time, so no call would reach the mock. Mock the getter to return one that lasts: $mock("${way}").returns(…).always().`,
  );
}
