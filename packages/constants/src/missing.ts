import type { Cell } from './cell.js';
import { ConstantsError } from './errors.js';

/** The error for required constants that have no value. */
export function missingError(cells: Cell[]): ConstantsError {
  const names = cells.map(({ name, variable }) => (variable ? `${name} (${variable})` : name)).join(', ');
  const [fault, them] =
    cells.length === 1 ? ['is required and has', 'it'] : ['are required and have', 'them'];
  return new ConstantsError(
    'CONSTANT_MISSING',
    `${names} ${fault} no value. Assign ${them}, or load ${them} from the environment or a store.`,
  );
}

/** Throws one error that names every required constant without a value. */
export function checkRequired(cells: Cell[]): void {
  const missing = cells.filter(({ source }) => source === 'missing');
  if (missing.length > 0) throw missingError(missing);
}
