import type { Detail } from '@tapstack/contracts';
import { types } from '../builtins.js';
import { equal, isLike } from '../equality/equal.js';
import { explain } from '../explain/explain.js';
import { AWAIT_HINT } from '../explain/hints.js';
import { asRecord, explainRows } from '../explain/table.js';
import { demand, demandTolerance, isNear } from '../match.js';
import { brief } from '../print/brief.js';
import { show, showBlock } from '../print/show.js';
import { counted } from '../print/text.js';
import { isObject } from '../values/marks.js';
import type { Rule } from './rule.js';

type Ordered = number | bigint | Date;

/** The detail of a failure that has no second value to set beside the found one. */
export function against(wanted: string, found: unknown, hint?: string): Detail {
  const detail: Detail = { wanted, found: showBlock(found) };
  const hinted = types.isPromise(found) ? AWAIT_HINT : hint;
  if (hinted) detail.hint = hinted;
  return detail;
}

function isNumeric(value: unknown): value is number | bigint {
  return typeof value === 'number' || typeof value === 'bigint';
}

function ordering(word: string, holds: (found: Ordered, limit: Ordered) => boolean): Rule {
  return {
    arity: 2,
    demand: (_: unknown, limit: unknown) =>
      demand(
        (isNumeric(limit) || types.isDate(limit)) && !Number.isNaN(Number(limit)),
        `${word} needs a number, a bigint or a date as its limit`,
        limit,
      ),
    holds: (found: Ordered, limit: Ordered) =>
      (isNumeric(limit) ? isNumeric(found) : types.isDate(found)) && holds(found, limit),
    name: (found: unknown, limit: unknown) => `${brief(found)} is ${word} ${brief(limit)}`,
    why: (found: unknown, limit: unknown) => against(`${word} ${show(limit)}`, found),
  };
}

const records = (rows: unknown[]): unknown[] => Array.from(rows, asRecord);

export const valueRules = {
  ok: {
    arity: 1,
    holds: (found: unknown) => Boolean(found) && !(isObject(found) && types.isPromise(found)),
    name: (found: unknown) => (found === true ? 'The value is true' : `${brief(found)} is truthy`),
    why: (found: unknown) => against('a truthy value', found),
  },
  notOk: {
    arity: 1,
    holds: (found: unknown) => !found,
    name: (found: unknown) => (found === false ? 'The value is false' : `${brief(found)} is falsy`),
    why: (found: unknown) => against('a falsy value', found),
  },
  pass: { arity: 0, holds: () => true, name: () => 'This line is reached', why: () => ({}) },
  fail: { arity: 0, holds: () => false, name: () => 'This line is not reached', why: () => ({}) },
  is: {
    arity: 2,
    holds: equal,
    name: (_: unknown, wanted: unknown) => `The value is ${brief(wanted)}`,
    why: (found: unknown, wanted: unknown) => explain(found, wanted),
  },
  isNot: {
    arity: 2,
    holds: (found: unknown, other: unknown) =>
      !equal(found, other) && (!types.isPromise(found) || types.isPromise(other)),
    name: (_: unknown, other: unknown) => `The value is not ${brief(other)}`,
    why: (found: unknown, other: unknown) => against(`anything but ${show(other, 54)}`, found),
  },
  same: {
    arity: 2,
    holds: Object.is,
    name: (_: unknown, wanted: unknown) => `The value is ${brief(wanted)} itself`,
    why: (found: unknown, wanted: unknown) =>
      equal(found, wanted)
        ? against(
            showBlock(wanted),
            found,
            'They are equal, but not the same object. To allow a copy, use is.',
          )
        : explain(found, wanted),
  },
  like: {
    arity: 2,
    holds: isLike,
    name: (_: unknown, wanted: unknown) => `The value is like ${brief(wanted)}`,
    why: (found: unknown, wanted: unknown) => explain(found, wanted, true),
  },
  near: {
    arity: 3,
    demand: (_: unknown, wanted: unknown, tolerance: unknown) => demandTolerance('near', wanted, tolerance),
    holds: isNear,
    name: (found: unknown, wanted: number, tolerance: number) =>
      `${brief(found)} is within ${tolerance} of ${wanted}`,
    why(found: unknown, wanted: number, tolerance: number) {
      const off = Number.isFinite(found) && Number(Math.abs((found as number) - wanted).toPrecision(6));
      return against(`${wanted} ± ${tolerance}`, found, off ? `It is off by ${off}.` : undefined);
    },
  },
  above: ordering('above', (found, limit) => found > limit),
  below: ordering('below', (found, limit) => found < limit),
  rows: {
    arity: 2,
    demand: (_: unknown, wanted: unknown) =>
      demand(Array.isArray(wanted), 'rows needs a list of wanted rows', wanted),
    holds: (found: unknown, wanted: unknown[]) =>
      Array.isArray(found) && equal(records(found), records(wanted)),
    name: (_: unknown, wanted: unknown[]) => `The table has the wanted ${counted(wanted.length, 'row')}`,
    why: (found: unknown, wanted: unknown[]) =>
      Array.isArray(found)
        ? explainRows(records(found), records(wanted))
        : against(`a list of ${counted(wanted.length, 'row')}`, found),
  },
} satisfies Record<string, Rule>;
