import { shared } from '../process-state.js';
import type { Key } from '../reflection.js';
import { IDENTITY } from '../symbols.js';
import { isProbe } from './probes.js';
import { witnessOf } from './witness.js';

const { get: read } = Reflect;

/** A function, so that code which goes on to call the member lives to see the assert. */
function absent(): undefined {}

function get(target: object, key: Key, receiver: unknown): unknown {
  if (typeof key === 'symbol' || key in target || isProbe(key) || shared.busy)
    return read(target, key, receiver);
  witnessOf(target)?.reportGap(
    `We don't use ${key}, which ${read(target, IDENTITY)} was not given`,
    `A stub has nothing behind it. Mock the method with $mock("${key}"), or give the field with { with: { ${key}: … } }.`,
    get,
  );
  return absent;
}

/** Reports each read of a member that `target` doesn't have. */
export function watchMembers(target: object): object {
  return new Proxy(target, { get });
}
