import { shared } from '../process-state.js';
import { type EntryPoint, getOwnPropertyDescriptor, type Key } from '../reflection.js';
import { IDENTITY } from '../symbols.js';
import { reporterOf } from './gap-reporter.js';
import { isProbe, isProbeByPackage } from './probes.js';

const { get: read } = Reflect;

export function isStub(object: object): boolean {
  return String(getOwnPropertyDescriptor(object, IDENTITY)?.value).startsWith('stub(');
}

/** A function, so that code which calls the member doesn't crash before the assert can explain. */
function absent(): undefined {}

function reportAbsent(stub: object, key: string, spelling: string, entry: EntryPoint): void {
  reporterOf(stub)?.reportGap(
    `We don't use ${key}, which ${read(stub, IDENTITY)} was not given`,
    `A stub has nothing behind it. Mock ${spelling}, or give the field with { with: { ${key}: … } }.`,
    entry,
  );
}

function get(target: object, key: Key, receiver: unknown): unknown {
  if (typeof key === 'symbol' || key in target || shared.internal || isProbe(key))
    return read(target, key, receiver);
  if (isProbeByPackage(key, get)) return undefined;
  reportAbsent(target, key, `the method with $mock("${key}")`, get);
  return absent;
}

/** The getter of a property whose writes alone are mocked. */
export function absentMember(stub: object, key: Key): () => undefined {
  const name = String(key);
  return function getter() {
    if (!shared.internal)
      reportAbsent(stub, name, `its reads with $mock("${name}", { getter: true })`, getter);
  };
}

/** Reports each read of a member that `target` doesn't have. */
export function watchMembers(target: object): object {
  return new Proxy(target, { get });
}
