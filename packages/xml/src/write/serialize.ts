import { XmlError } from '../errors.js';
import type { WriteOptions } from '../options.js';
import { DOCTYPE, DOCUMENT, FRAGMENT, isText, type Linked } from '../shapes.js';
import type { XmlDocument } from '../types.js';
import { Markup } from './markup.js';
import { encode, type Settings, settingsOf } from './settings.js';
import { hasElementContent, preservesSpace, writeTree } from './tree.js';

/** Writes the children of a document or a fragment. */
function writeSiblings(markup: Markup, parent: Linked): void {
  const { canonical, newline, reflow } = markup.settings;
  const laidOut = reflow && hasElementContent(parent);
  const separator = canonical && parent.nodeType === DOCUMENT ? '\n' : laidOut ? newline : '';
  let first = true;
  for (let child = parent.firstChild; child !== null; child = child.nextSibling) {
    if ((laidOut && isText(child)) || (canonical && child.nodeType === DOCTYPE)) continue;
    if (!first) markup.raw(separator);
    writeTree(markup, child, 0, laidOut);
    first = false;
  }
}

function isUnderPreserve(node: Linked): boolean {
  for (let at = node.parentNode; at !== null; at = at.parentNode) if (preservesSpace(at)) return true;
  return false;
}

function write(node: Linked, settings: Settings, whole: boolean): string {
  const isDocument = node.nodeType === DOCUMENT;
  if (isDocument && !(node as unknown as XmlDocument).documentElement) {
    throw new XmlError('XML_NO_ROOT', 'The document has no root element. Append one before writing it.');
  }
  const markup = new Markup(settings);
  try {
    markup.declaration((node as { standalone?: string }).standalone);
    if (isDocument || node.nodeType === FRAGMENT) writeSiblings(markup, node);
    else writeTree(markup, node, 0, settings.reflow && !isUnderPreserve(node));
    if (whole) markup.raw(settings.newline);
    return markup.take();
  } catch (cause) {
    if (!(cause instanceof RangeError)) throw cause;
    throw new XmlError('XML_LIMIT', 'The XML is longer than a string can be. Use createWriter().', { cause });
  }
}

export function serialize(node: Linked, options: WriteOptions = {}): string {
  const isDocument = node.nodeType === DOCUMENT;
  return write(node, settingsOf(options, isDocument ? 'document' : 'node'), isDocument);
}

export function toBytes(node: Linked, options: WriteOptions = {}): Uint8Array {
  const settings = settingsOf(options, 'bytes');
  return encode(write(node, settings, true), settings.encoding, true);
}
