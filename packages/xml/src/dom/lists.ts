import { XmlError } from '../errors.js';
import type { Branch, Linked } from '../shapes.js';
import type { XmlNamedNodeMap, XmlNode, XmlNodeList } from '../types.js';

const isIndex = (key: string | symbol): key is string => typeof key === 'string' && /^\d+$/.test(key);

/** Answers `list[3]` with `list.item(3)`. */
const BY_INDEX: ProxyHandler<XmlNodeList<unknown>> = {
  get: (list, key) => (isIndex(key) ? (list.item(Number(key)) ?? undefined) : Reflect.get(list, key)),
  has: (list, key) => (isIndex(key) ? Number(key) < list.length : key in list),
  set() {
    throw new XmlError('XML_READ_ONLY', 'A list of nodes cannot be assigned to. Change the tree instead.');
  },
};

export class LiveList<Item> implements XmlNodeList<Item> {
  readonly [index: number]: Item;

  constructor(readonly current: () => readonly Item[]) {}

  get length(): number {
    return this.current().length;
  }

  item(index: number): Item | null {
    return this.current()[index] ?? null;
  }

  [Symbol.iterator](): Iterator<Item> {
    return this.current().slice().values();
  }

  [Symbol.for('nodejs.util.inspect.custom')](): Item[] {
    return [...this];
  }
}

export function indexed<List extends XmlNodeList<unknown>>(list: List): List {
  return new Proxy<List>(list, BY_INDEX);
}

export function childIndex(parent: Branch): NonNullable<Branch['index']> {
  if (!parent.index) {
    const nodes: Linked[] = [];
    for (let child = parent.firstChild; child !== null; child = child.nextSibling) nodes.push(child);
    parent.index = { nodes };
  }
  return parent.index;
}

/** Its length and its two ends need no index, so a loop that adds or removes there stays linear. */
export class ChildList extends LiveList<Linked> {
  constructor(readonly parent: Branch) {
    super(() => childIndex(parent).nodes);
  }

  override get length(): number {
    return this.parent.count;
  }

  override item(index: number): Linked | null {
    if (index === 0) return this.parent.firstChild;
    return index === this.parent.count - 1 ? this.parent.lastChild : super.item(index);
  }
}

export interface MapEditor<Item> {
  set(item: Item): Item | null;
  remove(item: Item): Item;
}

export class NamedMap<Item extends XmlNode> extends LiveList<Item> implements XmlNamedNodeMap<Item> {
  constructor(
    current: () => readonly Item[],
    readonly editor: MapEditor<Item>,
  ) {
    super(current);
  }

  getNamedItem(name: string): Item | null {
    return this.current().find((item) => item.nodeName === name) ?? null;
  }

  getNamedItemNS(namespace: string | null, localName: string): Item | null {
    const uri = namespace || null;
    return this.current().find((item) => item.localName === localName && item.namespaceURI === uri) ?? null;
  }

  setNamedItem(item: Item): Item | null {
    return this.editor.set(item);
  }

  setNamedItemNS(item: Item): Item | null {
    return this.editor.set(item);
  }

  removeNamedItem(name: string): Item {
    return this.editor.remove(this.getNamedItem(name) ?? refuseMissing(name));
  }

  removeNamedItemNS(namespace: string | null, localName: string): Item {
    return this.editor.remove(this.getNamedItemNS(namespace, localName) ?? refuseMissing(localName));
  }
}

function refuseMissing(name: string): never {
  throw new XmlError('XML_NOT_FOUND', `There is no "${name}" to remove. Check with getNamedItem() first.`);
}
