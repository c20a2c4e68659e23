import { isDeepStrictEqual } from 'node:util';
import type { Cell } from './cell.js';
import { ConstantsError } from './errors.js';

export type Listener = (name: string, value: unknown, previous: unknown) => void;

/** Applies changes and tells the listeners. */
export class Changes {
  readonly #listeners = new Set<{ listener: Listener }>();

  get hasListeners(): boolean {
    return this.#listeners.size > 0;
  }

  listen(listener: Listener): () => void {
    const entry = { listener };
    this.#listeners.add(entry);
    return () => void this.#listeners.delete(entry);
  }

  /** Listeners hear only once all of `change` is done, so they never see half a load. */
  apply(cells: Cell[], change: () => void): void {
    const before = cells.map((cell) => cell.held);
    change();
    for (const cell of cells) cell.refresh();
    if (!this.hasListeners) return;
    this.notify(
      cells.flatMap(({ name, held, definition }, index): Parameters<Listener>[] => {
        const previous = before[index];
        if (held === previous) return [];
        if (held) return [[name, held.read(), previous?.read()]];
        return [[name, definition.kind === 'computed' ? definition.get?.() : undefined, previous?.read()]];
      }),
    );
  }

  notify(changes: Parameters<Listener>[]): void {
    const errors: unknown[] = [];
    const names = new Set<string>();
    for (const [name, value, previous] of changes) {
      if (isDeepStrictEqual(value, previous)) continue;
      for (const entry of [...this.#listeners]) {
        try {
          if (this.#listeners.has(entry)) entry.listener(name, value, previous);
        } catch (error) {
          errors.push(error);
          names.add(name);
        }
      }
    }
    if (errors.length === 0) return;
    throw new ConstantsError(
      'CONSTANT_LISTENER_FAILED',
      `A listener threw on hearing of ${[...names].join(', ')}. The change stands; \`cause\` has the error.`,
      { cause: errors.length === 1 ? errors[0] : new AggregateError(errors) },
    );
  }
}
