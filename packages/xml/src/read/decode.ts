import { withLineFeeds } from '../characters.js';
import { show, XmlError } from '../errors.js';
import { located } from './faults.js';

// The bytes 80 to 9F. Some releases of Node decode Windows-1252 as if it were ISO-8859-1.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const LATIN_1 = /^(iso[-_]?8859-?1|latin-?1|l1)$/i;

/** Byte-order marks, and what `<` looks like without one. UTF-32 comes first, since it starts like UTF-16. */
const SIGNATURES: [start: RegExp, encoding: string][] = [
  [/^(fffe0000|0000feff|3c000000|0000003c)/, 'UTF-32'],
  [/^efbbbf/, 'UTF-8'],
  [/^(fffe|[0-7].00)/, 'UTF-16LE'],
  [/^(feff|00[0-7])/, 'UTF-16BE'],
];

function declaredEncoding(bytes: Buffer): string {
  const head = bytes.toString('latin1', 0, 1024);
  const name = /^<\?xml\s[^>]*?encoding\s*=\s*["']([^"']+)/.exec(head)?.[1] ?? 'UTF-8';
  // It could be read as ASCII, so it isn't UTF-16. .NET writes such files from a StringWriter.
  return /^utf-?16/i.test(name) ? 'UTF-8' : name;
}

function decoderFor(name: string): InstanceType<typeof TextDecoder> {
  try {
    return new TextDecoder(name, { fatal: true });
  } catch {
    throw new XmlError(
      'XML_ENCODING',
      `The encoding ${show(name)} cannot be read. Save the document as UTF-8.`,
    );
  }
}

/** The text up to the first bad byte. A decoder that has failed can't tell where, so this goes in two passes. */
function soundStart(bytes: Buffer, name: string): string {
  const step = 4096;
  const pass = (slowFrom: number): { text: string; at: number } => {
    const decoder = decoderFor(name);
    let text = '';
    let at = 0;
    try {
      while (at < bytes.length) {
        const end = at + (at < slowFrom ? step : 1);
        text += decoder.decode(bytes.subarray(at, end), { stream: true });
        at = end;
      }
    } catch {
      // `at` is the start of the piece that failed.
    }
    return { text, at };
  };
  return withLineFeeds(pass(pass(bytes.length).at).text);
}

/** A byte-order mark counts first, then the caller's word, then the declaration. */
export function decode(input: Uint8Array, chosen: string | undefined): string {
  const bytes = Buffer.from(input.buffer, input.byteOffset, input.byteLength);
  const start = bytes.toString('hex', 0, 4);
  const name = SIGNATURES.find(([pattern]) => pattern.test(start))?.[1] ?? chosen ?? declaredEncoding(bytes);
  if (LATIN_1.test(name)) return bytes.toString('latin1');
  // To a TextDecoder, ASCII means Windows-1252, which would garble the UTF-8 that such files often hold.
  const label = /^(us-)?ascii$/i.test(name) ? 'UTF-8' : name;
  const decoder = decoderFor(label);
  if (decoder.encoding === 'windows-1252') {
    return bytes
      .toString('latin1')
      .replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252.charAt(byte.charCodeAt(0) - 0x80));
  }
  try {
    return decoder.decode(bytes);
  } catch {
    const text = soundStart(bytes, label);
    const message =
      `The bytes here are not ${name}. Save the document as UTF-8, declare its encoding, ` +
      'or pass it, as in { encoding: "Windows-1252" }.';
    throw located(new XmlError('XML_ENCODING', message), text, text.length);
  }
}
