import { checkOptions as checkKnown, type OptionRule } from '@tapstack/inlined/check-options';
import { inspect, types } from '../platform/originals.js';
import { RunnerError } from '../problems/errors.js';
import type { Step } from './slot.js';
import type { TestOptions } from './types.js';

const expectations: Record<keyof TestOptions, OptionRule> = {
  timeout: ['a number of milliseconds above 0', (value) => typeof value === 'number' && value > 0],
  tags: [
    'a list of strings',
    (value) => Array.isArray(value) && value.every((tag) => typeof tag === 'string'),
  ],
  checks: ['"required" or "optional"', (value) => value === 'required' || value === 'optional'],
  skip: ['true, false or a reason', (value) => typeof value === 'boolean' || typeof value === 'string'],
  retry: ['a whole number, 0 or more', (value) => Number.isInteger(value) && Number(value) >= 0],
  concurrent: ['true or false', (value) => typeof value === 'boolean'],
  leaks: ['"fail", "warn" or "off"', (value) => value === 'fail' || value === 'warn' || value === 'off'],
};

export function badDeclaration(message: string): RunnerError {
  return new RunnerError('BAD_DECLARATION', message);
}

export function checkOptions(subject: string, options: unknown): TestOptions {
  if (typeof options !== 'object' || options === null) {
    throw badDeclaration(
      `${subject} takes its options as an object, such as { timeout: 20_000 }, not ${inspect(options)}.`,
    );
  }
  checkKnown(subject, options, expectations, { error: badDeclaration, show: inspect });
  return options;
}

export function checkStep(subject: string, step: unknown): Step {
  if (typeof step !== 'function') {
    throw badDeclaration(`${subject} needs a function to run, not ${inspect(step, { depth: 0 })}.`);
  }
  // Calling one runs none of its code.
  if (types.isGeneratorFunction(step)) {
    throw badDeclaration(`${subject} can't run a generator. Use a plain or an async function.`);
  }
  return step as Step;
}

/** Reads `(name, body)` or `(name, options, body)`. */
export function readArguments(
  word: 'test' | 'describe',
  args: unknown[],
  needsBody: boolean,
): { name: string; options: TestOptions; body: Step | undefined } {
  const [name, second, third] = args;
  if (typeof name !== 'string' || name === '') {
    throw badDeclaration(`${word}() needs a name as its first argument, not ${inspect(name, { depth: 0 })}.`);
  }
  const subject = `${word}("${name}")`;
  if (typeof second === 'function' && third !== undefined) {
    throw badDeclaration(`${subject} takes its options before the function: ${word}(name, { timeout }, fn).`);
  }
  const hasOptions = third !== undefined || (typeof second === 'object' && second !== null);
  const options = hasOptions ? checkOptions(subject, second ?? {}) : {};
  const body = hasOptions ? third : second;
  if (body !== undefined) return { name, options, body: checkStep(subject, body) };
  if (needsBody)
    throw badDeclaration(`${subject} has no function. Give it one, or write ${word}.todo(name).`);
  return { name, options, body };
}
