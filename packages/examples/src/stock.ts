import { newref, task } from '@tapstack/refs';

export type Shelves = Map<string, number>;

/** Takes an item off the shelf, and puts it back when it is closed unsold. */
export class Reservation {
  readonly #shelves: Shelves;
  readonly #item: string;
  #sold = false;

  constructor(shelves: Shelves, item: string) {
    const left = shelves.get(item) ?? 0;
    if (left === 0) throw new Error(`We are out of ${item}`);
    shelves.set(item, left - 1);
    this.#shelves = shelves;
    this.#item = item;
  }

  sell(): void {
    this.#sold = true;
  }

  [Symbol.dispose](): void {
    if (!this.#sold) this.#shelves.set(this.#item, (this.#shelves.get(this.#item) ?? 0) + 1);
  }
}

/** The task closes each reservation, whichever step fails. */
export function checkOut(shelves: Shelves, items: string[], pay: () => Promise<void>): Promise<void> {
  // mutation ignore next StringLiteral: the name is only for reports of leaks
  return task('check out', async () => {
    const reservations = items.map((item) => newref(Reservation, shelves, item));
    await pay();
    for (const reservation of reservations) reservation.sell();
  });
}
