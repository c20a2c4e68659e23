import { XmlError } from '../errors.js';
import { DOCTYPE, type Doctype, ENTITY, NOTATION } from '../shapes.js';
import type { XmlDocument, XmlEntity, XmlNamedNodeMap } from '../types.js';
import { indexed, NamedMap } from './lists.js';
import { Node, share } from './node.js';

export interface ExternalId {
  publicId: string | null;
  systemId: string | null;
}

export interface EntityDeclaration extends ExternalId {
  /** The replacement text of an internal entity. */
  text: string | null;
  notationName: string | null;
}

export interface AttributeDeclaration {
  /** `CDATA`, `ID`, a list of choices and so on. */
  type: string;
  /** The default. */
  value: string | undefined;
}

/** What a doctype says. */
export interface Declarations extends ExternalId {
  name: string;
  internalSubset: string | null;
  parts: string[];
  entities: Map<string, EntityDeclaration>;
  notations: Map<string, EntityDeclaration>;
  /** By the name of the element, then of the attribute. */
  attributes: Map<string, Map<string, AttributeDeclaration>>;
}

function refuseEdit(): never {
  throw new XmlError(
    'XML_READ_ONLY',
    'A doctype and its entities cannot be edited. Edit the text that is parsed.',
  );
}

abstract class ReadOnlyNode extends Node {
  /** Each becomes a property that refuses to be set, also in sloppy code. */
  protected expose(values: object): void {
    for (const [name, value] of Object.entries(values)) {
      Object.defineProperty(this, name, { get: () => value, set: refuseEdit });
    }
  }

  override insertBefore(): never {
    return refuseEdit();
  }
}

class Entity extends ReadOnlyNode implements XmlEntity {
  declare readonly publicId: string | null;
  declare readonly systemId: string | null;
  declare readonly notationName: string | null;

  constructor(
    owner: XmlDocument | null,
    nodeType: number,
    nodeName: string,
    readonly declaration: EntityDeclaration,
  ) {
    super();
    const { text, ...ids } = declaration;
    this.ownerDocument = owner;
    this.expose({ ...ids, nodeType, nodeName, nodeValue: null, textContent: text });
  }

  copy(owner: XmlDocument | null): Entity {
    return new Entity(owner, this.nodeType, this.nodeName, this.declaration);
  }
}

export class DocumentType extends ReadOnlyNode implements Doctype {
  declare readonly name: string;
  declare readonly publicId: string | null;
  declare readonly systemId: string | null;
  declare readonly internalSubset: string | null;
  declare readonly parts: readonly string[];
  declare readonly entities: XmlNamedNodeMap<XmlEntity>;
  declare readonly notations: XmlNamedNodeMap<XmlEntity>;

  constructor(
    owner: XmlDocument | null,
    readonly declarations: Declarations,
  ) {
    super();
    const { name, publicId, systemId, internalSubset, parts, entities, notations } = declarations;
    const mapOf = (type: number, declared: Map<string, EntityDeclaration>): XmlNamedNodeMap<XmlEntity> => {
      const nodes = [...declared].map(([key, declaration]) => new Entity(owner, type, key, declaration));
      return indexed(new NamedMap<XmlEntity>(() => nodes, { set: refuseEdit, remove: refuseEdit }));
    };
    this.ownerDocument = owner;
    this.expose({ name, nodeName: name, nodeValue: null, publicId, systemId, internalSubset, parts });
    this.expose({ entities: mapOf(ENTITY, entities), notations: mapOf(NOTATION, notations) });
  }

  copy(owner: XmlDocument | null): DocumentType {
    return new DocumentType(owner, this.declarations);
  }
}
share(DocumentType, { nodeType: DOCTYPE });
