import { XmlError } from '../errors.js';
import {
  ATTRIBUTE,
  type Branch,
  CDATA,
  COMMENT,
  DOCTYPE,
  DOCUMENT,
  ELEMENT,
  FRAGMENT,
  INSTRUCTION,
  isText,
  type Linked,
  TEXT,
} from '../shapes.js';
import type { XmlDocument } from '../types.js';
import { childrenOf } from './children.js';
import { adopt, link, unlink } from './links.js';
import { bindPrefixes, isBoundLeaf, isInDocument, markLoose } from './prefixes.js';

const CONTENT =
  (1 << ELEMENT) | (1 << TEXT) | (1 << CDATA) | (1 << COMMENT) | (1 << INSTRUCTION) | (1 << FRAGMENT);

export function describe(node: Linked): string {
  if (node.nodeType === ATTRIBUTE) return `the attribute "${node.nodeName}"`;
  if (node.nodeType === DOCTYPE) return 'the doctype';
  return node.nodeType === ELEMENT ? `<${node.nodeName}>` : `the ${node.nodeName} node`;
}

export function refuseChild(parent: Linked, child: Linked, why: string): never {
  throw new XmlError('XML_HIERARCHY', `Cannot put ${describe(child)} into ${describe(parent)}: ${why}.`);
}

export function checkIsChild(parent: Linked, child: Linked): void {
  if (child.parentNode === parent) return;
  throw new XmlError(
    'XML_NOT_FOUND',
    `Cannot find ${describe(child)} among the children of ${describe(parent)}. Use its own parentNode.`,
  );
}

function checkTopLevel(document: Branch, node: Linked, before: Linked | null, replaced: Linked | null): void {
  const { documentElement, doctype } = document as unknown as XmlDocument;
  let root = documentElement as Linked | null;
  if (root === replaced || root === node) root = null;
  for (const child of node.nodeType === FRAGMENT ? childrenOf(node) : [node]) {
    if (isText(child)) refuseChild(document, child, 'text belongs inside the root element');
    if (child.nodeType !== ELEMENT) continue;
    if (root) refuseChild(document, child, `it already has the root ${describe(root)}. Put it in there`);
    root = child;
    for (let later = before; doctype && later !== null; later = later.nextSibling) {
      if (later.nodeType === DOCTYPE && later !== replaced) {
        refuseChild(document, child, 'the root element belongs after the doctype');
      }
    }
  }
}

function check(parent: Branch, node: Linked, before: Linked | null, replaced: Linked | null): void {
  if (((1 << node.nodeType) & CONTENT) === 0) {
    refuseChild(parent, node, 'a child is an element, text, a comment or an instruction');
  }
  if (before !== null) checkIsChild(parent, before);
  // A node without children is nobody's ancestor, which spares the climb when a tree is built from the top.
  for (let at: Linked | null = parent; at !== null; at = node.firstChild === null ? null : at.parentNode) {
    if (at === node) refuseChild(parent, node, 'it would be inside itself. Insert a cloneNode(true)');
  }
  if (parent.nodeType === DOCUMENT) checkTopLevel(parent, node, before, replaced);
}

function move(parent: Branch, child: Linked, before: Linked | null): void {
  unlink(child);
  const owner = parent.nodeType === DOCUMENT ? (parent as unknown as XmlDocument) : parent.ownerDocument;
  if (owner !== null && child.ownerDocument !== owner) adopt(child, owner);
  link(parent, child, before);
}

/** Puts a node before another, which goes if `replace` is set. Nothing changes unless every check passes. */
export function insert(parent: Branch, node: Linked, before: Linked | null, replace = false): void {
  check(parent, node, before, replace ? before : null);
  if (node === before) return;
  if ((node as Branch).loose) {
    if (isBoundLeaf(node, parent) || isInDocument(parent)) bindPrefixes(node as Branch, parent);
    else markLoose(parent);
  }
  if (node.nodeType !== FRAGMENT) move(parent, node, before);
  else while (node.firstChild !== null) move(parent, node.firstChild, before);
  if (replace && before !== null) unlink(before);
}
