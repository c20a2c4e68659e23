import { sourceAt } from '@tapstack/assert/internal';
import { isDependency, isInFile, parseStack, placeOfFrame } from '@tapstack/inlined/stack-frames';
import { callerOf } from '../places.js';
import { internally } from '../process-state.js';
import type { EntryPoint } from '../reflection.js';

/** What `await`, printers and the equality of test libraries ask of any object, to learn what it is. */
const PROBES =
  /^(?:then|toJSON|inspect|constructor|asymmetricMatch|\$\$typeof|@@.*|nodeType|tagName|hasAttribute|_isMockFunction|__esModule)$/;

export function isProbe(key: string | symbol): boolean {
  return internally(() => {
    if (typeof key === 'string') return PROBES.test(key);
    return Symbol.keyFor(key) !== undefined || /^(?:Symbol|nodejs)\./.test(key.description ?? '');
  });
}

/**
 * Whether a read comes from an installed package that only looks whether the member exists, as NestJS does with
 * `onModuleInit`. A package that calls the member on the spot is using it.
 *
 * @param trap The function that the read has called.
 */
export function isProbeByPackage(key: string, trap: EntryPoint): boolean {
  return internally(() => {
    // A few frames, to get past built-ins such as Reflect.get.
    const frame = parseStack(String(callerOf(trap, 4).stack)).find(isInFile);
    if (!frame || !isDependency(frame.location)) return false;
    const callee = /^[\w$.]+(?=\()/.exec(sourceAt(placeOfFrame(frame)) ?? '')?.[0];
    return !callee?.endsWith(`.${key}`);
  });
}
