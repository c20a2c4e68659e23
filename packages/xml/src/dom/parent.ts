import { type Branch, FRAGMENT, isText, type Linked, TEXT } from '../shapes.js';
import type { XmlDocument, XmlElement, XmlNode, XmlNodeList, XmlParent } from '../types.js';
import { following } from '../walk.js';
import { Text } from './character-data.js';
import { ChildList, childElements, childrenOf } from './children.js';
import { insert } from './insert.js';
import { link, unlink } from './links.js';
import { indexed } from './lists.js';
import { Node, share } from './node.js';
import { descendants, searchByName, searchByNamespace } from './search.js';
import { nodeOf, textOf } from './values.js';

/** A node with children, which are a doubly linked list. */
export abstract class Parent extends Node implements Branch, XmlParent {
  declare count: number;
  declare observers: Branch['observers'];
  declare loose: boolean;

  constructor(owner: XmlDocument | null) {
    super();
    this.ownerDocument = owner;
    this.parentNode = null;
    this.previousSibling = null;
    this.nextSibling = null;
    this.firstChild = null;
    this.lastChild = null;
    this.count = 0;
    this.observers = undefined;
    this.loose = false;
  }

  override get childNodes(): XmlNodeList {
    return indexed(new ChildList(this));
  }

  get children(): XmlElement[] {
    return childElements(this);
  }

  override get textContent(): string {
    let text = '';
    for (let node = following(this, this); node !== null; node = following(node, this)) {
      if (isText(node)) text += node.nodeValue;
    }
    return text;
  }

  override set textContent(value: string | null) {
    const text = value === null ? '' : textOf(value);
    while (this.firstChild !== null) unlink(this.firstChild);
    if (text !== '') link(this, new Text(this.ownerDocument, text));
  }

  override insertBefore<Child extends XmlNode>(child: Child, before: XmlNode | null): Child {
    insert(this, nodeOf(child), before === null || before === undefined ? null : nodeOf(before));
    return child;
  }

  override replaceChild<Old extends XmlNode>(child: XmlNode, old: Old): Old {
    insert(this, nodeOf(child), nodeOf(old), true);
    return old;
  }

  override normalize(): void {
    for (const parent of [this, ...descendants(this)]) {
      for (const child of childrenOf(parent)) {
        if (child.nodeType !== TEXT) continue;
        const previous: Linked | null = child.previousSibling;
        if (previous?.nodeType === TEXT) previous.nodeValue += child.nodeValue as string;
        if (previous?.nodeType === TEXT || child.nodeValue === '') unlink(child);
      }
    }
  }

  getElementsByTagName(name: string): XmlNodeList<XmlElement> {
    return searchByName(this, textOf(name, 'The name'));
  }

  getElementsByTagNameNS(namespace: string | null, localName: string): XmlNodeList<XmlElement> {
    return searchByNamespace(this, namespace ?? '', textOf(localName, 'The local name'));
  }
}

export class Fragment extends Parent {
  copy(owner: XmlDocument | null): Fragment {
    const copy = new Fragment(owner);
    copy.loose = this.loose;
    return copy;
  }
}
share(Fragment, { nodeType: FRAGMENT, nodeName: '#document-fragment' });
