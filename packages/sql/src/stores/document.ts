// A row as a document of saved constants, format 1: JSON in which `{ "$tag": … }` stands for what JSON lacks.
import { isDate, isUint8Array } from 'node:util/types';
import { isRecord } from '@tapstack/inlined/is-record';
import { badInput } from '../errors.js';

const TAGS = new Map<string, (body: never) => unknown>([
  ['$bigint', BigInt],
  ['$number', Number],
  ['$date', (text: string) => new Date(text)],
  ['$buffer', (text: string) => Buffer.from(text, 'base64')],
  ['$bytes', (text: string) => Buffer.from(text, 'base64')],
  ['$object', (object: object) => mapValues(object, fromJson)],
]);
const UNSUPPORTED_TAGS = ['$set', '$map', '$undefined'];

function mapValues(object: object, convert: (value: unknown) => unknown): object {
  return Object.fromEntries(Object.entries(object).map(([key, value]) => [key, convert(value)]));
}

function tagOf(object: object): string | undefined {
  const [key = '', ...others] = Object.keys(object);
  return others.length === 0 && (TAGS.has(key) || UNSUPPORTED_TAGS.includes(key)) ? key : undefined;
}

/** A column's value as the document holds it. */
export function toJson(value: unknown): unknown {
  if (typeof value === 'bigint') return { $bigint: String(value) };
  if (isDate(value)) return { $date: value.toJSON() };
  if (isUint8Array(value)) return { $buffer: Buffer.from(value).toString('base64') };
  if (Array.isArray(value)) return value.map(toJson);
  if (!isRecord(value)) return value;
  return tagOf(value) ? { $object: mapValues(value, toJson) } : mapValues(value, toJson);
}

/** The value that a part of the document stands for. */
export function fromJson(json: unknown): unknown {
  if (Array.isArray(json)) return json.map(fromJson);
  if (!isRecord(json)) return json;
  const tag = tagOf(json);
  if (!tag) return mapValues(json, fromJson);
  const revive = TAGS.get(tag);
  if (revive) return revive(json[tag] as never);
  throw badInput(`A column can't hold a value of the kind "${tag.slice(1)}". Save plain data.`);
}
