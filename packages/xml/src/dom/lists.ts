import { XmlError } from '../errors.js';
import type { XmlNamedNodeMap, XmlNode, XmlNodeList } from '../types.js';
import type { LiveIndex } from './live-index.js';

export const isIndex = (key: string | symbol): key is string => typeof key === 'string' && /^\d+$/.test(key);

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

/** A live list over an index. */
export class IndexedList<Item> extends LiveList<Item> {
  constructor(readonly index: () => LiveIndex) {
    super(() => index().toArray() as Item[]);
  }

  override get length(): number {
    return this.index().length;
  }

  override item(position: number): Item | null {
    return (this.index().at(position) as Item | undefined) ?? null;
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
