import { checkOptions as check, kindOf } from '@tapstack/inlined/check-options';
import { badInput } from './errors.js';

/** Refuses a misspelt option, which would otherwise be ignored, and with it a time-out or a key. */
export function checkOptions(options: unknown, known: readonly string[], owner: string): void {
  const advice = (): string | undefined =>
    Array.isArray(options) && known.includes('binds') ? 'Pass values as { binds: [...] }.' : undefined;
  check(
    owner.includes(' ') ? owner.replace(/^./, (first) => first.toUpperCase()) : `${owner}()`,
    options,
    known,
    {
      error: badInput,
      advice,
    },
  );
}

/** The longest delay that a timer takes. */
export const MAX_MS = 2 ** 31 - 1;

export function checkWhole(value: unknown, name: string, least: number, most = MAX_MS): number {
  if (typeof value === 'number' && Number.isInteger(value) && value >= least && value <= most) return value;
  const found = typeof value === 'number' ? value : kindOf(value);
  throw badInput(`${name} must be a whole number from ${least} to ${most}, not ${found}.`);
}
