import { AsyncLocalStorage } from 'node:async_hooks';
import type { Cell, Load } from './cell.js';
import type { Changes } from './changes.js';
import { ConstantsError } from './errors.js';
import type { Held } from './held.js';
import { missingError } from './missing.js';

function circleError(cells: Cell[]): ConstantsError {
  const circle = [...cells, ...cells.slice(0, 1)].map(({ name }) => name).join(' → ');
  return new ConstantsError(
    'CONSTANT_CIRCLE',
    `These constants depend on each other: ${circle}. Break the circle.`,
  );
}

function pathBetween(from: Load, to: Load, seen = new Set<Load>()): Cell[] | undefined {
  if (from === to) return [to.cell];
  for (const next of from.waitsOn) {
    const way = !seen.has(next) && pathBetween(next, to, seen.add(next));
    if (way) return [from.cell, ...way];
  }
  return undefined;
}

/** The reads that need work: copying, or running a constant's function, which may read others. */
export class Reader {
  readonly #changes: Changes;
  /** The constants whose functions are on the call stack. */
  readonly #running: Cell[] = [];
  readonly #loads = new Set<Load>();
  readonly #context = new AsyncLocalStorage<Load>();

  constructor(changes: Changes) {
    this.#changes = changes;
  }

  read(cell: Cell): unknown {
    if (cell.definition.kind === 'lookup') return this.#readLookup(cell);
    if (!cell.held && cell.definition.kind === 'computed') return this.#run(cell);
    if (!cell.held) {
      if (cell.definition.isRequired) throw missingError([cell]);
      cell.base = cell.accept(this.#run(cell));
      cell.refresh();
    }
    this.#trackOverrides(cell);
    return cell.held?.read();
  }

  rebuild(cell: Cell): unknown {
    if (cell.definition.kind === 'lookup') return this.#load(cell).then(() => this.read(cell));
    const held = cell.accept(this.#run(cell));
    this.#changes.apply([cell], () => {
      cell.base = held;
    });
    return this.read(cell);
  }

  #run(cell: Cell): unknown {
    if (this.#running.includes(cell)) throw circleError(this.#running.slice(this.#running.indexOf(cell)));
    this.#running.push(cell);
    try {
      return cell.definition.get?.();
    } finally {
      this.#running.pop();
    }
  }

  #currentLoad(): Load | undefined {
    const load = this.#context.getStore();
    return load && this.#loads.has(load) ? load : undefined;
  }

  /** What is worked out from an override must not outlive it, or one test's value would reach the next. */
  #trackOverrides(cell: Cell): void {
    const overlays = cell.overlays.length > 0 ? cell.overlays : cell.dependsOn;
    for (const overlay of overlays) {
      for (const dependent of [...this.#running, this.#currentLoad()?.cell]) {
        if (!dependent) continue;
        overlay.dependents.add(dependent);
        dependent.dependsOn.add(overlay);
      }
    }
  }

  async #readLookup(cell: Cell): Promise<unknown> {
    let { held } = cell;
    if (cell.overlays.length === 0 && (cell.load || !held)) held = await this.#join(cell);
    this.#trackOverrides(cell);
    return held?.read();
  }

  /** Lookups that wait for each other would hang, so the wait that closes a circle fails instead. */
  #join(cell: Cell): Promise<Held> | undefined {
    const waiter = this.#currentLoad();
    if (!cell.load) return this.#load(cell);
    const circle = waiter && pathBetween(cell.load, waiter);
    if (circle) throw circleError(circle);
    waiter?.waitsOn.add(cell.load);
    return cell.load.result;
  }

  #load(cell: Cell): Promise<Held> {
    const load: Load = { cell, result: undefined, waitsOn: new Set() };
    this.#currentLoad()?.waitsOn.add(load);
    this.#loads.add(load);
    cell.load = load;
    load.result = this.#context
      .run(load, async () => cell.accept(await cell.definition.get?.()))
      .finally(() => {
        load.waitsOn.clear();
        this.#loads.delete(load);
        // While it is on, it slows every promise of the process.
        if (this.#loads.size === 0) this.#context.disable();
      })
      .then(
        (held) => this.#finish(load, held),
        (error) => {
          if (cell.load === load) cell.load = undefined;
          throw error;
        },
      );
    return load.result;
  }

  #finish(load: Load, held: Held): Held {
    const { cell } = load;
    // A rebuild that began later has the last word, however soon it ended.
    if (cell.load !== load) return held;
    cell.load = undefined;
    this.#changes.apply(cell.base ? [cell] : [], () => {
      cell.base = held;
    });
    return held;
  }
}
