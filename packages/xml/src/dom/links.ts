// The only code that changes the links between nodes. It checks nothing.
import { type Branch, isTag, type Linked } from '../shapes.js';
import type { XmlDocument } from '../types.js';
import { following, walk } from '../walk.js';
import { notifyAdded, notifyRemoving } from './observers.js';

export function link(parent: Branch, child: Linked, before: Linked | null = null): void {
  const previous = before === null ? parent.lastChild : before.previousSibling;
  child.parentNode = parent;
  child.previousSibling = previous;
  child.nextSibling = before;
  if (previous === null) parent.firstChild = child;
  else previous.nextSibling = child;
  if (before === null) parent.lastChild = child;
  else before.previousSibling = child;
  parent.count++;
  if (parent.observers !== undefined) notifyAdded(parent, child);
}

export function unlink(child: Linked): void {
  const { parentNode: parent, previousSibling, nextSibling } = child;
  if (parent === null) return;
  if (parent.observers !== undefined) notifyRemoving(parent, child);
  if (previousSibling === null) parent.firstChild = nextSibling;
  else previousSibling.nextSibling = nextSibling;
  if (nextSibling === null) parent.lastChild = previousSibling;
  else nextSibling.previousSibling = previousSibling;
  child.parentNode = child.previousSibling = child.nextSibling = null;
  parent.count--;
}

export function adopt(top: Linked, owner: XmlDocument): void {
  for (let node: Linked | null = top; node !== null; node = following(node, top)) {
    node.ownerDocument = owner;
    if (isTag(node) && node.nodes) for (const attribute of node.nodes) attribute.ownerDocument = owner;
  }
}

/** Gives `copy` copies of all that lies within `original`. */
export function copyChildren(original: Linked, copy: Linked, owner: XmlDocument | null): void {
  let at = copy;
  walk(
    original,
    (node) => {
      if (node === original) return;
      const child = node.copy(owner);
      link(at as Branch, child);
      at = child;
    },
    () => {
      at = at.parentNode as Branch;
    },
  );
}
