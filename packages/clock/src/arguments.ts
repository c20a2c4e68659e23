import { checkOptions, type OptionRule } from '@tapstack/inlined/check-options';
import { ClockError } from './errors.js';

/** A date, milliseconds since 1970, or text that `Date.parse` reads. */
export type Moment = Date | number | string;

const FAKEABLE = ['Date', 'setTimeout', 'setInterval', 'performance', 'hrtime'] as const;

/** A part of the platform that a clock can fake. */
export type Fakeable = (typeof FAKEABLE)[number];

export interface ClockOptions {
  /** Where fake time starts. By default it is the real time. */
  now?: Moment;
  /** What to fake. By default, all of it. */
  fake?: readonly Fakeable[];
  /** Time moves by itself: with `true` as fast as real time, and with `'jump'` straight to each next timer. */
  auto?: boolean | 'jump';
}

/** The options, checked and with their defaults. */
export interface Settings {
  start: number | undefined;
  fake: ReadonlySet<Fakeable>;
  auto: boolean | 'jump';
}

const RULES: Record<keyof ClockOptions, OptionRule> = {
  now: ['a valid date, such as new Date("2030-01-01")', (value) => !Number.isNaN(parse(value))],
  fake: [
    `a list of one or more of ${FAKEABLE.join(', ')}`,
    (value) => Array.isArray(value) && value.length > 0 && value.every((name) => FAKEABLE.includes(name)),
  ],
  auto: ['true, false or "jump"', (value) => typeof value === 'boolean' || value === 'jump'],
};

/** By the names that Vitest, Jest and Sinon give these options. */
const ADVICE = new Map([
  ['toFake', 'Name what to fake in { fake: […] }.'],
  ['doNotFake', 'Name what to fake in { fake: […] }.'],
  ['shouldAdvanceTime', 'For time that moves by itself, pass { auto: true }.'],
  ['advanceTimers', 'For time that moves by itself, pass { auto: true }.'],
]);

const invalid = (message: string): ClockError => new ClockError('CLOCK_INVALID_ARGUMENT', message);

function show(value: unknown): string {
  return process.getBuiltinModule('node:util').inspect(value, { depth: 0, maxStringLength: 80 });
}

function parse(moment: unknown): number {
  const readable = moment instanceof Date || typeof moment === 'number' || typeof moment === 'string';
  return readable ? new Date(moment).getTime() : Number.NaN;
}

export function epochOf(moment: Moment): number {
  const epoch = parse(moment);
  if (Number.isNaN(epoch)) throw invalid(`The clock needs ${RULES.now[0]}, but got ${show(moment)}.`);
  return epoch;
}

export function checkDuration(ms: number): void {
  if (Number.isFinite(ms) && ms >= 0) return;
  throw invalid(`clock.advance() needs a number of milliseconds, 0 or more, but got ${show(ms)}.`);
}

export function settingsOf(options: ClockOptions): Settings {
  if (options instanceof Date) throw invalid('The clock takes its date in the options: { now: date }.');
  checkOptions('The clock', options, RULES, {
    error: invalid,
    show,
    advice: (name = '') => ADVICE.get(name),
  });
  const { now, fake = FAKEABLE, auto = false } = options;
  return { start: now === undefined ? undefined : parse(now), fake: new Set(fake), auto };
}
