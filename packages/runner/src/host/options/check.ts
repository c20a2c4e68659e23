import { isRecord } from '../../platform/is-record.js';
import { nearest, suggestion } from '../../platform/nearest.js';
import { inspect } from '../../platform/originals.js';
import { RunnerError } from '../../problems/errors.js';
import type { RunOptions } from './types.js';

/** What a value has to be, in words, and the test of it. */
export type Rule = [wanted: string, fits: (value: unknown) => boolean, words?: readonly string[]];

const isText = (value: unknown): value is string => typeof value === 'string' && value !== '';
const isTexts = (value: unknown): boolean => Array.isArray(value) && value.every(isText);

export const flag: Rule = ['true or false', (value) => typeof value === 'boolean'];
export const texts: Rule = ['a list of strings', isTexts];
export const count: Rule = [
  'a whole number above 0',
  (value) => Number.isInteger(value) && Number(value) > 0,
];
const step: Rule = ['a function', (value) => typeof value === 'function'];
const percent: Rule = [
  'a percentage from 0 to 100',
  (value) => typeof value === 'number' && value >= 0 && value <= 100,
];

export function oneOf(...values: (string | number)[]): Rule {
  const shown = values.map((value) => JSON.stringify(value));
  const wanted = `${shown.slice(0, -1).join(', ')} or ${shown.at(-1)}`;
  return [wanted, (value) => values.includes(value as string), values.map(String)];
}

export function readShard(text: unknown): { index: number; total: number } | undefined {
  const [index = 0, total = 0] = /^(\d{1,6})\/(\d{1,6})$/.exec(String(text))?.slice(1).map(Number) ?? [];
  return index >= 1 && index <= total ? { index, total } : undefined;
}

function isPattern(value: unknown): boolean {
  try {
    return value instanceof RegExp || (isText(value) && new RegExp(value) !== undefined);
  } catch {
    return false;
  }
}

/** The options that a config file and `run` have in common. */
export const commonRules = {
  files: texts,
  exclude: texts,
  grep: ['a regular expression (put \\ before a bracket that is meant as text)', isPattern],
  tags: texts,
  unit: flag,
  integration: flag,
  failed: flag,
  shard: ['a part and the number of parts, such as "2/5"', (value) => readShard(value) !== undefined],
  jobs: count,
  isolate: [
    '"process", "modules" or a list of globs',
    (value) => value === 'process' || value === 'modules' || isTexts(value),
    ['process', 'modules'],
  ],
  bail: flag,
  timeoutScale: ['a number above 0', (value) => typeof value === 'number' && value > 0],
  leaks: oneOf('fail', 'warn', 'off'),
  update: flag,
  coverage: ['true, false or an object', (value) => typeof value === 'boolean' || isRecord(value)],
  profile: ['true, false or a folder', (value) => typeof value === 'boolean' || isText(value)],
  preload: texts,
  shared: texts,
  startup: step,
  shutdown: step,
} satisfies Partial<Record<keyof RunOptions, Rule>>;

export const coverageRules: Record<string, Rule> = {
  include: texts,
  exclude: texts,
  folder: ['a path', isText],
  reporters: [
    'a list of "text", "lcov" and "html"',
    (value) => Array.isArray(value) && value.every((name) => ['text', 'lcov', 'html'].includes(name)),
  ],
  thresholds: ['an object', isRecord],
};

export function checkValue(subject: string, value: unknown, [wanted, fits, words]: Rule): void {
  if (value === undefined || fits(value)) return;
  const near = typeof value === 'string' && words ? nearest(value, words) : undefined;
  const advice = near && near !== value ? ` Did you mean "${near}"?` : '';
  throw new RunnerError(
    'BAD_OPTION',
    `${subject} must be ${wanted}, not ${inspect(value, { depth: 1 })}.${advice}`,
  );
}

/** `where` names the place that the options come from, such as a config file. */
export function checkRecord(where: string, given: unknown, rules: Record<string, Rule>, path = ''): void {
  if (!isRecord(given)) {
    throw new RunnerError(
      'BAD_OPTION',
      `${where} must give an object of options, not ${inspect(given, { depth: 0 })}.`,
    );
  }
  for (const [key, value] of Object.entries(given)) {
    const rule = Object.hasOwn(rules, key) ? rules[key] : undefined;
    if (!rule) {
      throw new RunnerError(
        'BAD_OPTION',
        `${where} has no option "${path}${key}". ${suggestion(key, Object.keys(rules))}`,
      );
    }
    checkValue(`In ${where}, "${path}${key}"`, value, rule);
  }
}

export function checkCoverage(where: string, coverage: unknown, rules: Record<string, Rule>): void {
  if (!isRecord(coverage)) return;
  checkRecord(where, coverage, rules, 'coverage.');
  const thresholds = { lines: percent, branches: percent, functions: percent };
  checkRecord(where, coverage.thresholds ?? {}, thresholds, 'coverage.thresholds.');
}

export function checkRunOptions(options: RunOptions): void {
  const isReporter = (value: unknown): boolean => isRecord(value) && typeof value.report === 'function';
  checkRecord('run()', options, {
    ...commonRules,
    root: ['a path', isText],
    reporters: [
      'a list of objects with a report method',
      (value) => Array.isArray(value) && value.every(isReporter),
    ],
    signal: ['an AbortSignal', (value) => value instanceof AbortSignal],
  });
  checkCoverage('run()', options.coverage, coverageRules);
}
