import type { KeyObject, webcrypto } from 'node:crypto';

/**
 * Gives the state of one of the platform's classes through its public interface, since its internals differ between
 * releases and implementations: a text, a list, named parts, or `undefined` where it can't be read at once.
 */
export type Reader = (value: never) => string | unknown[] | Record<string, unknown> | undefined;

const unreadable: Reader = () => undefined;
const asText: Reader = (value: object) => String(value);
const asEntries: Reader = (value: Iterable<unknown>) => ({ entries: [...value] });
const asList: Reader = (value: ArrayLike<unknown>) => Array.from(value);
const asJson: Reader = (value: { toJSON(): object }) => ({ json: value.toJSON() });
const asOwnKeys: Reader = () => ({});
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
  const names = eventParts.filter((name) => name in event);
  const isOnNode = event.target && 'nodeType' in event.target;
  return parts(...names, ...(isOnNode ? ['target'] : []))(event as never);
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

function domReader(name: string, prototype: object): Reader | undefined {
  switch (name) {
    case 'NodeList':
    case 'HTMLCollection':
    case 'DOMTokenList':
    case 'NamedNodeMap':
    case 'FileList':
      return 'item' in prototype ? asList : undefined;
    case 'CSSStyleDeclaration':
    case 'CSSStyleProperties':
      return 'cssText' in prototype ? (style: { cssText: string }) => style.cssText : undefined;
    case 'Location':
      return Object.getOwnPropertyDescriptor(prototype, Symbol.toStringTag)?.writable === false
        ? asText
        : undefined;
    case 'DOMRect':
    case 'DOMRectReadOnly':
      return 'width' in prototype ? parts('x', 'y', 'width', 'height') : undefined;
    case 'DOMStringMap':
      return asOwnKeys;
    case 'Storage':
      return 'getItem' in prototype && Symbol.toStringTag in prototype ? asOwnKeys : undefined;
    case 'Window':
    case 'BrowserWindow':
      return 'dispatchEvent' in prototype ? unreadable : undefined;
    default:
      return undefined;
  }
}

/** Whether a prototype is that of the DOM's `Node`, in jsdom, happy-dom or a browser. */
export function isNodePrototype(prototype: object, name: string | undefined): boolean {
  return (
    name === 'Node' && ['dispatchEvent', 'getRootNode', 'ownerDocument'].every((key) => key in prototype)
  );
}

/** Web IDL gives an interface a read-only tag and enumerable members. A class's members are never enumerable. */
function isWebInterface(prototype: object, tag: PropertyDescriptor): boolean {
  return tag.writable === false && Object.keys(prototype).length > 0;
}

/** The reader for the instances of a prototype, if it is the platform's. `type` is its own constructor. */
export function platformReader(prototype: object, type: unknown): Reader | undefined {
  const name = typeof type === 'function' ? type.name : undefined;
  const dom = name && domReader(name, prototype);
  if (dom) return dom;
  const descriptor = Object.getOwnPropertyDescriptor(prototype, Symbol.toStringTag);
  const tag = descriptor && (typeof descriptor.value === 'string' ? descriptor.value : name);
  if (!descriptor || tag === undefined) return undefined;
  if (tag === 'Intl.Locale' || tag.startsWith('Temporal.')) return asText;
  if (tag.startsWith('Intl.')) return asOptions;
  if (/^(Async)?Generator$| Iterator$|^Iterator Helper$/.test(tag)) return unreadable;
  if (tag === 'KeyObject') return readKey;
  // These are bases for the user's own classes, and errors compare as errors.
  if (tag === 'EventTarget' || ('message' in prototype && 'name' in prototype)) return undefined;
  const reader = webReader(tag);
  if (tag === name && isWebInterface(prototype, descriptor))
    return reader ?? ('toJSON' in prototype ? asJson : unreadable);
  // A class of the user's may have the same tag.
  return reader && Reflect.get(globalThis, tag) === type ? reader : undefined;
}
