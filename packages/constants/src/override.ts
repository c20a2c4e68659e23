import type { Cell, Overlay } from './cell.js';
import type { Changes } from './changes.js';
import { allOrNothing } from './errors.js';
import { Held } from './held.js';
import type { Override } from './types.js';
import { validate } from './validate.js';

function removeOverlay(cell: Cell, overlay: Overlay): void {
  cell.overlays = cell.overlays.filter((other) => other !== overlay);
  for (const dependent of overlay.dependents) {
    if (!dependent.dependsOn.has(overlay)) continue;
    dependent.base = undefined;
    dependent.load = undefined;
    dependent.dependsOn.clear();
    dependent.refresh();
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
      { held: validate(cell.definition, new Held(value)), dependents: new Set() },
    ],
  );
  const cells = values.map(([cell]) => cell);
  const restore = (): void =>
    changes.apply(cells, () => {
      for (const [cell, overlay] of overlays) removeOverlay(cell, overlay);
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
