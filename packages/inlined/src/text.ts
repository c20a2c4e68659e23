import { getBOMEncoding } from '@exodus/bytes/encoding.js';

/** How a file stores its text. */
export interface TextFormat {
  encoding: 'utf-8' | 'utf-16le' | 'utf-16be';
  /** Whether it starts with a byte order mark. */
  hasMark: boolean;
}

/** Bytes are not text. The caller adds the file's name, and gives the error a code of its own package. */
export class NotTextError extends Error {
  override readonly name = 'NotTextError';
  readonly code = 'NOT_TEXT';

  constructor() {
    super('it is not text in UTF-8, or in UTF-16 with a byte order mark. Save it as UTF-8');
  }
}

/** The encoding that a file's byte order mark names, or UTF-8 if there is none. */
export function formatOf(bytes: Uint8Array): TextFormat {
  const marked = getBOMEncoding(bytes);
  return { encoding: marked ?? 'utf-8', hasMark: marked !== null };
}

/** A file's text without its byte order mark. Damaged bytes become U+FFFD, as they do when Node loads code. */
export function decodeLossy(bytes: Uint8Array): string {
  return new TextDecoder(formatOf(bytes).encoding).decode(bytes);
}

/** A file's text without its byte order mark. Throws `NotTextError` for damaged bytes or a NUL character. */
export function decodeText(bytes: Uint8Array, { encoding }: TextFormat = formatOf(bytes)): string {
  let text: string;
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch (error) {
    throw (error as { code?: string }).code === 'ERR_ENCODING_INVALID_ENCODED_DATA'
      ? new NotTextError()
      : error;
  }
  if (text.includes('\0')) throw new NotTextError();
  return text;
}

/** The bytes that store a text in the format that `formatOf` found. */
export function encodeText(text: string, { encoding, hasMark }: TextFormat): Buffer {
  const bytes = Buffer.from(hasMark ? `\uFEFF${text}` : text, encoding === 'utf-8' ? 'utf8' : 'utf16le');
  return encoding === 'utf-16be' ? bytes.swap16() : bytes;
}
