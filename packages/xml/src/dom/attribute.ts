import {
  checkBinding,
  localNameOf,
  prefixOf,
  unboundPrefix,
  XML_NAMESPACE,
  XMLNS_NAMESPACE,
} from '../names.js';
import { lookUp } from '../scope.js';
import { ATTRIBUTE, type Tag } from '../shapes.js';
import type { XmlAttribute, XmlDocument, XmlValue } from '../types.js';
import { settingAttribute } from './declarations.js';
import { Node, share } from './node.js';
import { namespaceOf, textOf } from './values.js';

export class Attr extends Node implements XmlAttribute {
  declare nodeName: string;
  declare prefix: string | null;
  declare namespace: string | null | undefined;
  declare content: string;
  declare ownerElement: Tag | null;

  constructor(
    owner: XmlDocument | null,
    name: string,
    prefix: string | null,
    namespace: string | null | undefined,
    value: string,
  ) {
    super();
    this.ownerDocument = owner;
    this.nodeName = name;
    this.prefix = prefix;
    this.namespace = namespace;
    this.content = value;
    this.ownerElement = null;
  }

  get name(): string {
    return this.nodeName;
  }

  override get localName(): string {
    return localNameOf(this.nodeName, this.prefix);
  }

  override get namespaceURI(): string | null {
    return this.namespace === undefined ? this.lookupNamespaceURI(this.prefix) : this.namespace;
  }

  get value(): string {
    return this.content;
  }

  set value(value: string) {
    const text = textOf(value, 'The value', this.nodeName);
    const set = (): void => {
      this.content = text;
    };
    if (this.ownerElement === null) set();
    else settingAttribute(this.ownerElement, this, text, set);
  }

  override get nodeValue(): string {
    return this.content;
  }

  override set nodeValue(value: string | null) {
    this.value = value === null ? '' : value;
  }

  override lookupNamespaceURI(prefix: string | null): string | null {
    return lookUp(this.ownerElement, prefix ?? '');
  }

  override remove(): void {
    this.ownerElement?.removeAttributeNode(this);
  }

  copy(owner: XmlDocument | null): Attr {
    return new Attr(owner, this.nodeName, this.prefix, this.namespace, this.content);
  }
}
share(Attr, { nodeType: ATTRIBUTE });

/** The namespace that a name has by itself, if any. */
function impliedNamespace(name: string, prefix: string | null): string | null | undefined {
  if ((prefix ?? name) === 'xmlns') return XMLNS_NAMESPACE;
  if (prefix === null) return null;
  return prefix === 'xml' ? XML_NAMESPACE : undefined;
}

export function newAttribute(owner: XmlDocument | null, name: string, value: XmlValue): Attr {
  const prefix = prefixOf(name);
  return new Attr(owner, name, prefix, impliedNamespace(name, prefix), textOf(value, 'The value', name));
}

export function newAttributeNS(
  owner: XmlDocument | null,
  uri: string | null,
  name: string,
  value: XmlValue,
): Attr {
  const attribute = newAttribute(owner, name, value);
  const namespace = namespaceOf(uri);
  const { prefix } = attribute;
  if (namespace === attribute.namespace) return attribute;
  if (namespace === null && attribute.namespace === undefined) throw unboundPrefix(name, prefix as string);
  if (namespace === XML_NAMESPACE && attribute.namespace === null)
    return newAttribute(owner, `xml:${name}`, value);
  checkBinding(prefix ?? (name === 'xmlns' ? name : ''), namespace ?? '');
  attribute.namespace = namespace;
  return attribute;
}
