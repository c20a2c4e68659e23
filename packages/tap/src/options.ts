import { TapError } from './errors.js';
import type { TapOptions } from './types.js';

function refuse(name: string, value: unknown, wanted: string): never {
  const found = typeof value === 'string' ? `"${value}"` : String(value);
  throw new TapError('TAP_INVALID_OPTION', `The TAP option "${name}" is ${found}. Use ${wanted}.`);
}

/** Refuses a wrong value. An unknown option passes, as it always has. */
export function checkOptions(options: TapOptions): void {
  if (typeof options !== 'object' || options === null) {
    throw new TapError(
      'TAP_INVALID_OPTION',
      `The TAP options are ${String(options)}. Pass an object, such as { plan: 3 }.`,
    );
  }
  const { write, version = 13, plan = 'last' } = options;
  if (write !== undefined && typeof write !== 'function')
    refuse('write', write, 'a function that takes text');
  if (version !== 12 && version !== 13 && version !== 14)
    refuse('version', version, 'the number 12, 13 or 14');
  if (plan !== 'last' && plan !== 'first' && !(Number.isSafeInteger(plan) && plan >= 0)) {
    refuse('plan', plan, '"last", "first" or a whole number of checks');
  }
}
