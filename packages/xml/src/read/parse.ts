import { codeOf, FORBIDDEN, withLineFeeds } from '../characters.js';
import { refuseArgument, XmlError } from '../errors.js';
import { MAX_EXPANSION, MAX_NODES, MAX_SIZE } from '../limits.js';
import { checkOptionNames, type ReadOptions } from '../options.js';
import { pathOf, reasonOf } from '../paths.js';
import type { XmlDocument } from '../types.js';
import { readDocument } from './content.js';
import { decode } from './decode.js';
import { located, syntaxError } from './faults.js';

function checkSize(size: number): void {
  if (size <= MAX_SIZE) return;
  throw new XmlError(
    'XML_LIMIT',
    `The document is larger than ${MAX_SIZE / 2 ** 20} MiB, which is the limit. Split it.`,
  );
}

function textOf(input: string | Uint8Array | ArrayBuffer, encoding: string | undefined): string {
  if (typeof input === 'string') {
    checkSize(input.length);
    return input.replace(/^\ufeff/, '');
  }
  const { isAnyArrayBuffer, isUint8Array } = process.getBuiltinModule('node:util').types;
  const bytes = isAnyArrayBuffer(input) ? new Uint8Array(input) : input;
  if (!isUint8Array(bytes)) refuseArgument('What parse() got', input, 'a string or bytes');
  checkSize(bytes.length);
  return decode(bytes, encoding);
}

/** Reads a document from text, or from bytes in the encoding that they declare. Nothing external is fetched. */
export function parse(input: string | Uint8Array | ArrayBuffer, options: ReadOptions = {}): XmlDocument {
  checkOptionNames(options, ['encoding', 'maxNodes', 'maxExpansion']);
  const { encoding, maxNodes = MAX_NODES, maxExpansion = MAX_EXPANSION } = options;
  for (const [name, value] of Object.entries({ maxNodes, maxExpansion })) {
    if (typeof value !== 'number' || !(value >= 0))
      refuseArgument(`The option "${name}"`, value, 'a number, 0 or more');
  }
  const text = withLineFeeds(textOf(input, encoding));
  const start = text.search(/[^ \t\n]|$/);
  if (text[start] !== '<') {
    const found = start === text.length ? 'is empty' : 'does not start with "<"';
    throw located(
      syntaxError(`The document ${found}. Check that it is XML; for a path, use loadFile().`),
      text,
      start,
    );
  }
  const forbidden = text.search(FORBIDDEN);
  if (forbidden !== -1) {
    const message = `XML forbids the character ${codeOf(text.charAt(forbidden))}. Remove it.`;
    throw located(new XmlError('XML_INVALID_CHARACTER', message), text, forbidden);
  }
  return readDocument(text, maxNodes, maxExpansion);
}

async function readBytes(path: string): Promise<Buffer> {
  const fs = process.getBuiltinModule('node:fs');
  checkSize((await fs.promises.stat(path)).size);
  // A pipe has no size to ask for, so the reading stops just past the limit.
  return Buffer.concat(await fs.createReadStream(path, { end: MAX_SIZE, highWaterMark: 2 ** 20 }).toArray());
}

/** Reads a file as `parse` reads bytes. Errors name the file. */
export async function loadFile(where: string | URL, options?: ReadOptions): Promise<XmlDocument> {
  const path = pathOf(where);
  try {
    return parse(await readBytes(path), options);
  } catch (cause) {
    if (!(cause instanceof XmlError)) {
      throw new XmlError('XML_READ_FAILED', `Cannot read ${path} (${reasonOf(cause)}). Check the path.`, {
        cause,
      });
    }
    const { code, message, line, column } = cause;
    throw new XmlError(code, `${path}: ${message}`, line && column ? { at: { line, column } } : {});
  }
}
