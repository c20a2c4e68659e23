/** A set of ordered pairs, in which most first members have one partner. */
export class PairSet {
  private readonly first = new Map<unknown, object>();
  private readonly further = new Map<unknown, Set<object>>();

  has(left: unknown, right: object): boolean {
    return this.first.get(left) === right || (this.further.size > 0 && !!this.further.get(left)?.has(right));
  }

  add(left: unknown, right: object): void {
    if (!this.first.has(left)) this.first.set(left, right);
    else this.further.set(left, (this.further.get(left) ?? new Set()).add(right));
  }

  delete(left: unknown, right: object): void {
    if (this.first.get(left) === right) this.first.delete(left);
    this.further.get(left)?.delete(right);
  }
}
