import type { Message, Phase } from '../../protocol/messages.js';

/** Past its limit, a worker that still turns its event loop has this long to say so itself. */
const SLACK_MS = 500;

/** What a worker is busy with, in each of its lanes. */
export class Phases {
  readonly #live = new Map<number, Phase>();
  #latest: Phase | undefined;

  take(message: Message): void {
    if (message.type === 'lane-end') this.#live.delete(message.lane);
    if (message.type !== 'phase') return;
    this.#live.set(message.lane, message);
    this.#latest = message;
  }

  /** Between two lanes, the latest phase still answers for the worker, but its tests don't. */
  get current(): Phase[] {
    if (this.#live.size > 0 || !this.#latest) return [...this.#live.values()];
    return [{ ...this.#latest, tests: [], what: 'Work between the tests' }];
  }

  /** While one phase is within its limit, it may be the one that keeps the others from saying that they aren't. */
  overdueAt(time: number): boolean {
    const { current } = this;
    const overdue = ({ since, limit, allowance = 0 }: Phase): boolean =>
      limit > 0 && time > since + limit + allowance + SLACK_MS;
    return current.length > 0 && current.every(overdue);
  }
}
