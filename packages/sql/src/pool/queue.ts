export interface Link<Item> {
  readonly item: Item;
  before?: Link<Item>;
  after?: Link<Item>;
}

/** A queue as a doubly linked list, so that any item can be removed in constant time. */
export class Queue<Item> {
  size = 0;
  #head?: Link<Item>;
  #tail?: Link<Item>;

  get first(): Item | undefined {
    return this.#head?.item;
  }

  add(item: Item, atFront = false): Link<Item> {
    const link: Link<Item> = {
      item,
      before: atFront ? undefined : this.#tail,
      after: atFront ? this.#head : undefined,
    };
    if (link.before) link.before.after = link;
    else this.#head = link;
    if (link.after) link.after.before = link;
    else this.#tail = link;
    this.size++;
    return link;
  }

  /** Tells whether it was still queued. */
  remove(link: Link<Item>): boolean {
    if (!link.before && link !== this.#head) return false;
    if (link.before) link.before.after = link.after;
    else this.#head = link.after;
    if (link.after) link.after.before = link.before;
    else this.#tail = link.before;
    link.before = link.after = undefined;
    this.size--;
    return true;
  }

  shift(): Item | undefined {
    const head = this.#head;
    if (head) this.remove(head);
    return head?.item;
  }
}
