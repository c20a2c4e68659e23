import { bindingsAt, bindingsOf, Scope } from '../scope.js';
import { type Branch, isTag, type Linked, type Tag } from '../shapes.js';
import type { XmlElement, XmlNodeList } from '../types.js';
import { following, walk } from '../walk.js';
import { indexed, LiveList } from './lists.js';

export function descendants(top: Branch): Tag[] {
  const tags: Tag[] = [];
  for (let node = following(top, top); node !== null; node = following(node, top)) {
    if (isTag(node)) tags.push(node);
  }
  return tags;
}

/** Searches again only after an element within `top` has come or gone. */
function liveSearch(top: Branch, choose: (all: Tag[]) => Tag[]): XmlNodeList<XmlElement> {
  let token: object | undefined;
  let found: Tag[] = [];
  return indexed(
    new LiveList(() => {
      if (token === undefined || top.searchToken !== token) {
        const all = descendants(top);
        const fresh = {};
        for (const tag of all) tag.searchToken ??= fresh;
        top.searchToken ??= fresh;
        token = top.searchToken;
        found = choose(all);
      }
      return found;
    }),
  );
}

export function searchByName(top: Branch, name: string): XmlNodeList<XmlElement> {
  return liveSearch(top, (all) => (name === '*' ? all : all.filter((tag) => tag.nodeName === name)));
}

/** One walk with a scope, where asking each element for its `namespaceURI` would climb to the root each time. */
function inNamespace(top: Branch, uri: string): Tag[] {
  const scope = new Scope();
  const tags: Tag[] = [];
  for (const [prefix, bound] of bindingsAt(top)) scope.bind(prefix, bound);
  const enter = (node: Linked): void => {
    scope.enter();
    if (node === top || !isTag(node)) return;
    for (const [prefix, bound] of bindingsOf(node)) scope.bind(prefix, bound);
    if (scope.get(node.prefix ?? '') === uri) tags.push(node);
  };
  walk(top, enter, () => scope.leave());
  return tags;
}

export function searchByNamespace(top: Branch, uri: string, localName: string): XmlNodeList<XmlElement> {
  return liveSearch(top, (all) =>
    (uri === '*' ? all : inNamespace(top, uri)).filter(
      (tag) => localName === '*' || tag.localName === localName,
    ),
  );
}
