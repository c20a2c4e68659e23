import { type Branch, isTag, type Linked, type Selection } from '../shapes.js';
import type { XmlElement } from '../types.js';
import { IndexedList, isIndex } from './lists.js';
import type { LiveIndex } from './live-index.js';
import { FEW_NODES, indexOf } from './observers.js';

function amongChildren(matches: (node: Linked) => boolean): Selection {
  return {
    deep: false,
    matches,
    collect(node, visit) {
      visit(node);
      return matches(node) ? [node] : [];
    },
  };
}

const ALL = amongChildren(() => true);
const ELEMENTS = amongChildren(isTag);
const INSPECT = Symbol.for('nodejs.util.inspect.custom');

export function childrenOf(parent: Linked): Linked[] {
  const nodes: Linked[] = [];
  for (let child = parent.firstChild; child !== null; child = child.nextSibling) nodes.push(child);
  return nodes;
}

export function childIndex(parent: Branch): LiveIndex {
  return indexOf(parent, 'childNodes', ALL);
}

/** Its length and its two ends need no index. */
export class ChildList extends IndexedList<Linked> {
  constructor(readonly parent: Branch) {
    super(() => childIndex(parent));
  }

  override get length(): number {
    return this.parent.count;
  }

  override item(position: number): Linked | null {
    if (position === 0) return this.parent.firstChild;
    return position === this.parent.count - 1 ? this.parent.lastChild : super.item(position);
  }
}

/** Answers `length` and `[i]` from an index, and fills the array only when anything else is done with it. */
class FilledOnDemand implements ProxyHandler<Linked[]> {
  #index: LiveIndex | undefined;
  readonly #version: LiveIndex['version'];

  constructor(index: LiveIndex) {
    this.#index = index;
    this.#version = index.version;
  }

  #filled(array: Linked[]): Linked[] {
    for (const node of this.#index?.toArray(this.#version) ?? []) array.push(node);
    if (this.#index) Reflect.deleteProperty(array, INSPECT);
    this.#index = undefined;
    return array;
  }

  get(array: Linked[], key: string | symbol): unknown {
    const index = this.#index;
    if (index?.version === this.#version) {
      if (key === 'length') return index.length;
      if (isIndex(key)) return index.at(Number(key));
    }
    return Reflect.get(this.#filled(array), key);
  }

  set(array: Linked[], key: string | symbol, value: unknown): boolean {
    return Reflect.set(this.#filled(array), key, value);
  }

  has(array: Linked[], key: string | symbol): boolean {
    return key in this.#filled(array);
  }

  ownKeys(array: Linked[]): (string | symbol)[] {
    return Reflect.ownKeys(this.#filled(array));
  }

  getOwnPropertyDescriptor(array: Linked[], key: string | symbol): PropertyDescriptor | undefined {
    return Reflect.getOwnPropertyDescriptor(this.#filled(array), key);
  }

  defineProperty(array: Linked[], key: string | symbol, descriptor: PropertyDescriptor): boolean {
    return Reflect.defineProperty(this.#filled(array), key, descriptor);
  }

  deleteProperty(array: Linked[], key: string | symbol): boolean {
    return Reflect.deleteProperty(this.#filled(array), key);
  }

  preventExtensions(array: Linked[]): boolean {
    return Reflect.preventExtensions(this.#filled(array));
  }
}

/** `util.inspect` looks past a proxy, at the array that is still empty. */
function inspectFilled(this: Linked[]): Linked[] {
  return [...this];
}

/** The child elements at this moment, in an array of the caller's own. A long one isn't copied for `children[i]`. */
export function childElements(parent: Branch): XmlElement[] {
  if (parent.count < FEW_NODES) return childrenOf(parent).filter(isTag);
  const array = Object.assign([] as Linked[], { [INSPECT]: inspectFilled });
  return new Proxy(
    array,
    new FilledOnDemand(indexOf(parent, 'children', ELEMENTS)),
  ) as unknown as XmlElement[];
}
