import type { KeyObject, webcrypto } from 'node:crypto';

/**
 * Gives the state of one of the platform's classes through its public face, since its insides differ between
 * releases of Node: a text, named parts, or `undefined` where it can't be read at once.
 */
export type Reader = (value: never) => string | Record<string, unknown> | undefined;

const unreadable: Reader = () => undefined;
const asText: Reader = (value: object) => String(value);
const asEntries: Reader = (value: Iterable<unknown>) => ({ entries: [...value] });
const asOptions: Reader = (value: Intl.Collator) => ({ ...value.resolvedOptions() });

function parts(...names: string[]): Reader {
  return (value: Record<string, unknown>) => Object.fromEntries(names.map((name) => [name, value[name]]));
}

function readKey(key: KeyObject): Record<string, unknown> {
  const { type } = key;
  const bytes =
    type === 'secret'
      ? key.export()
      : key.export({ format: 'der', type: type === 'public' ? 'spki' : 'pkcs8' });
  // A digest, so that no key ends up in a log or a snapshot.
  const sha256 = process.getBuiltinModule('node:crypto').createHash('sha256').update(bytes).digest('hex');
  return { type, sha256 };
}

function readCryptoKey(key: webcrypto.CryptoKey): Record<string, unknown> {
  const { algorithm, extractable, usages } = key;
  const material = readKey(process.getBuiltinModule('node:crypto').KeyObject.from(key));
  return { ...material, algorithm: { ...algorithm }, extractable, usages: [...usages] };
}

export function platformReader(tag: string | undefined): Reader | undefined {
  switch (tag) {
    case 'URL':
    case 'URLSearchParams':
    case 'Intl.Locale':
      return asText;
    case 'Headers':
    case 'FormData':
      return asEntries;
    case 'AbortController':
      return parts('signal');
    case 'AbortSignal':
      return parts('aborted', 'reason');
    case 'TextDecoder':
      return parts('encoding', 'fatal', 'ignoreBOM');
    case 'TextEncoder':
      return parts('encoding');
    case 'Event':
      return parts('type', 'bubbles', 'cancelable', 'composed', 'defaultPrevented');
    case 'CustomEvent':
      return parts('type', 'bubbles', 'cancelable', 'composed', 'defaultPrevented', 'detail');
    case 'KeyObject':
      return readKey;
    case 'CryptoKey':
      return readCryptoKey;
    case undefined:
      return undefined;
  }
  if (tag.startsWith('Intl.')) return asOptions;
  if (tag.startsWith('Temporal.')) return asText;
  const sealed = /^(Blob|File|Request|Response|(Readable|Writable|Transform)Stream|(Async)?Generator)$/;
  return sealed.test(tag) || / Iterator$|^Iterator Helper$/.test(tag) ? unreadable : undefined;
}
