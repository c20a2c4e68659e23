import { show } from '@tapstack/assert/internal';
import { MockError } from './errors.js';
import { nearest } from './nearest.js';
import { isObject } from './reflection.js';

export function invalid(where: string, wanted: string, found: unknown, advice = ''): MockError {
  const message = `${where} needs ${wanted}, but got ${show(found)}.`;
  return new MockError('MOCK_INVALID_ARGUMENT', advice ? `${message} ${advice}` : message);
}

// Taken early, because a test may patch it.
const { isSafeInteger } = Number;

const isFlag = (value: unknown): boolean => typeof value === 'boolean';

const RULES = {
  sink: [
    'an object with a check method',
    (value: unknown) => isObject(value) && typeof (value as { check?: unknown }).check === 'function',
  ],
  with: ['an object of fields', (value: unknown) => isObject(value) && !Array.isArray(value)],
  construct: ["an array of the constructor's arguments", Array.isArray],
  parameters: [
    'an array of names',
    (value: unknown) => Array.isArray(value) && value.every((name) => typeof name === 'string'),
  ],
  add: ['true or false', isFlag],
  private: ['true or false', isFlag],
  getter: ['true or false', isFlag],
  setter: ['true or false', isFlag],
} as const;

type Option = keyof typeof RULES;

/** A mistyped option would otherwise be ignored, and the test would not mean what it says. */
export function checkOptions(where: string, options: unknown, known: readonly Option[]): void {
  if (options === undefined) return;
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw invalid(where, 'an object of options', options, `Its options are: ${known.join(', ')}.`);
  }
  for (const name of Object.keys(options) as Option[]) {
    if (!known.includes(name)) {
      const fields = known.includes('with') ? ` A field goes in { with: { ${name}: … } }.` : '';
      throw new MockError(
        'MOCK_INVALID_ARGUMENT',
        `${where} has no option "${name}". The nearest is "${nearest(name, known)}".${fields}`,
      );
    }
    const value = (options as Record<Option, unknown>)[name];
    const rule = RULES[name];
    if (value !== undefined && !rule[1](value))
      throw invalid(`The option "${name}" of ${where}`, rule[0], value);
  }
}

export function checkName(where: string, name: unknown): void {
  if (name !== undefined && (typeof name !== 'string' || name === '')) {
    throw invalid(where, 'a name as its first argument', name, 'Options come second.');
  }
}

export function checkCount(where: string, count: unknown, least: number, advice = ''): void {
  if (!isSafeInteger(count) || (count as number) < least) {
    throw invalid(where, `a whole number from ${least} up`, count, advice);
  }
}
