// A prefix that comes without a namespace is "loose" until its node is in a document, because an element is
// often built before the one that declares the prefix. In a document, every prefix has its namespace.
import { unboundPrefix } from '../names.js';
import { bindingsOf, checkDistinct, lookUp, Scope } from '../scope.js';
import { type Branch, DOCUMENT, isTag, type Linked, type Named, type Tag } from '../shapes.js';
import { walk } from '../walk.js';
import { changingNamespaces, dropLists } from './observers.js';

export function isInDocument(node: Linked): boolean {
  let top = node;
  while (top.parentNode !== null) top = top.parentNode;
  return top.nodeType === DOCUMENT;
}

/** Such a node can be bound at once, which spares the climb to the document when a deep tree is built. */
export function isBoundLeaf(node: Linked, parent: Branch): boolean {
  if (!isTag(node) || node.firstChild !== null) return false;
  return [node, ...(node.nodes ?? [])].every(
    ({ prefix, namespace }) => prefix === null || namespace !== undefined || lookUp(parent, prefix) !== null,
  );
}

export function markLoose(from: Branch): void {
  for (let at: Branch | null = from; at !== null && !at.loose; at = at.parentNode) at.loose = true;
}

/** Gives each loose prefix within `top` the namespace that it has under `parent`: all of them, or none. */
export function bindPrefixes(top: Branch, parent: Branch): void {
  const scope = new Scope();
  const found = new Map<Named, string>();
  const tags: Tag[] = [];

  function resolve(node: Linked & Named): void {
    if (node.namespace !== undefined || node.prefix === null) return;
    const uri = scope.get(node.prefix) || lookUp(parent, node.prefix);
    if (uri === null) throw unboundPrefix(node.nodeName, node.prefix);
    found.set(node, uri);
  }

  walk(
    top,
    (node) => {
      scope.enter();
      if (!isTag(node) || !node.loose) return;
      tags.push(node);
      for (const [prefix, uri] of bindingsOf(node)) scope.bind(prefix, uri);
      resolve(node);
      node.nodes?.forEach(resolve);
      checkDistinct(node, (attribute) => attribute.namespace ?? found.get(attribute));
    },
    () => scope.leave(),
  );
  changingNamespaces(top, () => {
    for (const [node, uri] of found) node.namespace = uri;
    for (const tag of [top, ...tags]) {
      tag.loose = false;
      dropLists(tag);
    }
  });
}
