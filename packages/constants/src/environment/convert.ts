import type { Cell } from '../cell.js';
import { hasUnknownType } from '../definitions.js';
import { type Shape, shapeOf } from '../held.js';
import { DATE_FORMS, toBigint, toBoolean, toBytes, toDate, toNumber } from '../scalars.js';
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
  date: [DATE_FORMS, toDate],
  bytes: ['base64', toBytes],
  array: [JSON_ARRAY, (text) => toJson(text, 'array')],
  object: [JSON_OBJECT, (text) => toJson(text, 'object')],
  set: [JSON_ARRAY, (text) => toJson<unknown[]>(text, 'array', (json) => new Set(json))],
  map: [JSON_OBJECT, (text) => toJson<object>(text, 'object', (json) => new Map(Object.entries(json)))],
};

/** Not bytes: nearly any word is base64. */
const TRIED_FOR_SCHEMA: Shape[] = ['number', 'boolean', 'bigint', 'date', 'array', 'object', 'set', 'map'];

/**
 * What a variable's text may mean: a value of the default's type, or the text itself for any other default. Where
 * only a schema knows the type, it is the text, and then each value that the text spells.
 */
export function readingsOf({ definition }: Cell, text: string): unknown[] {
  if (hasUnknownType(definition)) {
    const values = TRIED_FOR_SCHEMA.map((shape) => READERS[shape]?.[1](text.trim()));
    return [text, ...values.filter((value) => value !== undefined)];
  }
  const reader = READERS[shapeOf(definition.value)];
  if (!reader) return [text];
  const [wanted, read] = reader;
  const value = read(text.trim());
  if (value === undefined) throw refusal(definition, text, `it must be ${wanted}`);
  return [Buffer.isBuffer(value) && !Buffer.isBuffer(definition.value) ? new Uint8Array(value) : value];
}
