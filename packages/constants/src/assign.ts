import type { Cell } from './cell.js';
import type { Changes } from './changes.js';
import { ConstantsError } from './errors.js';
import { Held } from './held.js';

export function canAssign({ definition }: Cell): boolean {
  return definition.kind === 'assignable' || definition.set !== undefined;
}

function fixedError({ name, definition }: Cell, verb: string): ConstantsError {
  return new ConstantsError(
    'CONSTANT_FIXED',
    `${name} is a ${definition.kind} constant and can't be ${verb}. Define it with assignable(), or use $override() in a test.`,
  );
}

export function assign(changes: Changes, cell: Cell, value: unknown): void {
  if (!canAssign(cell)) throw fixedError(cell, 'assigned');
  const { get, set } = cell.definition;
  if (get && set) {
    const hasListeners = changes.hasListeners && cell.overlays.length === 0;
    const previous = hasListeners ? get() : undefined;
    set(value);
    if (hasListeners) changes.notify([[cell.name, get(), previous]]);
    return;
  }
  const held = cell.accept(value);
  changes.apply([cell], () => {
    cell.assigned = held;
    cell.edit = { given: cell.definition.options.schema ? new Held(value) : held, savedTo: new Set() };
  });
}

export function reset(changes: Changes, cells: Cell[]): void {
  const other = cells.find((cell) => cell.definition.kind !== 'assignable');
  if (other) throw fixedError(other, 'reset');
  changes.apply(cells, () => {
    for (const cell of cells) {
      cell.assigned = undefined;
      cell.stored = undefined;
      cell.edit = { given: undefined, savedTo: new Set() };
    }
  });
}
