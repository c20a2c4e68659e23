import { isDate } from 'node:util/types';
import type { Bind } from '../../statement/statement.js';
import { decimalText } from '../../values/decimal.js';
import { type Decoder, decodeRow, readBoolean, readJson } from '../../values/decode.js';
import { readTimestamp, timestampText } from '../../values/timestamp.js';
import { readDeclaredType } from './declared-type.js';
import type { Argument, Cell, Shape } from './protocol.js';

/** On a `Date` that was read: its text in the database, where that is not in our spelling. */
const STORED = Symbol.for('tapstack.sql.stored');

export function encode(value: Bind): Cell {
  if (typeof value === 'boolean') return value ? 1n : 0n;
  // The drivers bind every number as a float, which a text column would keep as "1.0".
  if (typeof value === 'number') return Number.isSafeInteger(value) ? BigInt(value) : value;
  if (typeof value === 'bigint') return BigInt.asIntN(64, value) === value ? value : String(value);
  return isDate(value) ? timestampText(value) : value;
}

export function toArgument(value: Bind): Argument {
  const cell = encode(value);
  const stored: string | undefined = isDate(value) ? Reflect.get(value, STORED) : undefined;
  // The Date may have been changed since it was read.
  return stored && encode(readTimestamp(stored) as Date) === cell ? [cell as string, stored] : cell;
}

function readDate(value: unknown): unknown {
  return typeof value === 'string' && /^\d{4}-\d\d-\d\d[ T]/.test(value) ? value.slice(0, 10) : value;
}

function readMoment(value: unknown): unknown {
  const date = readTimestamp(value);
  const ours = !isDate(date) || /^.{10} .{8}\.\d{6}$/.test(value as string);
  return ours ? date : Object.defineProperty(date, STORED, { value });
}

const DECODERS = { boolean: readBoolean, timestamp: readMoment, json: readJson, date: readDate };

export function decoderFor(declared: string | null | undefined): Decoder | undefined {
  const type = readDeclaredType(declared);
  return type?.kind === 'decimal' ? (value) => decimalText(value, type.scale) : type && DECODERS[type.kind];
}

/** Gives a function that cuts flat cells into decoded rows. */
export function rowReader({ types }: Shape): (cells: Cell[], rows?: unknown[][]) => unknown[][] {
  const decoders = types.map(decoderFor);
  const width = types.length;
  return (cells, rows = []) => {
    for (let at = 0; at < cells.length; at += width) {
      const row = cells.slice(at, at + width);
      for (let index = 0; index < width; index++) {
        const cell = row[index];
        // Bytes arrive as a view, which would keep the whole message in memory.
        if (typeof cell === 'object' && cell !== null) row[index] = Buffer.from(cell);
      }
      rows.push(decodeRow(row, decoders));
    }
    return rows;
  };
}
