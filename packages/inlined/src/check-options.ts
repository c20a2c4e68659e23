import { isRecord } from './is-record.js';
import { suggestion } from './nearest.js';

/** What an option takes, in words ("a list of strings") and as a test. */
export type OptionRule = readonly [wanted: string, fits: (value: unknown) => boolean];

/** The options that exist: their names alone, or each with its rule. */
export type KnownOptions = readonly string[] | Readonly<Record<string, OptionRule>>;

/** How a package words and throws its refusals. */
export interface OptionErrors {
  error(message: string): Error;
  /** Prints a value. The default gives only the kind of a text or an object, which may be a secret. */
  show?(value: unknown): string;
  /** A sentence to add for an unknown option, or (without a name) for options that are no object. */
  advice?(name: string | undefined, options: unknown): string | undefined;
}

/** What a value is, such as "a string", without the value. */
export function kindOf(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  const name = typeof value === 'object' ? (value.constructor?.name ?? 'object') : typeof value;
  return `${/^[aeio]/i.test(name) ? 'an' : 'a'} ${name}`;
}

const showSafely = (value: unknown): string =>
  typeof value === 'number' || typeof value === 'boolean' ? String(value) : kindOf(value);

const isList = (known: KnownOptions): known is readonly string[] => Array.isArray(known);
const namesIn = (known: KnownOptions): readonly string[] => (isList(known) ? known : Object.keys(known));

/**
 * Refuses options that are no object, an unknown option, and a value that breaks its rule. A misspelt option
 * would otherwise be ignored in silence. An option set to `undefined` counts as left out.
 *
 * @param owner What takes the options, as the subject of a sentence: `connect()`.
 */
export function checkOptions(
  owner: string,
  options: unknown,
  known: KnownOptions,
  errors: OptionErrors,
): void {
  const show = errors.show ?? showSafely;
  if (!isRecord(options)) {
    const advice = errors.advice?.(undefined, options) ?? `Its options are: ${namesIn(known).join(', ')}.`;
    throw errors.error(`${owner} takes its options as an object, not ${show(options)}. ${advice}`);
  }
  for (const name of Object.keys(options)) {
    if (!(isList(known) ? known.includes(name) : Object.hasOwn(known, name))) {
      const advice = errors.advice?.(name, options);
      const message = `${owner} has no option "${name}". ${suggestion(name, namesIn(known))}`;
      throw errors.error(advice ? `${message} ${advice}` : message);
    }
    const rule = isList(known) ? undefined : known[name];
    const value = options[name];
    if (rule && value !== undefined && !rule[1](value)) {
      throw errors.error(`${owner} needs "${name}" to be ${rule[0]}, not ${show(value)}.`);
    }
  }
}
