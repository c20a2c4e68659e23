import { refuseArgument } from '../errors.js';
import { checkOptionNames, type WriteOptions } from '../options.js';

export interface Encoding {
  /** As the declaration names it. */
  name: string;
  bytes: 'utf8' | 'utf16le' | 'latin1';
  /** Matches each character that has to be a reference. */
  lacks?: RegExp;
}

const UTF_8: Encoding = { name: 'UTF-8', bytes: 'utf8' };
const ASCII: Encoding = { name: 'US-ASCII', bytes: 'latin1', lacks: /[^\0-\x7f]/gu };
const ENCODINGS = new Map<string, Encoding>([
  ['UTF-8', UTF_8],
  ['UTF-16', { name: 'UTF-16', bytes: 'utf16le' }],
  // Many readers take the bytes 80 to 9F for Windows-1252, so those are references too.
  ['ISO-8859-1', { name: 'ISO-8859-1', bytes: 'latin1', lacks: /[^\0-\x7f\xa0-\xff]/gu }],
  ['ASCII', ASCII],
  ['US-ASCII', ASCII],
]);

const FORMATS = ['none', 'compact', 'basic', 'full', 'canonical'];
const NAMES = ['format', 'indent', 'newline', 'encoding', 'invalid', 'declaration'];

export interface Settings {
  canonical: boolean;
  /** The white space between elements is ours to replace. */
  reflow: boolean;
  /** Empty where the format has none. */
  newline: string;
  indent: string;
  encoding: Encoding;
  replaceInvalid: boolean;
  declaration: boolean;
}

function indentOf(indent: unknown): string {
  if (typeof indent === 'string' && /^[ \t]{0,16}$/.test(indent)) return indent;
  if (typeof indent === 'number' && Number.isInteger(indent) && indent >= 0 && indent <= 16)
    return ' '.repeat(indent);
  return refuseArgument('The option "indent"', indent, 'up to 16 spaces or tabs, or a number of spaces');
}

/** `use` tells what the output is: the text of a node, the text of a document, or bytes. */
export function settingsOf(options: WriteOptions, use: 'node' | 'document' | 'bytes'): Settings {
  checkOptionNames(options, NAMES);
  const {
    format = 'none',
    indent = 2,
    newline = '\n',
    encoding: name = 'UTF-8',
    invalid = 'refuse',
  } = options;
  const canonical = format === 'canonical';
  const { declaration = use !== 'node' && !canonical } = options;
  const encoding = ENCODINGS.get(String(name).toUpperCase());
  const spaces = indentOf(indent);

  if (!FORMATS.includes(format))
    refuseArgument('The option "format"', format, `one of ${FORMATS.join(', ')}`);
  if (newline !== '\n' && newline !== '\r\n')
    refuseArgument('The option "newline"', newline, '"\\n" or "\\r\\n"');
  if (!encoding) refuseArgument('The option "encoding"', name, 'UTF-8, UTF-16, ISO-8859-1 or ASCII');
  if (invalid !== 'refuse' && invalid !== 'replace')
    refuseArgument('The option "invalid"', invalid, '"refuse" or "replace"');
  if (typeof declaration !== 'boolean')
    refuseArgument('The option "declaration"', declaration, 'true or false');
  if (canonical && encoding !== UTF_8)
    refuseArgument('The encoding of canonical XML', name, 'UTF-8, its only one');
  if (canonical && declaration)
    refuseArgument('The option "declaration"', true, 'false: canonical XML has none');
  if (use === 'bytes' && !declaration && encoding.name === 'ISO-8859-1') {
    refuseArgument(
      'The option "declaration"',
      false,
      'true: a reader would take ISO-8859-1 for UTF-8 without it',
    );
  }
  return {
    canonical,
    reflow: format !== 'none' && !canonical,
    newline: format === 'basic' || format === 'full' ? newline : '',
    indent: format === 'full' ? spaces : '',
    encoding,
    replaceInvalid: invalid === 'replace',
    declaration,
  };
}

/** XML requires UTF-16 to start with a byte-order mark. */
export function encode(text: string, { bytes }: Encoding, atStart: boolean): Buffer {
  return Buffer.from(atStart && bytes === 'utf16le' ? `\ufeff${text}` : text, bytes);
}
