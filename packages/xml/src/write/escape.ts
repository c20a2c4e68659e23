// biome-ignore-all lint/suspicious/noControlCharactersInRegex: these are what it looks for
import { codeOf, FORBIDDEN, hexOf, replaceEach } from '../characters.js';
import { XmlError } from '../errors.js';
import type { Linked } from '../shapes.js';
import { placeOf } from './place.js';
import type { Settings } from './settings.js';

// The escapes of Canonical XML, which serve all formats.
const REFERENCES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const IN_TEXT = /[&<>\r]/g;
const IN_ATTRIBUTE = /[&<"\t\n\r]/g;

// Most text needs nothing done, and one test finds that out.
const SPECIAL = /[\x00-\x1f&<>"\ud800-\udfff\ufffe\uffff]/;
const SPECIAL_OR_WIDE = /[^ !#-%'-;=?-~]/;

const numeric = (character: string): string => `&#x${hexOf(character)};`;
const reference = (character: string): string => REFERENCES[character] ?? numeric(character);

/** By ASCII code: `''` for a character that stands for itself, its escape, or `undefined` for one that XML forbids. */
export type AsciiEscapes = readonly (string | undefined)[];

function asciiEscapes(escaped: RegExp): AsciiEscapes {
  return Array.from({ length: 128 }, (_, code) => {
    const character = String.fromCharCode(code);
    if (character.search(FORBIDDEN) !== -1) return undefined;
    return character.search(escaped) === -1 ? '' : reference(character);
  });
}

export const TEXT_ESCAPES = asciiEscapes(IN_TEXT);
export const ATTRIBUTE_ESCAPES = asciiEscapes(IN_ATTRIBUTE);

/** Makes text safe for each kind of place. `node` is where the text is, for errors. */
export class Escaper {
  readonly #settings: Settings;
  readonly #lacks: RegExp | undefined;
  readonly #special: RegExp;

  constructor(settings: Settings) {
    this.#settings = settings;
    this.#lacks = settings.encoding.lacks;
    this.#special = this.#lacks ? SPECIAL_OR_WIDE : SPECIAL;
  }

  #allowed(text: string, node: Linked, attribute?: string): string {
    return replaceEach(text, FORBIDDEN, (character, offset) => {
      if (this.#settings.replaceInvalid) return '\ufffd';
      const place = placeOf(node) + (attribute ? `/@${attribute}` : '');
      throw new XmlError(
        'XML_INVALID_CHARACTER',
        `XML forbids the character ${codeOf(character)}, found at offset ${offset} of ${place}. ` +
          'Remove it, or pass { invalid: "replace" }.',
      );
    });
  }

  #refuse(character: string, node: Linked): never {
    throw new XmlError(
      'XML_UNENCODABLE',
      `${this.#settings.encoding.name} lacks the character ${codeOf(character)}, and at ${placeOf(node)} XML ` +
        'allows no reference in its place. Write the document as UTF-8.',
    );
  }

  /** Whether a text may need an escape, or hold a character that is refused. */
  isSpecial(text: string): boolean {
    return this.#special.test(text);
  }

  /** Only replaces what the encoding lacks. */
  literal(text: string): string {
    return this.#lacks ? replaceEach(text, this.#lacks, numeric) : text;
  }

  text(text: string, node: Linked): string {
    return this.#special.test(text)
      ? this.literal(replaceEach(this.#allowed(text, node), IN_TEXT, reference))
      : text;
  }

  /** Takes the attribute's node, or its element and its name. */
  attribute(text: string, node: Linked, name?: string): string {
    return this.#special.test(text)
      ? this.literal(replaceEach(this.#allowed(text, node, name), IN_ATTRIBUTE, reference))
      : text;
  }

  /** Whole sections. What a section can't hold goes between two of them. */
  cdata(text: string, node: Linked): string {
    const outside = (character: string): string => `]]>${numeric(character)}<![CDATA[`;
    const split = replaceEach(this.#allowed(text, node), /\]\]>|\r/g, (match) =>
      match === '\r' ? outside(match) : ']]]]><![CDATA[>',
    );
    return `<![CDATA[${this.#lacks ? replaceEach(split, this.#lacks, outside) : split}]]>`;
  }

  name(name: string, node: Linked): string {
    return this.#lacks ? replaceEach(name, this.#lacks, (character) => this.#refuse(character, node)) : name;
  }

  /** For comments and instructions, which have no references. */
  verbatim(text: string, node: Linked): string {
    const allowed = this.#allowed(text, node);
    return this.#lacks && this.#settings.replaceInvalid
      ? replaceEach(allowed, this.#lacks, () => '?')
      : this.name(allowed, node);
  }
}
