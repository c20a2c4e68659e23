// Tells the live lists above an edit about it.
import { type Branch, isTag, type Linked, type Observer, type Selection } from '../shapes.js';
import { LiveIndex } from './live-index.js';

/** Marks a node that has no list of its own, but lies within a search. */
const COVERED: ReadonlyMap<string, Observer> = new Map();
/** Fewer nodes than this are looked at again for each read, which costs less than an index. */
export const FEW_NODES = 16;
const MOST_LISTS = 1000;

function cover(node: Linked): void {
  if (isTag(node)) node.observers ??= COVERED;
}

/** The index of a list. It is kept on `top` under `key`, so that a loop which asks for the list anew finds it. */
export function indexOf(top: Branch, key: string, selection: Selection): LiveIndex {
  const known = top.observers?.get(key) as LiveIndex | undefined;
  if (known && !known.isStale) return known;
  let cost = top.count;
  let nodes: Linked[] = [];
  if (selection.deep) {
    nodes = selection.collect(top, (node) => {
      cost++;
      cover(node);
    });
    if (nodes[0] === top) nodes.shift();
  } else {
    for (let child = top.firstChild; child !== null; child = child.nextSibling) {
      if (selection.matches(child)) nodes.push(child);
    }
  }
  const index = new LiveIndex(top, selection, nodes, cost);
  if (cost < FEW_NODES) return index;
  if ((top.observers?.size ?? 0) >= MOST_LISTS) dropLists(top);
  top.observers = (top.observers?.size ? (top.observers as Map<string, Observer>) : new Map()).set(
    key,
    index,
  );
  return index;
}

/** Makes the lists rooted at a node start again. */
export function dropLists(top: Branch): void {
  if (!top.observers?.size) return;
  for (const observer of top.observers.values()) observer.abandon();
  top.observers = COVERED;
}

function notify(parent: Branch, child: Linked, tell: (observer: Observer) => void): void {
  let steps = 0;
  let firstUncovered: Branch | null = parent;
  for (let at: Branch | null = parent; at?.observers !== undefined; at = at.parentNode) {
    steps++;
    for (const [key, observer] of at.observers) {
      const { deep } = observer.selection;
      if (!observer.isStale && (deep ? isTag(child) : at === parent)) {
        observer.spend(steps);
        tell(observer);
      }
      if (observer.isStale) (at.observers as Map<string, Observer>).delete(key);
      else if (deep) firstUncovered = at.parentNode;
    }
    if (!isTag(child)) return;
  }
  // No search is left above these, so later edits need not climb past them.
  for (let at = firstUncovered; at?.observers !== undefined; at = at.parentNode) {
    if (at.observers.size === 0) at.observers = undefined;
  }
}

export function notifyAdded(parent: Branch, child: Linked): void {
  notify(parent, child, (observer) => observer.added(child, observer.selection.deep ? cover : () => {}));
}

export function notifyRemoving(parent: Branch, child: Linked): void {
  notify(parent, child, (observer) => observer.removing(child));
}

/** Runs a change that may alter the namespaces of a node and of all within it. */
export function changingNamespaces(top: Branch, change: () => void): void {
  const parent = top.parentNode;
  if (parent?.observers) notifyRemoving(parent, top);
  dropLists(top);
  try {
    change();
  } finally {
    if (parent?.observers) notifyAdded(parent, top);
  }
}
