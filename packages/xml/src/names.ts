import { show, XmlError } from './errors.js';

export const XML_NAMESPACE = 'http://www.w3.org/XML/1998/namespace';
export const XMLNS_NAMESPACE = 'http://www.w3.org/2000/xmlns/';

const START =
  'A-Z_a-z\\xc0-\\xd6\\xd8-\\xf6\\xf8-\\u02ff\\u0370-\\u037d\\u037f-\\u1fff\\u200c-\\u200d\\u2070-\\u218f' +
  '\\u2c00-\\u2fef\\u3001-\\ud7ff\\uf900-\\ufdcf\\ufdf0-\\ufffd\\u{10000}-\\u{effff}';
const NAME_CHARACTERS = `\\u0300-\\u036f${START}\\-.0-9\\xb7\\u203f\\u2040`;
/** A name without a colon, as the source of a pattern with the `u` flag. */
export const LOCAL_NAME = `[${START}][${NAME_CHARACTERS}]*`;

/** The same for a name that may hold colons anywhere, and for a token, which may start with a digit. */
export const NAME = `[${START}:][${NAME_CHARACTERS}:]*`;
export const TOKEN = `[${NAME_CHARACTERS}:]+`;

const PLAIN = /^[A-Za-z_][\w.-]*$/;
const QUALIFIED = new RegExp(`^(?:(${LOCAL_NAME}):)?${LOCAL_NAME}$`, 'u');

/** Most names are a few letters, which a loop checks sooner than a pattern starts. */
function isLetters(name: string): boolean {
  for (let at = 0; at < name.length; at++) {
    const lowerCase = name.charCodeAt(at) | 0x20;
    if (lowerCase < 0x61 || lowerCase > 0x7a) return false;
  }
  return name !== '';
}

/** Checks a name and gives its prefix. */
export function prefixOf(name: string): string | null {
  if (typeof name === 'string') {
    if (isLetters(name) || PLAIN.test(name)) return null;
    const match = QUALIFIED.exec(name);
    if (match) return match[1] ?? null;
  }
  throw new XmlError(
    'XML_INVALID_NAME',
    `${show(name)} is not an XML name. Start with a letter or "_", go on with letters, digits, "_", "-" ` +
      'and ".", and use one ":" at most, after a prefix.',
  );
}

/** Checks a name, and tells whether it has nothing to do with namespaces. */
export function isPlainAttribute(name: string): boolean {
  return prefixOf(name) === null && name !== 'xmlns';
}

export function localNameOf(name: string, prefix: string | null): string {
  return prefix === null ? name : name.slice(prefix.length + 1);
}

export function unboundPrefix(name: string, prefix: string): XmlError {
  return new XmlError(
    'XML_UNBOUND_PREFIX',
    `The prefix of "${name}" is bound to no namespace. Set "xmlns:${prefix}" on the element or on one ` +
      'around it first, or give the namespace with createElementNS() or setAttributeNS().',
  );
}

/** Checks that a prefix (`''` for the default) may stand for a namespace (`''` for none). */
export function checkBinding(prefix: string, uri: string): void {
  const reserved =
    prefix === 'xmlns' || uri === XMLNS_NAMESPACE || (prefix === 'xml') !== (uri === XML_NAMESPACE);
  if (!reserved && (prefix === '' || uri !== '')) return;
  throw new XmlError(
    'XML_NAMESPACE',
    `${prefix ? `The prefix "${prefix}"` : 'The default namespace'} cannot be bound to ${show(uri)}. ` +
      (reserved
        ? '"xml", "xmlns" and their namespaces are reserved: choose another.'
        : 'Give it a namespace, or remove the declaration.'),
  );
}
