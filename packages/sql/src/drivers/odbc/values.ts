import { isDate } from 'node:util/types';
import { SqlError } from '../../errors.js';
import type { Bind } from '../../statement/statement.js';
import { DOUBLE_DIGITS, decimalText } from '../../values/decimal.js';
import { type Decoder, readInteger } from '../../values/decode.js';
import { readTimestamp, timestampText } from '../../values/timestamp.js';
import type { Cell, OdbcColumn } from './protocol.js';

/** The package takes no `Date`, and wraps a large integer around. */
export function encode(value: Bind): Cell {
  if (isDate(value)) return timestampText(value);
  if (typeof value === 'bigint') return BigInt.asIntN(64, value) === value ? value : String(value);
  return typeof value === 'number' && Math.abs(value) === 2 ** 63 ? String(BigInt(value)) : value;
}

export const isDecimal = ({ dataTypeName }: OdbcColumn): boolean =>
  /^SQL_(?:DECIMAL|NUMERIC)$/.test(dataTypeName);

function inexact({ name }: OdbcColumn, why: string): SqlError {
  return new SqlError(
    'SQL_INEXACT_RESULT',
    `The statement has run, but ODBC can't give its column "${name}" exactly: ${why}. Cast it to text, or read it with a plain select.`,
  );
}

/** The package reads a decimal as a double, through a buffer that has no room for both a sign and a point. */
function decimalDecoder(column: OdbcColumn): Decoder {
  const { columnSize, decimalDigits: scale } = column;
  return (value: number) => {
    const cut = scale > 0 && value < 0 && Math.max(-value, 1) >= 10 ** (columnSize - scale - 1);
    if (cut || Math.abs(value) >= 10 ** (DOUBLE_DIGITS - scale))
      throw inexact(column, `${value} has lost its last digits`);
    // Drivers give the scale 0 where it is open, as in an average.
    return decimalText(value, scale === 0 && !Number.isInteger(value) ? undefined : scale);
  };
}

/** The package trusts a column's size, though a driver may give a longer value. */
function sizeChecker(column: OdbcColumn, most: number): Decoder | undefined {
  if (column.columnSize === 0) return undefined;
  return (value: string | Uint8Array) => {
    if (value.length * 3 <= most || Buffer.byteLength(value) <= most) return value;
    throw inexact(column, 'the driver has cut it short');
  };
}

/** Decodes by the type that ODBC reports, and refuses a value that has lost something on the way. */
export function plainDecoder(column: OdbcColumn): Decoder | undefined {
  if (isDecimal(column)) return decimalDecoder(column);
  switch (column.dataTypeName) {
    case 'SQL_BIGINT':
      return readInteger;
    case 'SQL_BIT':
      return (value: string) => value === '1';
    case 'SQL_TYPE_TIMESTAMP':
      return readTimestamp;
    case 'SQL_BINARY':
    case 'SQL_VARBINARY':
      return sizeChecker(column, column.columnSize);
    default:
      return undefined;
  }
}

/** For a driver that reports a size for text and doesn't keep to it. */
export const textChecker = (column: OdbcColumn): Decoder | undefined =>
  column.dataTypeName === 'SQL_VARCHAR' ? sizeChecker(column, column.columnSize * 4 - 1) : undefined;
