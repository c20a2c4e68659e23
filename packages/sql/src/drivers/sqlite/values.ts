import { isDate } from 'node:util/types';
import type { Bind } from '../../statement/statement.js';
import { decimalText } from '../../values/decimal.js';
import { type Decoder, decodeRow, readBoolean, readJson } from '../../values/decode.js';
import { readTimestamp, timestampText } from '../../values/timestamp.js';
import type { Cell, Shape } from './protocol.js';

export function encode(value: Bind): Cell {
  if (typeof value === 'boolean') return value ? 1n : 0n;
  // The drivers bind every number as a float, which a text column would keep as "1.0".
  if (typeof value === 'number') return Number.isSafeInteger(value) ? BigInt(value) : value;
  if (typeof value === 'bigint') return BigInt.asIntN(64, value) === value ? value : String(value);
  return isDate(value) ? timestampText(value) : value;
}

function readDate(value: unknown): unknown {
  return typeof value === 'string' && /^\d{4}-\d\d-\d\d[ T]/.test(value) ? value.slice(0, 10) : value;
}

/** SQLite has five kinds of value; the rest is known from the type that a column was declared with. */
function decoderFor(declared: string | null): Decoder | undefined {
  const type = declared?.toLowerCase() ?? '';
  if (type.startsWith('bool')) return readBoolean;
  if (type.startsWith('timestamp') || type.startsWith('datetime')) return readTimestamp;
  if (type.startsWith('json')) return readJson;
  if (type === 'date') return readDate;
  if (!type.startsWith('decimal') && !type.startsWith('numeric')) return undefined;
  const size = /\(\s*\d+\s*(?:,\s*(\d{1,4})\s*)?\)/.exec(type);
  return (value) => decimalText(value, size ? Number(size[1] ?? 0) : undefined);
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
