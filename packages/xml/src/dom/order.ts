import type { Attribute, Branch, Linked, Tag } from '../shapes.js';
import { childIndex, childrenOf } from './children.js';
import { FEW_NODES } from './observers.js';

const DISCONNECTED = 1;
const PRECEDES = 2;
const FOLLOWS = 4;
const CONTAINS = 8;
const CONTAINED = 16;

function lineage(node: Linked): Linked[] {
  const nodes: Linked[] = [];
  for (let at: Linked | null = node; at; at = at.parentNode ?? (at as Attribute).ownerElement) nodes.push(at);
  return nodes;
}

/** Attributes come before children, and XPath's namespace nodes, which are in no list, before both. */
function positionIn(parent: Branch, node: Linked): number {
  if (node.parentNode !== parent) {
    const { attributeList } = parent as Tag;
    return attributeList.indexOf(node as Attribute) - attributeList.length;
  }
  return parent.count < FEW_NODES ? childrenOf(parent).indexOf(node) : childIndex(parent).positionOf(node);
}

export function comparePosition(node: Linked, other: Linked): number {
  if (node === other) return 0;
  const ours = lineage(node);
  const theirs = lineage(other);
  let shared: Linked | undefined;
  while (ours.length > 0 && ours.at(-1) === theirs.at(-1)) {
    shared = ours.pop();
    theirs.pop();
  }
  if (!shared) return DISCONNECTED;
  const [ourSide, theirSide] = [ours.at(-1), theirs.at(-1)];
  if (!ourSide) return CONTAINED | FOLLOWS;
  if (!theirSide) return CONTAINS | PRECEDES;
  return positionIn(shared as Branch, ourSide) < positionIn(shared as Branch, theirSide) ? FOLLOWS : PRECEDES;
}
