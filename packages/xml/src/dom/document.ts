import { refuseArgument } from '../errors.js';
import type { WriteOptions } from '../options.js';
import { DOCTYPE, DOCUMENT, ELEMENT, type Linked, type Tag } from '../shapes.js';
import type {
  XmlAttribute,
  XmlCharacterData,
  XmlDocument,
  XmlElement,
  XmlInstruction,
  XmlNode,
  XmlParent,
  XmlText,
  XmlValue,
} from '../types.js';
import { saveFile } from '../write/save-file.js';
import { toBytes } from '../write/serialize.js';
import { newAttribute, newAttributeNS } from './attribute.js';
import { CDataSection, Comment, Instruction, Text } from './character-data.js';
import type { DocumentType } from './doctype.js';
import { newElement, newElementNS } from './element.js';
import { copyChildren } from './links.js';
import { share } from './node.js';
import { Fragment, Parent } from './parent.js';
import { descendants } from './search.js';
import { nodeOf } from './values.js';

export class Document extends Parent implements XmlDocument {
  /** What the declaration of a parsed document said. */
  standalone: string | undefined;

  constructor() {
    super(null);
  }

  private childOfType(type: number): Linked | null {
    let child = this.firstChild;
    while (child !== null && child.nodeType !== type) child = child.nextSibling;
    return child;
  }

  get documentElement(): Tag | null {
    return this.childOfType(ELEMENT) as Tag | null;
  }

  get doctype(): DocumentType | null {
    return this.childOfType(DOCTYPE) as DocumentType | null;
  }

  createElement(name: string): XmlElement {
    return newElement(this, name);
  }

  createElementNS(namespace: string | null, name: string): XmlElement {
    return newElementNS(this, namespace, name);
  }

  createAttribute(name: string): XmlAttribute {
    return newAttribute(this, name, '');
  }

  createAttributeNS(namespace: string | null, name: string): XmlAttribute {
    return newAttributeNS(this, namespace, name, '');
  }

  createTextNode(text: XmlValue): XmlText {
    return new Text(this, text);
  }

  createCDATASection(text: XmlValue): XmlText {
    return new CDataSection(this, text);
  }

  createComment(text: string): XmlCharacterData {
    return new Comment(this, text);
  }

  createProcessingInstruction(target: string, data = ''): XmlInstruction {
    return new Instruction(this, target, data);
  }

  createDocumentFragment(): XmlParent {
    return new Fragment(this);
  }

  importNode<Imported extends XmlNode>(node: Imported, deep = false): Imported {
    const original = nodeOf(node);
    if (original.nodeType === DOCUMENT || original.nodeType === DOCTYPE) {
      refuseArgument('The node to import', node, 'the documentElement, or a node within it');
    }
    const copy = original.copy(this);
    if (deep) copyChildren(original, copy, this);
    return copy as XmlNode as Imported;
  }

  getElementById(id: string): XmlElement | null {
    const declared = this.doctype?.declarations.attributes;
    const hasId = (tag: Tag): boolean =>
      tag.attributeList.some(
        ({ name, value }) =>
          value === id && (name === 'xml:id' || declared?.get(tag.nodeName)?.get(name)?.type === 'ID'),
      );
    return descendants(this).find(hasId) ?? null;
  }

  override lookupNamespaceURI(prefix: string | null): string | null {
    return this.documentElement?.lookupNamespaceURI(prefix) ?? null;
  }

  override cloneNode(deep = false): this {
    const copy = this.copy();
    if (deep) copyChildren(this, copy, copy);
    return copy as this;
  }

  toBytes(options?: WriteOptions): Uint8Array {
    return toBytes(this, options);
  }

  saveFile(path: string | URL, options?: WriteOptions): Promise<void> {
    return saveFile(this, path, options);
  }

  copy(): Document {
    return Object.assign(new Document(), { standalone: this.standalone });
  }
}
share(Document, { nodeType: DOCUMENT, nodeName: '#document' });
// As the DOM has it, a document has no text content, and setting it does nothing.
Object.defineProperty(Document.prototype, 'textContent', { get: () => null, set() {} });

function specimen(): Document {
  const document = new Document();
  const root = document.appendChild(document.createElement('a'));
  const child = root.appendChild(document.createElement('b'));
  root.appendChild(document.createElement('c'));
  child.setAttribute('d', 'e');
  child.appendChild(document.createTextNode('f'));
  return document;
}

// V8 drops a class's optimised code when its last instance is collected, so one node of each usual kind is kept.
Object.defineProperty(Document, 'specimen', { value: specimen() });

/** A new document, empty or around a root element. */
export function createDocument(root?: XmlElement): XmlDocument {
  const document = new Document();
  if (root !== undefined) document.appendChild(root);
  return document;
}
