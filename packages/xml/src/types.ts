import type { WriteOptions } from './options.js';

/** What can stand for text. */
export type XmlValue = string | number | bigint | boolean;

/** A live list: it follows changes to the tree. A loop with `for … of` sees the list as it was at its start. */
export interface XmlNodeList<Item = XmlNode> extends Iterable<Item> {
  readonly length: number;
  readonly [index: number]: Item;
  item(index: number): Item | null;
}

/** A live list whose items can be found by name. */
export interface XmlNamedNodeMap<Item> extends XmlNodeList<Item> {
  getNamedItem(name: string): Item | null;
  getNamedItemNS(namespace: string | null, localName: string): Item | null;
  setNamedItem(item: Item): Item | null;
  setNamedItemNS(item: Item): Item | null;
  removeNamedItem(name: string): Item;
  removeNamedItemNS(namespace: string | null, localName: string): Item;
}

/** The DOM's `Node`, and the ways to write one. */
export interface XmlNode {
  readonly ELEMENT_NODE: 1;
  readonly ATTRIBUTE_NODE: 2;
  readonly TEXT_NODE: 3;
  readonly CDATA_SECTION_NODE: 4;
  readonly PROCESSING_INSTRUCTION_NODE: 7;
  readonly COMMENT_NODE: 8;
  readonly DOCUMENT_NODE: 9;
  readonly DOCUMENT_TYPE_NODE: 10;
  readonly DOCUMENT_FRAGMENT_NODE: 11;
  readonly nodeType: number;
  readonly nodeName: string;
  nodeValue: string | null;
  textContent: string | null;
  readonly namespaceURI: string | null;
  readonly prefix: string | null;
  readonly localName: string | null;
  /** Also `null` for what `element()` made, until it is put into a document. */
  readonly ownerDocument: XmlDocument | null;
  readonly parentNode: XmlNode | null;
  readonly previousSibling: XmlNode | null;
  readonly nextSibling: XmlNode | null;
  readonly firstChild: XmlNode | null;
  readonly lastChild: XmlNode | null;
  readonly childNodes: XmlNodeList;
  readonly attributes: XmlNamedNodeMap<XmlAttribute> | null;
  hasChildNodes(): boolean;
  hasAttributes(): boolean;
  /** Moves the node here from wherever it is. An attribute is set on the element. */
  appendChild<Child extends XmlNode>(child: Child): Child;
  insertBefore<Child extends XmlNode>(child: Child, before: XmlNode | null): Child;
  replaceChild<Old extends XmlNode>(child: XmlNode, old: Old): Old;
  removeChild<Old extends XmlNode>(old: Old): Old;
  /** Takes the node out of its parent, if it has one. */
  remove(): void;
  cloneNode(deep?: boolean): this;
  /** Joins adjacent text nodes and removes empty ones, at every depth. */
  normalize(): void;
  lookupNamespaceURI(prefix: string | null): string | null;
  /** The DOM's bits: 1 disconnected, 2 `other` precedes, 4 it follows, 8 it contains, 16 it is contained. */
  compareDocumentPosition(other: XmlNode): number;
  /** The node as XML. */
  toString(options?: WriteOptions): string;
}

/** A node that can be searched. */
export interface XmlParent extends XmlNode {
  /** The child elements at this moment. */
  readonly children: XmlElement[];
  /** The descendants of this name, or all for `*`. */
  getElementsByTagName(name: string): XmlNodeList<XmlElement>;
  /** Either argument may be `*`. */
  getElementsByTagNameNS(namespace: string | null, localName: string): XmlNodeList<XmlElement>;
}

/** A node that makes a whole file. */
export interface XmlSavable {
  /** The XML in the declared encoding. */
  toBytes(options?: WriteOptions): Uint8Array;
  /** Replaces the file in one step: a reader finds the old content or the new, never a part. */
  saveFile(path: string | URL, options?: WriteOptions): Promise<void>;
}

/** The DOM's `Element`. */
export interface XmlElement extends XmlParent, XmlSavable {
  readonly tagName: string;
  readonly localName: string;
  textContent: string;
  readonly attributes: XmlNamedNodeMap<XmlAttribute>;
  /** `null` if there is no such attribute. */
  getAttribute(name: string): string | null;
  getAttributeNS(namespace: string | null, localName: string): string | null;
  getAttributeNode(name: string): XmlAttribute | null;
  getAttributeNodeNS(namespace: string | null, localName: string): XmlAttribute | null;
  hasAttribute(name: string): boolean;
  hasAttributeNS(namespace: string | null, localName: string): boolean;
  setAttribute(name: string, value: XmlValue): void;
  setAttributeNS(namespace: string | null, name: string, value: XmlValue): void;
  /** Gives the attribute that it replaced. */
  setAttributeNode(attribute: XmlAttribute): XmlAttribute | null;
  setAttributeNodeNS(attribute: XmlAttribute): XmlAttribute | null;
  removeAttribute(name: string): void;
  removeAttributeNS(namespace: string | null, localName: string): void;
  removeAttributeNode(attribute: XmlAttribute): XmlAttribute;
}

/** The DOM's `Attr`. */
export interface XmlAttribute extends XmlNode {
  readonly name: string;
  readonly localName: string;
  value: string;
  readonly ownerElement: XmlElement | null;
}

/** The DOM's `CharacterData`. A comment is one. */
export interface XmlCharacterData extends XmlNode {
  data: string;
  readonly length: number;
  substringData(offset: number, count: number): string;
  appendData(text: string): void;
  insertData(offset: number, text: string): void;
  deleteData(offset: number, count: number): void;
  replaceData(offset: number, count: number, text: string): void;
}

/** The DOM's `Text` and `CDATASection`. */
export interface XmlText extends XmlCharacterData {
  splitText(offset: number): XmlText;
}

/** The DOM's `ProcessingInstruction`. */
export interface XmlInstruction extends XmlCharacterData {
  readonly target: string;
}

/** The DOM's `Entity` and `Notation`; read-only. An internal entity's `textContent` is its replacement text. */
export interface XmlEntity extends XmlNode {
  readonly publicId: string | null;
  readonly systemId: string | null;
  readonly notationName: string | null;
}

/** The DOM's `DocumentType`; read-only. */
export interface XmlDocumentType extends XmlNode {
  readonly name: string;
  readonly publicId: string | null;
  readonly systemId: string | null;
  readonly internalSubset: string | null;
  readonly entities: XmlNamedNodeMap<XmlEntity>;
  readonly notations: XmlNamedNodeMap<XmlEntity>;
}

/** The DOM's `Document`. */
export interface XmlDocument extends XmlParent, XmlSavable {
  readonly documentElement: XmlElement | null;
  readonly doctype: XmlDocumentType | null;
  /** The element takes the namespace that its prefix, or the default, has where it is put. */
  createElement(name: string): XmlElement;
  /** The element keeps this namespace wherever it is put. */
  createElementNS(namespace: string | null, name: string): XmlElement;
  createAttribute(name: string): XmlAttribute;
  createAttributeNS(namespace: string | null, name: string): XmlAttribute;
  createTextNode(text: XmlValue): XmlText;
  createCDATASection(text: XmlValue): XmlText;
  createComment(text: string): XmlCharacterData;
  createProcessingInstruction(target: string, data?: string): XmlInstruction;
  createDocumentFragment(): XmlParent;
  /** A copy that belongs to this document. */
  importNode<Imported extends XmlNode>(node: Imported, deep?: boolean): Imported;
  /** The first element with this value in `xml:id`, or in an attribute that the doctype declares as an `ID`. */
  getElementById(id: string): XmlElement | null;
}
