/** Turns a value that isn't null from the driver's form into ours. */
export type Decoder = (value: never) => unknown;

export function readInteger(value: string | bigint | number): number | bigint {
  const number = Number(value);
  return Number.isSafeInteger(number) ? number : BigInt(value);
}

/** Where a boolean is a small integer, a 2 in such a column is still a 2. */
export function readBoolean(value: unknown): unknown {
  return value === 0 || value === 1 ? value === 1 : value;
}

export function readJson(value: unknown): unknown {
  if (typeof value !== 'string') return value;
  try {
    return JSON.parse(value);
  } catch {
    // SQLite lets any text into a column that is declared as JSON.
    return value;
  }
}

/** Decodes in place. A column without a decoder is left alone. */
export function decodeRow(row: unknown[], decoders: readonly (Decoder | undefined)[]): unknown[] {
  for (let index = 0; index < row.length; index++) {
    const decode = decoders[index];
    if (decode && row[index] !== null) row[index] = decode(row[index] as never);
  }
  return row;
}

/** About how many bytes a row holds, to keep the chunks of a stream small. */
export function weightOf(row: readonly unknown[]): number {
  let bytes = 0;
  for (const value of row) {
    bytes += typeof value === 'string' || value instanceof Uint8Array ? value.length + 8 : 8;
  }
  return bytes;
}

export const CHUNK_ROWS = 2000;
export const CHUNK_BYTES = 1 << 20;
