export interface Place<Item> {
  readonly item: Item;
  before?: Place<Item>;
  after?: Place<Item>;
}

/** A line that anyone can leave at no cost, however long it is. */
export class Queue<Item> {
  size = 0;
  #head?: Place<Item>;
  #tail?: Place<Item>;

  get first(): Item | undefined {
    return this.#head?.item;
  }

  add(item: Item, atFront = false): Place<Item> {
    const place: Place<Item> = {
      item,
      before: atFront ? undefined : this.#tail,
      after: atFront ? this.#head : undefined,
    };
    if (place.before) place.before.after = place;
    else this.#head = place;
    if (place.after) place.after.before = place;
    else this.#tail = place;
    this.size++;
    return place;
  }

  /** Tells whether it was still in the line. */
  remove(place: Place<Item>): boolean {
    if (!place.before && place !== this.#head) return false;
    if (place.before) place.before.after = place.after;
    else this.#head = place.after;
    if (place.after) place.after.before = place.before;
    else this.#tail = place.before;
    place.before = place.after = undefined;
    this.size--;
    return true;
  }

  shift(): Item | undefined {
    const head = this.#head;
    if (head) this.remove(head);
    return head?.item;
  }
}
