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

const eventParts = [
  'type',
  'bubbles',
  'cancelable',
  'composed',
  'defaultPrevented',
  'detail',
  'data',
  'origin',
  'lastEventId',
];

function readEvent(event: Event): ReturnType<Reader> {
  return parts(...eventParts.filter((name) => name in event))(event as never);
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

function webReader(tag: string): Reader | undefined {
  switch (tag) {
    case 'URL':
    case 'URLSearchParams':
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
    case 'CryptoKey':
      return readCryptoKey;
    case 'Event':
    case 'CustomEvent':
    case 'MessageEvent':
      return readEvent;
    default:
      return /^(Blob|File|Request|Response|\w+Event|\w+Stream)$/.test(tag) ? unreadable : undefined;
  }
}

/** The reader for a prototype that has this tag and this constructor of its own, if it is the platform's. */
export function platformReader(tag: string | undefined, type: unknown): Reader | undefined {
  if (tag === undefined) return undefined;
  if (tag === 'Intl.Locale' || tag.startsWith('Temporal.')) return asText;
  if (tag.startsWith('Intl.')) return asOptions;
  if (/^(Async)?Generator$| Iterator$|^Iterator Helper$/.test(tag)) return unreadable;
  if (tag === 'KeyObject') return readKey;
  const reader = webReader(tag);
  // A class of the user's may bear the same tag.
  return reader && Reflect.get(globalThis, tag) === type ? reader : undefined;
}
