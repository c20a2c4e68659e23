import { bindingsAt, bindingsOf, Scope } from '../scope.js';
import { type Branch, isTag, type Linked, type Selection, type Tag } from '../shapes.js';
import type { XmlElement, XmlNodeList } from '../types.js';
import { following, walk } from '../walk.js';
import { IndexedList, indexed } from './lists.js';
import { indexOf } from './observers.js';

export function descendants(top: Branch): Tag[] {
  const tags: Tag[] = [];
  for (let node = following(top, top); node !== null; node = following(node, top)) {
    if (isTag(node)) tags.push(node);
  }
  return tags;
}

function elementsWhere(accepts: (tag: Tag) => boolean): Selection {
  const matches = (node: Linked): boolean => isTag(node) && accepts(node);
  return {
    deep: true,
    matches,
    collect(top, visit) {
      const found: Linked[] = [];
      for (let node: Linked | null = top; node !== null; node = following(node, top)) {
        visit(node);
        if (matches(node)) found.push(node);
      }
      return found;
    },
  };
}

function inNamespace(uri: string, hasName: (tag: Tag) => boolean): Selection {
  return {
    deep: true,
    matches: (node) => isTag(node) && hasName(node) && (node.namespaceURI ?? '') === uri,
    contextOf: ({ parentNode }) => (isTag(parentNode) ? JSON.stringify([...bindingsAt(parentNode)]) : ''),
    // One walk with a scope, where asking each element for its `namespaceURI` would climb to the root each time.
    collect(top, visit) {
      const scope = new Scope();
      const found: Linked[] = [];
      for (const [prefix, bound] of bindingsAt(top.parentNode)) scope.bind(prefix, bound);
      const enter = (node: Linked): void => {
        visit(node);
        scope.enter();
        if (!isTag(node)) return;
        for (const [prefix, bound] of bindingsOf(node)) scope.bind(prefix, bound);
        if (scope.get(node.prefix ?? '') === uri && hasName(node)) found.push(node);
      };
      walk(top, enter, () => scope.leave());
      return found;
    },
  };
}

function liveSearch(top: Branch, key: string, selection: Selection): XmlNodeList<XmlElement> {
  return indexed(new IndexedList<XmlElement>(() => indexOf(top, key, selection)));
}

export function searchByName(top: Branch, name: string): XmlNodeList<XmlElement> {
  return liveSearch(
    top,
    `name ${name}`,
    elementsWhere((tag) => name === '*' || tag.nodeName === name),
  );
}

export function searchByNamespace(top: Branch, uri: string, localName: string): XmlNodeList<XmlElement> {
  const hasName = (tag: Tag): boolean => localName === '*' || tag.localName === localName;
  const selection = uri === '*' ? elementsWhere(hasName) : inNamespace(uri, hasName);
  return liveSearch(top, JSON.stringify([uri, localName]), selection);
}
