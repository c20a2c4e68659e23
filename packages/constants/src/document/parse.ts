import type { Node, ParseError } from 'jsonc-parser';
import { ConstantsError } from '../errors.js';
import { damaged } from '../place.js';

export const FORMAT = 1;
/** No constant's name starts with `$`, so the version can stand among them. */
export const FORMAT_KEY = '$format';

export interface Property {
  start: number;
  value: Node;
}

/** A saved document with the offsets of its parts, so that saving can leave the rest as people wrote it. */
export interface Document {
  text: string;
  /** Absent where the text is empty or all comments. */
  root: Node | undefined;
  properties: Map<string, Property>;
}

const FAULTS: Record<string, string> = {
  PropertyNameExpected: 'a name in double quotes is missing',
  ValueExpected: 'a value is missing',
  ColonExpected: 'a colon is missing',
  CommaExpected: 'a comma is missing',
  CloseBraceExpected: 'a } is missing',
  CloseBracketExpected: 'a ] is missing',
  EndOfFileExpected: 'there is more after the end of the document',
  InvalidNumberFormat: 'this is not a number',
  UnexpectedEndOfNumber: 'this is not a number',
  UnexpectedEndOfComment: 'this comment is never closed',
  UnexpectedEndOfString: 'this text has no closing quote',
  InvalidEscapeCharacter: 'a backslash in this text must be doubled',
  InvalidUnicode: 'a backslash in this text must be doubled',
  InvalidCharacter: 'this text holds a tab or another control character, which must be escaped',
};

function strayFault(character: string): string {
  if (/[\s\p{C}]/u.test(character)) {
    const code = character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
    return `the invisible character U+${code} does not belong here`;
  }
  if (character === '#') return 'a comment must start with //';
  return 'this is not JSON, where names and text stand in straight double quotes and true, false and null are in lower case';
}

function checkFormat(name: string, { text, properties }: Document): void {
  const format = properties.get(FORMAT_KEY)?.value;
  if (!format || format.value === FORMAT) return;
  if (!Number.isInteger(format.value) || format.value < FORMAT) {
    throw damaged(name, text, format.offset, `"${FORMAT_KEY}" must be the number ${FORMAT}`);
  }
  throw new ConstantsError(
    'DOCUMENT_TOO_NEW',
    `${name} has format ${format.value}, and this program reads format ${FORMAT}. Update the program; the document was left untouched.`,
  );
}

/** Loads the parser, which a program that saves nothing never needs. */
export async function loadParser(): Promise<(name: string, saved: string | undefined) => Document> {
  const { parseTree, printParseErrorCode } = await import('jsonc-parser');

  return (name, saved = '') => {
    const text = saved.replace(/^\uFEFF+/, '');
    const errors: ParseError[] = [];
    let root: Node | undefined;
    try {
      root = parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
    } catch (error) {
      throw error instanceof RangeError ? damaged(name, text, 0, 'the document is nested too deeply') : error;
    }
    const [first] = errors;
    if (first) {
      const fault = FAULTS[printParseErrorCode(first.error)] ?? strayFault(text.charAt(first.offset));
      throw damaged(name, text, first.offset, fault);
    }
    if (root && root.type !== 'object') {
      throw damaged(name, text, root.offset, 'the document must be an object, as in { "pageSize": 50 }');
    }
    const properties = new Map<string, Property>();
    for (const { offset, children } of root?.children ?? []) {
      const [key, value] = children as [Node, Node];
      if (properties.has(key.value))
        throw damaged(name, text, offset, `${JSON.stringify(key.value)} appears twice`);
      properties.set(key.value, { start: offset, value });
    }
    const document = { text, root, properties };
    checkFormat(name, document);
    return document;
  };
}
