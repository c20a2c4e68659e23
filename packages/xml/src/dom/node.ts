import type { WriteOptions } from '../options.js';
import { lookUp } from '../scope.js';
import { type Branch, type Linked, NODE_BRAND } from '../shapes.js';
import type { XmlAttribute, XmlDocument, XmlNamedNodeMap, XmlNode, XmlNodeList } from '../types.js';
import { serialize } from '../write/serialize.js';
import { checkIsChild, describe, refuseChild } from './insert.js';
import { copyChildren, unlink } from './links.js';
import { indexed, LiveList } from './lists.js';
import { comparePosition } from './order.js';
import { nodeOf } from './values.js';

/** Puts what is alike for all nodes of a class on its prototype, which keeps the nodes small. */
export function share(type: { prototype: object }, values: object): void {
  Object.assign(type.prototype, values);
}

/**
 * A node without children. Fields are only declared here and in the subclasses, and each concrete constructor
 * assigns its own: that is several times faster in V8 than inherited field initialisers.
 */
export abstract class Node implements Linked {
  declare readonly ELEMENT_NODE: 1;
  declare readonly ATTRIBUTE_NODE: 2;
  declare readonly TEXT_NODE: 3;
  declare readonly CDATA_SECTION_NODE: 4;
  declare readonly PROCESSING_INSTRUCTION_NODE: 7;
  declare readonly COMMENT_NODE: 8;
  declare readonly DOCUMENT_NODE: 9;
  declare readonly DOCUMENT_TYPE_NODE: 10;
  declare readonly DOCUMENT_FRAGMENT_NODE: 11;
  declare readonly nodeType: number;
  declare readonly nodeName: string;
  declare readonly prefix: string | null;
  declare ownerDocument: XmlDocument | null;
  declare parentNode: Branch | null;
  declare previousSibling: Linked | null;
  declare nextSibling: Linked | null;
  declare firstChild: Linked | null;
  declare lastChild: Linked | null;

  abstract copy(owner: XmlDocument | null): Linked;

  get nodeValue(): string | null {
    return null;
  }

  set nodeValue(_ignored: string | null) {}

  get textContent(): string | null {
    return this.nodeValue;
  }

  set textContent(text: string | null) {
    this.nodeValue = text;
  }

  get localName(): string | null {
    return null;
  }

  get namespaceURI(): string | null {
    return null;
  }

  get childNodes(): XmlNodeList {
    return indexed(new LiveList<XmlNode>(() => []));
  }

  get attributes(): XmlNamedNodeMap<XmlAttribute> | null {
    return null;
  }

  hasChildNodes(): boolean {
    return this.firstChild !== null;
  }

  hasAttributes(): boolean {
    return false;
  }

  appendChild<Child extends XmlNode>(child: Child): Child {
    return this.insertBefore(child, null);
  }

  insertBefore<Child extends XmlNode>(child: Child, _before: XmlNode | null): Child {
    return refuseChild(this, nodeOf(child), 'it takes no children. Put it into an element');
  }

  replaceChild<Old extends XmlNode>(child: XmlNode, old: Old): Old {
    this.insertBefore(child, old);
    return old;
  }

  removeChild<Old extends XmlNode>(old: Old): Old {
    const child = nodeOf(old);
    checkIsChild(this, child);
    unlink(child);
    return old;
  }

  remove(): void {
    unlink(this);
  }

  cloneNode(deep = false): this {
    const copy = this.copy(this.ownerDocument);
    if (deep) copyChildren(this, copy, this.ownerDocument);
    return copy as this;
  }

  normalize(): void {}

  lookupNamespaceURI(prefix: string | null): string | null {
    return lookUp(this, prefix ?? '');
  }

  compareDocumentPosition(other: XmlNode): number {
    return comparePosition(this, other as Linked);
  }

  toString(options?: WriteOptions): string {
    return serialize(this, options);
  }

  /** Spares `console.log` the links to all the other nodes. */
  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return `[${describe(this)}${this.nodeValue === null ? '' : ` ${JSON.stringify(this.nodeValue)}`}]`;
  }
}

share(Node, {
  [NODE_BRAND]: true,
  prefix: null,
  ownerDocument: null,
  parentNode: null,
  previousSibling: null,
  nextSibling: null,
  firstChild: null,
  lastChild: null,
  ELEMENT_NODE: 1,
  ATTRIBUTE_NODE: 2,
  TEXT_NODE: 3,
  CDATA_SECTION_NODE: 4,
  PROCESSING_INSTRUCTION_NODE: 7,
  COMMENT_NODE: 8,
  DOCUMENT_NODE: 9,
  DOCUMENT_TYPE_NODE: 10,
  DOCUMENT_FRAGMENT_NODE: 11,
});
