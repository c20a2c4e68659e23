import { FORBIDDEN } from '../characters.js';
import type { EntityDeclaration } from '../dom/doctype.js';
import { show, XmlError } from '../errors.js';
import { MAX_ENTITY_DEPTH } from '../limits.js';
import { LOCAL_NAME } from '../names.js';
import { syntaxError } from './faults.js';

export const PREDEFINED: ReadonlyMap<string, string> = new Map(
  Object.entries({ lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" }),
);

/** Each `&`. The group is what it refers to, and is missing if the `&` starts no reference. */
const REFERENCE = `&(?:(#x[0-9a-fA-F]+|#[0-9]+|${LOCAL_NAME});)?`;
const REFERENCES = new RegExp(REFERENCE, 'gu');
const SECTION_ENDS: Record<string, string> = { '<!--': '-->', '<![CDATA[': ']]>', '<?': '?>' };

/** The matches of `REFERENCE` outside comments, CDATA and instructions. A pattern for those could overflow. */
function* referencesIn(content: string): Generator<RegExpExecArray> {
  const pattern = new RegExp(`<!--|<!\\[CDATA\\[|<\\?|${REFERENCE}`, 'gu');
  for (let match = pattern.exec(content); match; match = pattern.exec(content)) {
    const end = SECTION_ENDS[match[0]];
    if (end === undefined) yield match;
    else {
      const after = content.indexOf(end, pattern.lastIndex);
      if (after === -1) return;
      pattern.lastIndex = after;
    }
  }
}

export const bareAmpersand = (): XmlError =>
  syntaxError('An "&" starts no reference. Write "&amp;" for the character.');

/** The offset of the first `&` in some content that starts no reference, or -1. */
export function findBareAmpersand(content: string): number {
  for (const match of referencesIn(content)) if (match[0] === '&') return match.index;
  return -1;
}

/** Replaces character references, and leaves the references to entities to `named`. */
export function replaceReferences(text: string, named: (name: string) => string): string {
  return text.replace(REFERENCES, (written, name: string | undefined) => {
    if (name === undefined) throw bareAmpersand();
    if (!name.startsWith('#')) return named(name);
    const code = Number(`0${name.slice(1)}`);
    const character = code <= 0x10ffff ? String.fromCodePoint(code) : '\0';
    if (character.search(FORBIDDEN) === -1) return character;
    throw syntaxError(`${show(written)} stands for a character that XML forbids. Remove it.`);
  });
}

export function checkEntityDepth(depth: number, name: string): void {
  if (depth <= MAX_ENTITY_DEPTH) return;
  throw new XmlError(
    'XML_LIMIT',
    `The entity "${name}" contains itself, or entities are nested more than ${MAX_ENTITY_DEPTH} deep. Flatten them.`,
  );
}

/** A document's general entities, and the account of what they add to it. */
export class Entities {
  readonly declared = new Map<string, EntityDeclaration>();
  readonly #measures = new Map<string, { size: number; depth: number }>();
  readonly #limit: number;
  #spent = 0;

  constructor(limit: number) {
    this.#limit = limit;
  }

  spend(characters: number): void {
    this.#spent += characters;
    if (this.#spent <= this.#limit) return;
    throw new XmlError(
      'XML_LIMIT',
      `Entities and default attributes would add more than ${this.#limit} characters to the document. ` +
        'If you trust it, raise "maxExpansion".',
    );
  }

  /** Pays for a reference and for all within it, before any of that is expanded. */
  countExpansion(name: string): void {
    this.spend(this.#measure(name, 1).size);
  }

  #measure(name: string, level: number): { size: number; depth: number } {
    checkEntityDepth(level, name);
    let measure = this.#measures.get(name);
    if (!measure) {
      const text = this.textOf(name);
      measure = { size: text.length, depth: 1 };
      for (const [, inner] of referencesIn(text)) {
        if (inner === undefined || inner.startsWith('#') || PREDEFINED.has(inner)) continue;
        const { size, depth } = this.#measure(inner, level + 1);
        measure = { size: measure.size + size, depth: Math.max(measure.depth, depth + 1) };
      }
      checkEntityDepth(measure.depth, name);
      this.#measures.set(name, measure);
    }
    return measure;
  }

  textOf(name: string): string {
    const entity = this.declared.get(name);
    if (!entity) {
      throw syntaxError(
        `The entity ${show(`&${name};`)} is not declared. Write the character itself, or declare the entity ` +
          'inside the doctype: an external DTD is never read.',
      );
    }
    if (entity.text !== null) return entity.text;
    throw new XmlError(
      'XML_EXTERNAL_ENTITY',
      `The entity "&${name};" is external, and is never fetched. Put its content into the document.`,
    );
  }

  /** The value that a literal or a replacement text gives in an attribute. `isCounted` if it already counts towards the limit. */
  attributeValue(text: string, isCounted: boolean): string {
    if (text.includes('<'))
      throw syntaxError('An attribute cannot hold "<", even through an entity. Write "&lt;".');
    return replaceReferences(text.replace(/[\t\n\r]/g, ' '), (name) => {
      const predefined = PREDEFINED.get(name);
      if (predefined !== undefined) return predefined;
      if (!isCounted) this.countExpansion(name);
      return this.attributeValue(this.textOf(name), true);
    });
  }
}
