import { badInput } from './errors.js';

/** What a value is, without the value: it may be a secret. */
export function kindOf(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  const name = typeof value === 'object' ? (value.constructor?.name ?? 'object') : typeof value;
  return `${/^[aeio]/i.test(name) ? 'an' : 'a'} ${name}`;
}

/** A misspelt option would otherwise be ignored, and with it a time-out or a key. */
export function checkOptions(options: unknown, known: readonly string[], owner: string): void {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    const advice =
      Array.isArray(options) && known.includes('binds') ? ' Pass values as { binds: [...] }.' : '';
    throw badInput(`The options of ${owner} must be an object, not ${kindOf(options)}.${advice}`);
  }
  for (const name in options) {
    if (!known.includes(name)) {
      throw badInput(`"${name}" is not an option of ${owner}. Choose from: ${known.join(', ')}.`);
    }
  }
}

/** The longest delay that a timer takes. */
export const MAX_MS = 2 ** 31 - 1;

export function checkWhole(value: unknown, name: string, least: number, most = MAX_MS): number {
  if (typeof value === 'number' && Number.isInteger(value) && value >= least && value <= most) return value;
  const found = typeof value === 'number' ? value : kindOf(value);
  throw badInput(`${name} must be a whole number from ${least} to ${most}, not ${found}.`);
}
