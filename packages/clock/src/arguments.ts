import { ClockError } from './errors.js';

/** A date, milliseconds since 1970, or text that `Date.parse` reads. */
export type Moment = Date | number | string;

function refuse(wanted: string, value: unknown): never {
  const found = process.getBuiltinModule('node:util').inspect(value, { depth: 0, maxStringLength: 80 });
  throw new ClockError('CLOCK_INVALID_ARGUMENT', `${wanted}, but got ${found}.`);
}

export function epochOf(moment: Moment): number {
  const readable = moment instanceof Date || typeof moment === 'number' || typeof moment === 'string';
  const epoch = readable ? new Date(moment).getTime() : Number.NaN;
  if (Number.isNaN(epoch)) refuse('The clock needs a valid date, such as new Date("2030-01-01")', moment);
  return epoch;
}

export function checkDuration(ms: number): void {
  if (!Number.isFinite(ms) || ms < 0) refuse('clock.advance() needs a number of milliseconds, 0 or more', ms);
}

/** The start that the options ask for, if any. */
export function startOf(options: { now?: Moment }): number | undefined {
  const isObject = typeof options === 'object' && options !== null && !(options instanceof Date);
  if (!isObject || Object.keys(options).some((key) => key !== 'now')) {
    refuse('The options of a clock are { now }', options);
  }
  return options.now === undefined ? undefined : epochOf(options.now);
}
