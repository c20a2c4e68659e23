import type { Check } from '@tapstack/contracts';
import { type Callee, captureInto } from './site.js';

const BRAND = Symbol.for('tapstack.assert.AssertionError');

/** What a failed check throws where there is no sink. Its message holds the whole explanation. */
export class AssertionError extends Error {
  declare readonly code: 'ERR_ASSERTION';
  /** The checks that failed. */
  declare readonly checks: readonly Check[];

  constructor(message: string, checks: readonly Check[] = []) {
    super(message);
    // Hidden, or runners would print them after a message that already says it all.
    Object.defineProperties(this, {
      name: { value: 'AssertionError', writable: true, configurable: true },
      code: { value: 'ERR_ASSERTION', writable: true, configurable: true },
      checks: { value: checks },
      // For an error of this name, Jest and uvu would otherwise add a diff of undefined against undefined.
      operator: { value: 'fail' },
      actual: { value: checks[0]?.detail?.found ?? 'failed' },
      expected: { value: checks[0]?.detail?.wanted ?? 'passed' },
      showDiff: { value: false },
      [BRAND]: { value: true },
    });
  }
}

// So that `instanceof` also knows the errors of this package's other build.
Object.defineProperty(AssertionError, Symbol.hasInstance, {
  value(this: unknown, value: unknown): boolean {
    if (this !== AssertionError) return Function.prototype[Symbol.hasInstance].call(this, value);
    return typeof value === 'object' && value !== null && BRAND in value;
  },
});

function labelled(label: string, text: string | undefined): string[] {
  return text === undefined ? [] : [label + text.replaceAll('\n', `\n${' '.repeat(label.length)}`)];
}

function describe({ message, detail = {} }: Check, withPlace: boolean): string {
  const { path, diff, wanted, found, hint, stack, place } = detail;
  const values = diff
    ? ['- wanted  + found', '', diff]
    : [...labelled('wanted: ', wanted), ...labelled('found:  ', found)];
  const blocks = [
    message,
    [...labelled('First difference at ', path), ...values].join('\n'),
    hint,
    // Runners take any line of a message that starts with "at" for a frame of the error itself.
    stack?.replace(/^(\s+)at /gm, '$1from '),
    withPlace && place && `See ${place}`,
  ];
  return blocks.filter(Boolean).join('\n\n');
}

export function describeFailures(failed: readonly Check[], withPlaces: boolean): string {
  const heading = failed.length > 1 ? [`${failed.length} checks failed`] : [];
  return `${[...heading, ...failed.map((check) => describe(check, withPlaces))].join('\n\n')}\n`;
}

/** The error for these failed checks, with a stack that starts above the call of `above`. */
export function failureError(failed: readonly Check[], above: Callee): AssertionError {
  return captureInto(new AssertionError(describeFailures(failed, true), failed), above);
}
