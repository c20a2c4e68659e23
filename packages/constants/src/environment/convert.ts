import type { Cell } from '../cell.js';
import { type Shape, shapeOf } from '../held.js';
import { toBigint, toBoolean, toBytes, toDate, toNumber } from '../scalars.js';
import { refusal } from '../validate.js';

function toJson<T>(text: string, shape: Shape, convert: (json: T) => unknown = (json) => json): unknown {
  try {
    const json = JSON.parse(text);
    return shapeOf(json) === shape ? convert(json) : undefined;
  } catch {
    return undefined;
  }
}

const JSON_ARRAY = 'a JSON array, such as ["a", "b"]';
const JSON_OBJECT = 'a JSON object, such as {"a": 1}';

const READERS: Partial<Record<Shape, [wanted: string, read: (text: string) => unknown]>> = {
  boolean: ['one of true, false, 1, 0, yes, no, on and off', toBoolean],
  number: ['a number such as 25 or 1.5, with no unit or separator, that can be held exactly', toNumber],
  bigint: ['a whole number', toBigint],
  date: ['a date such as 2030-01-31, or a time with its zone such as 2030-01-31T09:00Z', toDate],
  bytes: ['base64', toBytes],
  array: [JSON_ARRAY, (text) => toJson(text, 'array')],
  object: [JSON_OBJECT, (text) => toJson(text, 'object')],
  set: [JSON_ARRAY, (text) => toJson<unknown[]>(text, 'array', (json) => new Set(json))],
  map: [JSON_OBJECT, (text) => toJson<object>(text, 'object', (json) => new Map(Object.entries(json)))],
};

/** A variable's text as a value of the default's type. Text stays as it is for any other default. */
export function convert({ definition }: Cell, text: string): unknown {
  const reader = READERS[shapeOf(definition.value)];
  if (!reader) return text;
  const [wanted, read] = reader;
  const value = read(text.trim());
  if (value === undefined) throw refusal(definition, text, `it must be ${wanted}`);
  return Buffer.isBuffer(value) && !Buffer.isBuffer(definition.value) ? new Uint8Array(value) : value;
}
