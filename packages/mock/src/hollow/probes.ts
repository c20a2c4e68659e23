import { quietly } from '../process-state.js';

/** What `await`, printers and the equality of test libraries ask of any object, to learn what it is. */
const PROBES =
  /^(?:then|toJSON|inspect|constructor|asymmetricMatch|\$\$typeof|@@.*|nodeType|tagName|hasAttribute|_isMockFunction|__esModule)$/;

export function isProbe(key: string | symbol): boolean {
  return quietly(() => {
    if (typeof key === 'string') return PROBES.test(key);
    return Symbol.keyFor(key) !== undefined || /^(?:Symbol|nodejs)\./.test(key.description ?? '');
  });
}
