import { isTag, isText, type Linked, type Tag, TEXT } from '../shapes.js';
import type { Markup } from './markup.js';
import { inheritedBy } from './start-tag.js';

const NOT_BLANK = /[^ \t\n\r]/;

export function preservesSpace(node: Linked): boolean {
  return isTag(node) && node.getAttribute('xml:space') === 'preserve';
}

/** Whether all of a node's text is white space between its other children. */
export function hasElementContent(node: Linked): boolean {
  let found = false;
  for (let child = node.firstChild; child !== null; child = child.nextSibling) {
    if (!isText(child)) found = true;
    else if (child.nodeType !== TEXT || NOT_BLANK.test(child.nodeValue as string)) return false;
  }
  return found;
}

/** Writes a node that stands at depth `base`. With `reflow`, the white space between elements is replaced. */
export function writeTree(markup: Markup, top: Linked, base: number, reflow: boolean): void {
  let node = top;
  let depth = base;
  // The children of each open element above this depth are laid out, and all from it on is left as it is.
  let laidOut = base;

  for (;;) {
    const onOwnLine = node !== top && depth === laidOut;
    if (isTag(node)) {
      if (onOwnLine) markup.lineBreak(depth);
      markup.start(node, node === top ? inheritedBy(node, markup.settings.canonical) : undefined);
      if (node.firstChild !== null) {
        if (reflow && depth === laidOut && hasElementContent(node) && !preservesSpace(node)) laidOut++;
        depth++;
        node = node.firstChild;
        continue;
      }
      markup.end(node);
    } else if (!onOwnLine) markup.leaf(node);
    else if (node.nodeType !== TEXT) {
      markup.lineBreak(depth);
      markup.leaf(node);
    }

    while (node !== top && node.nextSibling === null) {
      node = node.parentNode as Linked;
      if (depth-- === laidOut) markup.lineBreak(--laidOut);
      markup.end(node as Tag);
    }
    if (node === top) return;
    node = node.nextSibling as Linked;
  }
}
