import { XmlError } from '../errors.js';
import { checkBinding } from '../names.js';
import { declaredPrefix } from '../scope.js';
import { type Attribute, isTag, type Tag } from '../shapes.js';
import { walk } from '../walk.js';
import { changingNamespaces, dropLists } from './observers.js';

/** Gives an element another default namespace, and with it the elements within that had the old one from it. */
function moveToNamespace(top: Tag, uri: string | null): void {
  const old = top.namespace;
  /** The element, around the present node, that has a default namespace of its own. */
  let exception: Tag | undefined;
  walk(
    top,
    (node) => {
      if (!isTag(node) || exception) return;
      const isBound = node.prefix === null && node.namespace !== undefined;
      if (
        node !== top &&
        (node.hasAttribute('xmlns') || (isBound && (node.isPinned || node.namespace !== old)))
      ) {
        exception = node;
        return;
      }
      if (isBound) node.namespace = uri;
      dropLists(node);
    },
    (node) => {
      if (node === exception) exception = undefined;
    },
  );
}

/** Runs `set`, which gives an element's attribute this value. An `xmlns` attribute is checked first, and then applied. */
export function settingAttribute(tag: Tag, attribute: Attribute, value: string, set: () => void): void {
  const prefix = declaredPrefix(attribute);
  if (prefix === undefined) {
    set();
    return;
  }
  checkBinding(prefix, value);
  const differs =
    tag.namespace !== undefined && prefix === (tag.prefix ?? '') && value !== (tag.namespace ?? '');
  if (differs && (tag.isPinned || prefix !== '')) {
    throw new XmlError(
      'XML_NAMESPACE',
      `${attribute.name}="${value}" contradicts <${tag.nodeName}>, which is in ` +
        `${tag.namespace ? `"${tag.namespace}"` : 'no namespace'}. Make a new element with createElementNS().`,
    );
  }
  changingNamespaces(tag, () => {
    set();
    if (differs) moveToNamespace(tag, value || null);
  });
}
