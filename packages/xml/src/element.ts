import { Text } from './dom/character-data.js';
import { type Element, newElement } from './dom/element.js';
import { textOf } from './dom/values.js';
import { isNode } from './shapes.js';
import type { XmlElement, XmlNode, XmlNodeList, XmlValue } from './types.js';

/** Attributes by name. One that is `null` or `undefined` is left out. */
export type XmlAttributes = Readonly<Record<string, XmlValue | null | undefined>>;

/** What goes into an element. `null`, `undefined` and `false` are left out, so `wanted && element(…)` works. */
export type XmlContent = XmlNode | XmlValue | null | undefined | XmlNodeList | readonly XmlContent[];

function isList(value: unknown): value is Iterable<XmlContent> {
  return (
    Array.isArray(value) ||
    (typeof (value as XmlNodeList).item === 'function' && Symbol.iterator in (value as object))
  );
}

export function isAttributes(value: unknown): value is XmlAttributes {
  if (typeof value !== 'object' || value === null || isNode(value) || isList(value)) return false;
  return Object.prototype.toString.call(value) === '[object Object]';
}

export function tagWith(name: string, attributes: XmlAttributes): Element {
  const tag = newElement(null, name);
  for (const key of Object.keys(attributes)) {
    const value = attributes[key];
    if (value !== undefined && value !== null) tag.setAttribute(key, value);
  }
  return tag;
}

function append(tag: Element, content: XmlContent): void {
  if (content === undefined || content === null || content === false) return;
  if (isNode(content)) tag.appendChild(content);
  else if (isList(content)) for (const item of content) append(tag, item);
  else tag.appendChild(new Text(null, textOf(content, 'A child', tag.nodeName)));
}

/** Builds an element in one expression: `element("item", { colour: "red" }, "Salt & pepper")`. */
export function element(
  name: string,
  attributes?: XmlAttributes | XmlContent,
  ...content: XmlContent[]
): XmlElement {
  let tag: Element;
  if (isAttributes(attributes)) tag = tagWith(name, attributes);
  else {
    tag = newElement(null, name);
    append(tag, attributes);
  }
  for (const item of content) append(tag, item);
  return tag;
}
