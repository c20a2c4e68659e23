import { show } from '@tapstack/assert/internal';
import { checkOptions as checkKnownOptions, type OptionRule } from '@tapstack/inlined/check-options';
import { MockError } from './errors.js';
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

/** A function that refuses any options but these, and a value of the wrong kind. */
export function optionsChecker(where: string, ...names: (keyof typeof RULES)[]): (options: unknown) => void {
  const known: Record<string, OptionRule> = Object.fromEntries(names.map((name) => [name, RULES[name]]));
  const errors = {
    error: (message: string) => new MockError('MOCK_INVALID_ARGUMENT', message),
    show,
    advice: (name: string | undefined) =>
      name && 'with' in known ? `A field goes in { with: { ${name}: … } }.` : undefined,
  };
  return (options) => {
    if (options !== undefined) checkKnownOptions(where, options, known, errors);
  };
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
