import { decodeLossy, decodeText, formatOf, NotTextError, type TextFormat } from '@tapstack/inlined/text';
import { damaged } from '../place.js';

/** A file's text, and how to write it the same way again. */
export interface Content extends TextFormat {
  text: string;
}

/** The first release saved a document as UTF-16 without a byte order mark if it had found it so. Those must still open. */
export function formatOfDocument(bytes: Buffer): TextFormat {
  if (bytes[0] && bytes[1] === 0) return { encoding: 'utf-16le', hasMark: false };
  return bytes[0] === 0 && bytes[1] ? { encoding: 'utf-16be', hasMark: false } : formatOf(bytes);
}

/** Decodes a file. Bytes that aren't text are refused with their line and column. */
export function contentOf(path: string, bytes: Buffer, format = formatOf(bytes)): Content {
  try {
    return { ...format, text: decodeText(bytes, format) };
  } catch (error) {
    if (!(error instanceof NotTextError)) throw error;
    const text = decodeLossy(bytes);
    throw damaged(path, text, text.search(/[\0\uFFFD]/), error.message);
  }
}
