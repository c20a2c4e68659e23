import type { Cell, Overlay } from './cell.js';
import type { Changes } from './changes.js';
import { allOrNothing } from './errors.js';
import { Held } from './held.js';
import type { Override } from './types.js';
import { validate } from './validate.js';

function lift(cell: Cell, overlay: Overlay): void {
  cell.overlays = cell.overlays.filter((other) => other !== overlay);
  for (const borrower of overlay.borrowers) {
    if (!borrower.borrowed.has(overlay)) continue;
    borrower.base = undefined;
    borrower.load = undefined;
    borrower.borrowed.clear();
    borrower.refresh();
  }
}

/** Lays values over constants. Overrides may end in any order. */
export function override(changes: Changes, values: [Cell, unknown][]): Override {
  const overlays = allOrNothing(
    'Nothing was overridden.',
    values,
    ([cell]) => cell.name,
    ([cell, value]): [Cell, Overlay] => [
      cell,
      { held: validate(cell.definition, new Held(value)), borrowers: new Set() },
    ],
  );
  const cells = values.map(([cell]) => cell);
  const restore = (): void =>
    changes.apply(cells, () => {
      for (const [cell, overlay] of overlays) lift(cell, overlay);
    });
  try {
    changes.apply(cells, () => {
      for (const [cell, overlay] of overlays) cell.overlays.push(overlay);
    });
  } catch (error) {
    // The caller gets no handle, so nobody else could end it.
    restore();
    throw error;
  }
  return { restore, [Symbol.dispose]: restore };
}
