import type { Linked } from './shapes.js';

/** The node after this one in document order, as long as it lies within `top`. */
export function following(node: Linked, top: Linked): Linked | null {
  if (node.firstChild !== null) return node.firstChild;
  for (let at = node; at !== top; at = at.parentNode as Linked) {
    if (at.nextSibling !== null) return at.nextSibling;
  }
  return null;
}

/** The node before this one in document order, as long as it lies below `top`. */
export function preceding(node: Linked, top: Linked): Linked | null {
  let at = node.previousSibling;
  if (at === null) return node.parentNode === top ? null : node.parentNode;
  while (at.lastChild !== null) at = at.lastChild;
  return at;
}

/** Visits `top` and all within it, without recursion. Each node is left after its children. */
export function walk(top: Linked, enter: (node: Linked) => void, leave: (node: Linked) => void): void {
  let node = top;
  for (;;) {
    enter(node);
    if (node.firstChild !== null) {
      node = node.firstChild;
      continue;
    }
    for (;;) {
      leave(node);
      if (node === top) return;
      if (node.nextSibling !== null) break;
      node = node.parentNode as Linked;
    }
    node = node.nextSibling;
  }
}
