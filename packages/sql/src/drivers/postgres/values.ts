import { isDate } from 'node:util/types';
import type { Bind } from '../../statement/statement.js';
import { type Decoder, readInteger } from '../../values/decode.js';
import { readTimestamp, timestampText } from '../../values/timestamp.js';
import type { Pg } from './pg.js';

type Read = (text: string) => unknown;

const TEXT_ARRAY = 1009;

/** The type's id in pg_type, the id of its array type, and how to read one. Other types stay text. */
const TYPES: [number, number, Read][] = [
  [16, 1000, (text) => text === 't'],
  [17, 1001, (text) => Buffer.from(text.slice(2), 'hex')],
  [20, 1016, readInteger],
  [21, 1005, Number],
  [23, 1007, Number],
  [26, 1028, Number],
  [700, 1021, Number],
  [701, 1022, Number],
  [114, 199, (text) => JSON.parse(text)],
  [3802, 3807, (text) => JSON.parse(text)],
  [1114, 1115, readTimestamp],
  [1184, 1185, readTimestamp],
];

/** Arrays of name, text, char, varchar, date, time, numeric and uuid. */
const ARRAYS_OF_TEXT = [1003, TEXT_ARRAY, 1014, 1015, 1182, 1183, 1231, 2951];

export function createDecoders(pg: Pg): Map<number, Decoder> {
  const split = pg.types.getTypeParser(TEXT_ARRAY);
  const decoders = new Map<number, Decoder>(ARRAYS_OF_TEXT.map((id) => [id, split]));
  for (const [id, arrayId, read] of TYPES) {
    const readItem = (item: unknown): unknown =>
      Array.isArray(item) ? item.map(readItem) : item === null ? null : read(item as string);
    decoders.set(id, read).set(arrayId, (text: string) => readItem(split(text)));
  }
  return decoders;
}

export function encode(value: Bind): unknown {
  if (typeof value !== 'object') return Object.is(value, -0) ? '0' : String(value);
  return isDate(value) ? `${timestampText(value)}+00` : value;
}
