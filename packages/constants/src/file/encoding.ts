import { isUtf8 } from 'node:buffer';
import { damaged } from '../place.js';

/** A file's text, and how to write it the same way again. */
export interface Content {
  text: string;
  encoding: 'utf-8' | 'utf-16le' | 'utf-16be';
  hasMark: boolean;
}

/** Without a byte-order mark, UTF-16 shows in the zero half of its first character. */
function encodingOf([first, second]: Buffer): Content['encoding'] {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  return 'utf-8';
}

export function decodeText(path: string, bytes: Buffer): Content {
  const encoding = encodingOf(bytes);
  const raw = new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes);
  const text = raw.replace(/^\uFEFF+/, '');
  if (encoding === 'utf-8' ? !isUtf8(bytes) : bytes.length % 2 === 1) {
    const fault = 'this character is neither UTF-8 nor UTF-16, so the file must be saved again as UTF-8';
    throw damaged(path, text, text.indexOf('\uFFFD'), fault);
  }
  if (text.includes('\0'))
    throw damaged(path, text, text.indexOf('\0'), 'this is binary data, not UTF-8 or UTF-16 text');
  return { text, encoding, hasMark: text !== raw };
}

export function encodeText({ text, encoding, hasMark }: Content): Buffer {
  const bytes = Buffer.from(hasMark ? `\uFEFF${text}` : text, encoding === 'utf-8' ? 'utf8' : 'utf16le');
  return encoding === 'utf-16be' ? bytes.swap16() : bytes;
}
