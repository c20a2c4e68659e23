import { isDate } from 'node:util/types';
import type { Bind } from '../../statement/statement.js';
import { type Decoder, readBoolean, readInteger } from '../../values/decode.js';
import { readTimestamp, timestampText } from '../../values/timestamp.js';
import type { Field, Mysql2 } from './mysql2.js';

const TYPE = { TINY: 1, FLOAT: 4, TIMESTAMP: 7, LONGLONG: 8, DATETIME: 12 };

/** Undoes the noise that a four-byte float gains as a double: 0.1, not 0.10000000149. */
function readFloat(value: number): number {
  for (let digits = 6; digits < 10; digits++) {
    const short = Number(value.toPrecision(digits));
    if (Math.fround(short) === value) return short;
  }
  return value;
}

export function decoderFor({ columnType, columnLength }: Field): Decoder | undefined {
  if (columnType === TYPE.LONGLONG) return readInteger;
  if (columnType === TYPE.DATETIME || columnType === TYPE.TIMESTAMP) return readTimestamp;
  if (columnType === TYPE.FLOAT) return readFloat;
  return columnType === TYPE.TINY && columnLength === 1 ? readBoolean : undefined;
}

export function encode(value: Bind, { TypedParameter }: Mysql2): unknown {
  if (isDate(value)) return timestampText(value);
  // Otherwise a number travels as a double and a bigint as text, and sums with either lose digits.
  const whole = typeof value === 'bigint' ? BigInt.asIntN(64, value) === value : Number.isSafeInteger(value);
  return whole ? TypedParameter.LONGLONG(value as number | bigint) : value;
}
