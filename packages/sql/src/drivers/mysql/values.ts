import { isDate } from 'node:util/types';
import type { Bind } from '../../statement/statement.js';
import { type Decoder, readBoolean, readInteger, readJson } from '../../values/decode.js';
import { readTimestamp, timestampText } from '../../values/timestamp.js';
import type { Field, Mysql2 } from './mysql2.js';

const TYPE = { TINY: 1, FLOAT: 4, TIMESTAMP: 7, LONGLONG: 8, DATETIME: 12, JSON: 245 };

/** Undoes the noise that a four-byte float gains as a double: 0.1, not 0.10000000149. */
function readFloat(value: number): number {
  for (let digits = 6; digits < 10; digits++) {
    const short = Number(value.toPrecision(digits));
    if (Math.fround(short) === value) return short;
  }
  return value;
}

export function decoderFor({ columnType, columnLength, extendedFormat }: Field): Decoder | undefined {
  if (columnType === TYPE.JSON || extendedFormat === 'json') return readJson;
  if (columnType === TYPE.LONGLONG) return readInteger;
  if (columnType === TYPE.DATETIME || columnType === TYPE.TIMESTAMP) return readTimestamp;
  if (columnType === TYPE.FLOAT) return readFloat;
  return columnType === TYPE.TINY && columnLength === 1 ? readBoolean : undefined;
}

/** The type in which a value travels. */
export function wireType(value: Bind): 'null' | 'integer' | 'double' | 'boolean' | 'text' | 'bytes' {
  if (value === null) return 'null';
  if (typeof value === 'number') return Number.isSafeInteger(value) ? 'integer' : 'double';
  if (typeof value === 'bigint') return BigInt.asIntN(64, value) === value ? 'integer' : 'text';
  if (typeof value === 'boolean') return 'boolean';
  return typeof value === 'string' || isDate(value) ? 'text' : 'bytes';
}

export function encode(value: Bind, { TypedParameter }: Mysql2): unknown {
  if (isDate(value)) return timestampText(value);
  // Otherwise a number travels as a double and a bigint as text, and sums with either lose digits.
  return wireType(value) === 'integer' ? TypedParameter.LONGLONG(value as number | bigint) : value;
}
