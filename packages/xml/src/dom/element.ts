import { refuseArgument, XmlError } from '../errors.js';
import {
  checkBinding,
  isPlainAttribute,
  localNameOf,
  prefixOf,
  unboundPrefix,
  XML_NAMESPACE,
  XMLNS_NAMESPACE,
} from '../names.js';
import type { WriteOptions } from '../options.js';
import { lookUp } from '../scope.js';
import { ATTRIBUTE, type Attribute, ELEMENT } from '../shapes.js';
import type { XmlAttribute, XmlDocument, XmlElement, XmlNamedNodeMap, XmlNode, XmlValue } from '../types.js';
import { saveFile } from '../write/save-file.js';
import { toBytes } from '../write/serialize.js';
import { Attr, newAttribute, newAttributeNS } from './attribute.js';
import { settingAttribute } from './declarations.js';
import { indexed, NamedMap } from './lists.js';
import { share } from './node.js';
import { changingNamespaces } from './observers.js';
import { checkAttributeCount, copyPairs, getPair, setPair, takePairs } from './pairs.js';
import { Parent } from './parent.js';
import { isInDocument, markLoose } from './prefixes.js';
import { namespaceOf, nodeOf, textOf } from './values.js';

export class Element extends Parent implements XmlElement {
  declare nodeName: string;
  declare prefix: string | null;
  declare namespace: string | null | undefined;
  declare isPinned: boolean;
  declare firstName: string;
  declare firstValue: string;
  declare secondName: string;
  declare secondValue: string;
  declare morePairs: string[] | null;
  declare nodes: Attribute[] | null;

  constructor(
    owner: XmlDocument | null,
    name: string,
    prefix: string | null,
    namespace: string | null | undefined,
  ) {
    super(owner);
    this.nodeName = name;
    this.prefix = prefix;
    this.namespace = namespace;
    this.firstName = this.firstValue = this.secondName = this.secondValue = '';
    this.morePairs = null;
    this.nodes = null;
    this.loose = prefix !== null && namespace === undefined;
  }

  get attributeList(): Attribute[] {
    if (this.nodes === null) {
      const pairs = takePairs(this);
      this.nodes = [];
      for (let at = 0; at < pairs.length; at += 2) {
        this.put(new Attr(null, pairs[at] as string, null, null, pairs[at + 1] as string), null);
      }
    }
    return this.nodes;
  }

  get tagName(): string {
    return this.nodeName;
  }

  override get localName(): string {
    return localNameOf(this.nodeName, this.prefix);
  }

  override get namespaceURI(): string | null {
    return this.namespace === undefined ? lookUp(this, this.prefix ?? '') : this.namespace;
  }

  override get attributes(): XmlNamedNodeMap<XmlAttribute> {
    return indexed(
      new NamedMap<XmlAttribute>(() => this.attributeList, {
        set: (attribute) => this.setAttributeNode(attribute),
        remove: (attribute) => this.removeAttributeNode(attribute),
      }),
    );
  }

  override hasAttributes(): boolean {
    return this.nodes === null ? this.firstName !== '' : this.nodes.length > 0;
  }

  override insertBefore<Child extends XmlNode>(child: Child, before: XmlNode | null): Child {
    if (child?.nodeType !== ATTRIBUTE) return super.insertBefore(child, before);
    this.setAttributeNode(child as XmlNode as XmlAttribute);
    return child;
  }

  getAttributeNode(name: string): Attribute | null {
    for (const attribute of this.attributeList) if (attribute.nodeName === name) return attribute;
    return null;
  }

  getAttributeNodeNS(namespace: string | null, localName: string): Attribute | null {
    const uri = namespace || null;
    return this.attributeList.find((one) => one.localName === localName && one.namespaceURI === uri) ?? null;
  }

  getAttribute(name: string): string | null {
    return this.nodes === null ? getPair(this, name) : (this.getAttributeNode(name)?.value ?? null);
  }

  getAttributeNS(namespace: string | null, localName: string): string | null {
    return this.getAttributeNodeNS(namespace, localName)?.value ?? null;
  }

  hasAttribute(name: string): boolean {
    return this.getAttribute(name) !== null;
  }

  hasAttributeNS(namespace: string | null, localName: string): boolean {
    return this.getAttributeNodeNS(namespace, localName) !== null;
  }

  setAttribute(name: string, value: XmlValue): void {
    if (this.nodes === null && isPlainAttribute(name)) {
      setPair(this, name, textOf(value, 'The value', name), false);
      return;
    }
    const present = this.getAttributeNode(name);
    if (present !== null) present.value = value as string;
    else this.setAttributeNode(newAttribute(this.ownerDocument, name, value));
  }

  setAttributeNS(namespace: string | null, name: string, value: XmlValue): void {
    const attribute = newAttributeNS(this.ownerDocument, namespace, name, value);
    const present = this.getAttributeNodeNS(attribute.namespaceURI, attribute.localName);
    if (present?.nodeName === name) present.value = attribute.value;
    else this.setAttributeNode(attribute);
  }

  setAttributeNode(node: XmlAttribute): Attribute | null {
    const attribute = nodeOf(node) as Attribute;
    if (attribute.nodeType !== ATTRIBUTE) refuseArgument('The attribute', node, 'one from createAttribute()');
    if (attribute.ownerElement === this) return attribute;
    if (attribute.ownerElement !== null) {
      throw new XmlError(
        'XML_ATTRIBUTE_IN_USE',
        `The attribute "${attribute.name}" belongs to <${attribute.ownerElement.nodeName}>. Set a cloneNode() of it.`,
      );
    }
    const { name, localName, prefix } = attribute;
    let { namespace } = attribute;
    if (namespace === undefined && isInDocument(this)) {
      namespace = lookUp(this, prefix as string);
      if (namespace === null) throw unboundPrefix(name, prefix as string);
    }
    const replaced = this.attributeList.find((one) =>
      namespace === undefined || one.namespace === undefined
        ? one.nodeName === name
        : one.namespace === namespace && one.localName === localName,
    );
    const set = (): void => {
      this.put(attribute, replaced ?? null);
      attribute.namespace = namespace;
    };
    if (namespace === XMLNS_NAMESPACE) settingAttribute(this, attribute, attribute.value, set);
    else this.changingAttribute(namespace, set);
    if (namespace === undefined) markLoose(this);
    return replaced ?? null;
  }

  setAttributeNodeNS(node: XmlAttribute): Attribute | null {
    return this.setAttributeNode(node);
  }

  /** A declaration binds a prefix for the elements within, and so does an attribute that uses one. */
  private changingAttribute(namespace: string | null | undefined, change: () => void): void {
    if (namespace === XMLNS_NAMESPACE || (namespace && this.loose)) changingNamespaces(this, change);
    else change();
  }

  /** Adds an attribute node that has been checked. */
  put(attribute: Attribute, replaced: Attribute | null): void {
    if (replaced === null) {
      checkAttributeCount(this.nodeName, this.attributeList.length + 1);
      this.attributeList.push(attribute);
    } else {
      this.attributeList[this.attributeList.indexOf(replaced)] = attribute;
      replaced.ownerElement = null;
    }
    attribute.ownerElement = this;
    attribute.ownerDocument = this.ownerDocument;
  }

  removeAttribute(name: string): void {
    this.getAttributeNode(name)?.remove();
  }

  removeAttributeNS(namespace: string | null, localName: string): void {
    this.getAttributeNodeNS(namespace, localName)?.remove();
  }

  removeAttributeNode(node: XmlAttribute): Attribute {
    const attribute = nodeOf(node) as Attribute;
    if (attribute.ownerElement !== this) {
      throw new XmlError(
        'XML_NOT_FOUND',
        `"${attribute.nodeName}" is not an attribute of <${this.nodeName}>. Use its own ownerElement.`,
      );
    }
    this.changingAttribute(attribute.namespace, () => {
      this.nodes = this.attributeList.filter((one) => one !== attribute);
      attribute.ownerElement = null;
    });
    return attribute;
  }

  toBytes(options?: WriteOptions): Uint8Array {
    return toBytes(this, options);
  }

  saveFile(path: string | URL, options?: WriteOptions): Promise<void> {
    return saveFile(this, path, options);
  }

  copy(owner: XmlDocument | null): Element {
    const copy = new Element(owner, this.nodeName, this.prefix, this.namespace);
    copy.loose = this.loose;
    if (this.isPinned) copy.isPinned = true;
    copyPairs(this, copy);
    for (const attribute of this.nodes ?? []) copy.put(attribute.copy(owner) as Attribute, null);
    return copy;
  }
}
share(Element, { nodeType: ELEMENT, isPinned: false });

export function newElement(owner: XmlDocument | null, name: string): Element {
  const prefix = prefixOf(name);
  if (prefix === 'xml' || prefix === 'xmlns') return newElementNS(owner, XML_NAMESPACE, name);
  return new Element(owner, name, prefix, undefined);
}

export function newElementNS(owner: XmlDocument | null, uri: string | null, name: string): Element {
  const prefix = prefixOf(name);
  const namespace = namespaceOf(uri);
  if (prefix !== null && namespace === null) throw unboundPrefix(name, prefix);
  checkBinding(prefix ?? '', namespace ?? '');
  return Object.assign(new Element(owner, name, prefix, namespace), { isPinned: true });
}
