// Nodes as this package sees them. They are told apart by `nodeType` and have no private fields, so that
// the ESM build and the CommonJS build can take each other's.
import type { XmlAttribute, XmlDocument, XmlDocumentType, XmlElement, XmlNode } from './types.js';

export const ELEMENT = 1;
export const ATTRIBUTE = 2;
export const TEXT = 3;
export const CDATA = 4;
export const ENTITY = 6;
export const INSTRUCTION = 7;
export const COMMENT = 8;
export const DOCUMENT = 9;
export const DOCTYPE = 10;
export const FRAGMENT = 11;
export const NOTATION = 12;

export const NODE_BRAND: unique symbol = Symbol.for('tapstack.xml.node');

export interface Linked extends XmlNode {
  ownerDocument: XmlDocument | null;
  parentNode: Branch | null;
  previousSibling: Linked | null;
  nextSibling: Linked | null;
  firstChild: Linked | null;
  lastChild: Linked | null;
  /** A copy without children. */
  copy(owner: XmlDocument | null): Linked;
}

/** Which nodes below a parent a list holds. */
export interface Selection {
  /** All descendants, or only children. */
  readonly deep: boolean;
  matches(node: Linked): boolean;
  /** The matches among a node and, if `deep`, all within it. `visit` is called for each node looked at. */
  collect(node: Linked, visit: (node: Linked) => void): Linked[];
  /** What outside the list's parent the matches depend on. Edits there are not reported to the list. */
  contextOf?(top: Branch): string;
}

/** A live list's content, as far as edits concern it. */
export interface Observer {
  readonly selection: Selection;
  readonly isStale: boolean;
  abandon(): void;
  spend(steps: number): void;
  added(node: Linked, visit: (node: Linked) => void): void;
  removing(node: Linked): void;
}

export interface Branch extends Linked {
  count: number;
  /** The live lists rooted here, by key. It is also set, if only to an empty map, while a search above covers this node. */
  observers: ReadonlyMap<string, Observer> | undefined;
  /** A prefix here or below may still be waiting for its namespace. */
  loose: boolean;
}

export interface Named {
  readonly localName: string;
  /** `undefined` while the namespace follows from the declarations around the node. */
  namespace: string | null | undefined;
}

export type Attribute = Linked & XmlAttribute & Named & { ownerElement: Tag | null };

/** Attributes as bare names and values. The first two lie in the element, since an array would cost as much again. */
export interface Pairs {
  /** Empty if there is no such attribute. */
  firstName: string;
  firstValue: string;
  secondName: string;
  secondValue: string;
  /** Names and values by turns. */
  morePairs: string[] | null;
}

/** Attributes are kept in one of two forms, since nodes for them would double the cost of building a tree. */
interface Attributes extends Pairs {
  /** `null` for as long as the pairs are used: while no attribute has a namespace, and no node has been asked for. */
  readonly nodes: readonly Attribute[] | null;
  /** The nodes, which are made if need be. */
  readonly attributeList: readonly Attribute[];
}

export type Tag = Branch &
  XmlElement &
  Named &
  Attributes & {
    /** Its namespace was given to `createElementNS`, so no declaration may change it. */
    readonly isPinned: boolean;
  };

export interface Doctype extends XmlDocumentType {
  /** The declaration's text. The parts at odd positions are literals, which may hold character references. */
  readonly parts: readonly string[];
}

export function isNode(value: unknown): value is Linked {
  return (value as { [NODE_BRAND]?: true } | null | undefined)?.[NODE_BRAND] === true;
}

export function isTag(node: Linked | null): node is Tag {
  return node?.nodeType === ELEMENT;
}

export function isText(node: Linked): boolean {
  return node.nodeType === TEXT || node.nodeType === CDATA;
}
