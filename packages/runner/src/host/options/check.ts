import { isRecord } from '@tapstack/inlined/is-record';
import { nearest, suggestion } from '@tapstack/inlined/nearest';
import { inspect } from '../../platform/originals.js';
import { RunnerError } from '../../problems/errors.js';
import { COVERAGE_REPORTERS } from '../coverage/options.js';
import { adviceFor } from './foreign-names.js';
import type { RunOptions, SharedOptions } from './types.js';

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
const path: Rule = ['a path', isText];
const wholeNumber: Rule = [
  'a whole number from 0',
  (value) => Number.isSafeInteger(value) && Number(value) >= 0,
];
const threshold: Rule = [
  'a percentage from 0 to 100, or a negative whole number for how many may be left',
  (value) => typeof value === 'number' && value <= 100 && (value >= 0 || Number.isInteger(value)),
];
const ENVIRONMENTS = ['node', 'jsdom', 'happy-dom'];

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

const sharedRules = {
  files: texts,
  exclude: texts,
  isolate: [
    '"process", "modules" or a list of globs',
    (value) => value === 'process' || value === 'modules' || isTexts(value),
    ['process', 'modules'],
  ],
  environment: [
    '"node", "jsdom" or "happy-dom", or an object with such a name and options',
    (value) =>
      isRecord(value)
        ? ENVIRONMENTS.includes(value.name as string) &&
          isRecord(value.options ?? {}) &&
          Object.keys(value).every((key) => key === 'name' || key === 'options')
        : ENVIRONMENTS.includes(value as string),
    ENVIRONMENTS,
  ],
  env: [
    'an object of strings',
    (value) => isRecord(value) && Object.values(value).every((text) => typeof text === 'string'),
  ],
  timeout: ['a number of milliseconds above 0', (value) => Number.isFinite(value) && Number(value) > 0],
  retry: wholeNumber,
  checks: oneOf('required', 'optional'),
  leaks: oneOf('fail', 'warn', 'off'),
  allowLeaks: texts,
  preload: texts,
  shared: texts,
  startup: step,
  shutdown: step,
} satisfies Record<keyof SharedOptions, Rule>;

/** The names of the options that a project may set. */
export const SHARED_OPTIONS = Object.keys(sharedRules) as (keyof SharedOptions)[];

/** The options that a config file and `run` have in common. */
export const commonRules = {
  ...sharedRules,
  projects: [
    'a list of objects',
    (value) => Array.isArray(value) && value.length > 0 && value.every(isRecord),
  ],
  project: texts,
  grep: ['a regular expression (put \\ before a bracket that is meant as text)', isPattern],
  tags: texts,
  unit: flag,
  integration: flag,
  failed: flag,
  changed: ['true, false, or a branch or commit', (value) => typeof value === 'boolean' || isText(value)],
  related: texts,
  shard: ['a part and the number of parts, such as "2/5"', (value) => readShard(value) !== undefined],
  times: path,
  passWithNoTests: flag,
  cache: flag,
  cacheDir: path,
  why: flag,
  jobs: count,
  bail: flag,
  shuffle: flag,
  seed: ['a whole number', Number.isSafeInteger],
  strict: flag,
  ci: flag,
  timeoutScale: ['a number above 0', (value) => typeof value === 'number' && value > 0],
  update: flag,
  coverage: ['true, false or an object', (value) => typeof value === 'boolean' || isRecord(value)],
  profile: ['true, false or a folder', (value) => typeof value === 'boolean' || isText(value)],
} satisfies Record<Exclude<keyof RunOptions, 'root' | 'reporters' | 'signal'>, Rule>;

export const coverageRules: Record<string, Rule> = {
  include: texts,
  exclude: texts,
  ignore: [
    'a list of regular expressions, as strings',
    (value) => isTexts(value) && (value as string[]).every(isPattern),
  ],
  all: flag,
  folder: path,
  reporters: [
    `a list of ${COVERAGE_REPORTERS.map((name) => `"${name}"`).join(', ')}`,
    (value) => Array.isArray(value) && value.every((name) => COVERAGE_REPORTERS.includes(name)),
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
export function checkRecord(where: string, given: unknown, rules: Record<string, Rule>, prefix = ''): void {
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
        `${where} has no option "${prefix}${key}". ${adviceFor(key, rules) ?? suggestion(key, Object.keys(rules))}`,
      );
    }
    checkValue(`In ${where}, "${prefix}${key}"`, value, rule);
  }
}

export function checkCoverage(where: string, coverage: unknown, rules: Record<string, Rule>): void {
  if (!isRecord(coverage)) return;
  checkRecord(where, coverage, rules, 'coverage.');
  const measures = { lines: threshold, branches: threshold, functions: threshold, statements: threshold };
  const paths: Rule = [
    'a list of objects, each with a path',
    (value) => Array.isArray(value) && value.every((part) => isRecord(part) && isText(part.path)),
  ];
  const thresholds = (coverage.thresholds ?? {}) as { paths?: unknown[] };
  checkRecord(where, thresholds, { ...measures, paths }, 'coverage.thresholds.');
  for (const [at, part] of (thresholds.paths ?? []).entries()) {
    checkRecord(
      where,
      part,
      { ...measures, path, perFile: flag, separate: flag },
      `coverage.thresholds.paths[${at}].`,
    );
  }
}

/** Checks those of `projects` that are objects. */
export function checkProjects(where: string, projects: readonly unknown[] = []): void {
  const names = new Set<unknown>();
  for (const [at, project] of projects.entries()) {
    if (!isRecord(project)) continue;
    checkRecord(where, project, { name: ['a name', isText], root: path, ...sharedRules }, `projects[${at}].`);
    if (project.name === undefined)
      throw new RunnerError('BAD_OPTION', `In ${where}, "projects[${at}]" needs a name.`);
    if (names.has(project.name)) {
      throw new RunnerError(
        'BAD_OPTION',
        `In ${where}, two projects are named "${project.name}". Rename one.`,
      );
    }
    names.add(project.name);
  }
}

export function checkRunOptions(options: RunOptions): void {
  const isReporter = (value: unknown): boolean => isRecord(value) && typeof value.report === 'function';
  checkRecord('run()', options, {
    ...commonRules,
    root: path,
    reporters: [
      'a list of objects with a report method',
      (value) => Array.isArray(value) && value.every(isReporter),
    ],
    signal: ['an AbortSignal', (value) => value instanceof AbortSignal],
  });
  checkCoverage('run()', options.coverage, coverageRules);
  checkProjects('run()', options.projects);
}
