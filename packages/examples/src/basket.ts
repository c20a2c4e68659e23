export interface Line {
  item: string;
  cents: number;
  quantity: number;
}

const FREE_DELIVERY_FROM = 5_000;

export class Basket {
  readonly lines: Line[] = [];

  add(item: string, cents: number, quantity = 1): void {
    if (quantity < 1) throw new RangeError(`A basket can't hold ${quantity} of ${item}`);
    this.lines.push({ item, cents, quantity });
  }

  /** An accessor: it gives a value and changes nothing. */
  get total(): number {
    return this.lines.reduce((sum, line) => sum + line.cents * line.quantity, 0);
  }

  /** A decision: it answers yes or no. */
  shipsFree(member: boolean): boolean {
    return member || this.total >= FREE_DELIVERY_FROM;
  }

  receipt(): { issued: Date; lines: Line[]; total: number } {
    return { issued: new Date(), lines: this.lines, total: this.total };
  }
}
