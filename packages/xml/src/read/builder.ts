import { newAttribute } from '../dom/attribute.js';
import { Text } from '../dom/character-data.js';
import type { AttributeDeclaration } from '../dom/doctype.js';
import { Document } from '../dom/document.js';
import { Element } from '../dom/element.js';
import { link } from '../dom/links.js';
import { setPair } from '../dom/pairs.js';
import { XmlError } from '../errors.js';
import { checkBinding, isPlainAttribute, prefixOf } from '../names.js';
import { checkDistinct, declaredPrefix, Scope } from '../scope.js';
import { type Branch, type Linked, TEXT } from '../shapes.js';
import type { Entities } from './entities.js';

/** Grows a document from a parser's events, and gives each name its namespace. */
export class Builder {
  readonly document = new Document();
  declaredAttributes: Map<string, Map<string, AttributeDeclaration>> | undefined;
  parent: Branch = this.document;
  readonly #scope = new Scope();
  readonly #entities: Entities;
  readonly #maxNodes: number;
  #nodes = 0;

  constructor(entities: Entities, maxNodes: number) {
    this.#entities = entities;
    this.#maxNodes = maxNodes;
  }

  #count(nodes: number): void {
    this.#nodes += nodes;
    if (this.#nodes <= this.#maxNodes) return;
    throw new XmlError(
      'XML_LIMIT',
      `The document has more than ${this.#maxNodes} nodes. Split it, or raise "maxNodes" and Node's heap.`,
    );
  }

  add(node: Linked): void {
    this.#count(1);
    link(this.parent, node);
  }

  text(data: string): void {
    const { parent, document } = this;
    if (data === '' || parent === document) return;
    if (parent.lastChild?.nodeType === TEXT) parent.lastChild.nodeValue += data;
    else this.add(new Text(document, data));
  }

  #applyDoctype(name: string, values: Record<string, string>): void {
    for (const [key, { type, value: fallback }] of this.declaredAttributes?.get(name) ?? []) {
      const value = values[key] ?? fallback;
      // Even a declaration that adds nothing counts, since each element has to go through them all.
      this.#entities.spend(key in values ? 0 : value === undefined ? 0.1 : key.length + value.length);
      if (value !== undefined)
        values[key] = type === 'CDATA' ? value : value.split(' ').filter(Boolean).join(' ');
    }
  }

  #namespaceOf(name: string, prefix: string): string {
    const uri = this.#scope.get(prefix);
    if (uri) return uri;
    throw new XmlError(
      'XML_UNBOUND_PREFIX',
      `The prefix of "${name}" is bound to no namespace. Declare "xmlns:${prefix}".`,
    );
  }

  open(name: string, values: Record<string, string>): void {
    const { document } = this;
    const scope = this.#scope;
    const tag = new Element(document, name, prefixOf(name), undefined);
    if (this.declaredAttributes) this.#applyDoctype(name, values);
    const names = Object.keys(values);
    let prefixed = false;
    this.#count(names.length);
    scope.enter();
    for (const key of names) {
      if (tag.nodes === null && isPlainAttribute(key)) {
        setPair(tag, key, values[key] as string, true);
        continue;
      }
      const attribute = newAttribute(document, key, values[key] as string);
      const declared = declaredPrefix(attribute);
      if (declared !== undefined) {
        checkBinding(declared, attribute.value);
        scope.bind(declared, attribute.value);
      }
      prefixed ||= attribute.namespace === undefined;
      tag.put(attribute, null);
    }
    tag.namespace = tag.prefix === null ? scope.get('') || null : this.#namespaceOf(name, tag.prefix);
    tag.loose = false;
    if (prefixed) {
      for (const attribute of tag.attributeList) {
        if (attribute.namespace === undefined)
          attribute.namespace = this.#namespaceOf(attribute.name, attribute.prefix as string);
      }
      checkDistinct(tag, (attribute) => attribute.namespace);
    }
    this.add(tag);
    this.parent = tag;
  }

  close(): void {
    this.#scope.leave();
    this.parent = this.parent.parentNode as Branch;
  }
}
