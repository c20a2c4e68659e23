// The content of a live list. It follows edits instead of being built again, so a loop that reads a list and
// edits the tree takes linear time.
import type { Branch, Linked, Selection } from '../shapes.js';
import { following, preceding } from '../walk.js';

/** A link in the history of a list. Only those who hold an old link keep the later ones alive. */
export interface Version {
  next?: { position: number; removed: Linked[]; added: number; version: Version };
}

export class LiveIndex {
  version: Version = {};
  // A gap buffer: edits happen at the ends of two stacks, and most are near the one before.
  readonly #front: Linked[];
  /** In reverse order. */
  readonly #back: Linked[] = [];
  /**
   * The steps that following edits may still take before building the list again is cheaper. The first edit alone
   * may cross the list three times: to a neighbour, to its position, and with the gap.
   */
  #budget: number;
  readonly #context: string | undefined;
  #positions: Map<Linked, number> | undefined;

  constructor(
    readonly top: Branch,
    readonly selection: Selection,
    nodes: Linked[],
    cost: number,
  ) {
    this.#front = nodes;
    this.#budget = 4 * cost;
    this.#context = selection.contextOf?.(top);
  }

  /** Whether it no longer follows edits, and has to be built again. */
  get isStale(): boolean {
    if (this.#budget >= 0 && this.selection.contextOf?.(this.top) !== this.#context) this.abandon();
    return this.#budget < 0;
  }

  abandon(): void {
    this.#budget = -1;
  }

  get length(): number {
    return this.#front.length + this.#back.length;
  }

  at(position: number): Linked | undefined {
    return position < this.#front.length ? this.#front[position] : this.#back[this.length - 1 - position];
  }

  /** For many questions between two edits, as when XPath sorts its results. */
  positionOf(node: Linked): number {
    this.#positions ??= new Map(this.toArray().map((each, position) => [each, position]));
    return this.#positions.get(node) ?? -1;
  }

  /** The nodes as they are, or as they were at an earlier version. */
  toArray(version = this.version): Linked[] {
    const nodes = this.#front.concat(this.#back.toReversed());
    const edits: NonNullable<Version['next']>[] = [];
    for (let edit = version.next; edit; edit = edit.version.next) edits.push(edit);
    if (edits.length === 0) return nodes;
    const past = new LiveIndex(this.top, this.selection, nodes, 0);
    for (const { position, removed, added } of edits.reverse()) past.#splice(position, added, removed);
    return past.toArray();
  }

  spend(steps: number): void {
    this.#budget -= steps;
  }

  /** Follows the insertion of a node, which is linked by now. */
  added(node: Linked, visit: (node: Linked) => void): void {
    const nodes = this.#collect(node, visit);
    const [first, last] = [nodes[0], nodes.at(-1)];
    if (first && last) this.#splice(this.#positionBetween(first, last), 0, nodes);
  }

  /** Follows the removal of a node, which is still linked. */
  removing(node: Linked): void {
    const nodes = this.#collect(node, () => {});
    if (nodes[0]) this.#splice(this.#findNearGap(nodes[0]), nodes.length, []);
  }

  #collect(node: Linked, visit: (node: Linked) => void): Linked[] {
    return this.selection.collect(node, (each) => {
      this.spend(1);
      visit(each);
    });
  }

  #findNearGap(node: Linked): number {
    const [gap, last] = [this.#front.length, this.length - 1];
    for (let distance = 0; distance <= last; distance++) {
      if (this.at(gap + distance) === node) return gap + distance;
      if (this.at(gap - 1 - distance) === node) return gap - 1 - distance;
      this.spend(1);
    }
    this.abandon();
    return 0;
  }

  /** Where new matches belong: next to the nearest old one, on either side of them. */
  #positionBetween(first: Linked, last: Linked): number {
    const { top, selection } = this;
    let [before, after]: (Linked | null)[] = [first, last];
    for (;;) {
      before = selection.deep ? preceding(before as Linked, top) : (before as Linked).previousSibling;
      if (before === null) return 0;
      if (selection.matches(before)) return this.#findNearGap(before) + 1;
      after = selection.deep ? following(after as Linked, top) : (after as Linked).nextSibling;
      if (after === null) return this.length;
      if (selection.matches(after)) return this.#findNearGap(after);
      this.spend(1);
    }
  }

  #splice(position: number, count: number, nodes: Linked[]): void {
    const [front, back] = [this.#front, this.#back];
    this.spend(Math.abs(front.length - position));
    while (front.length > position) back.push(front.pop() as Linked);
    while (front.length < position) front.push(back.pop() as Linked);
    const removed = back.splice(back.length - count).reverse();
    for (const node of nodes) front.push(node);
    this.#positions = undefined;
    const version = {};
    this.version.next = { position, removed, added: nodes.length, version };
    this.version = version;
  }
}
