// saxes hands a doctype over unread. This reads it by the grammar of XML 1.0, since it is also written back.
import type { AttributeDeclaration, Declarations, EntityDeclaration, ExternalId } from '../dom/doctype.js';
import { show } from '../errors.js';
import { LOCAL_NAME, NAME, TOKEN } from '../names.js';
import { checkEntityDepth, type Entities, replaceReferences } from './entities.js';
import { syntaxError } from './faults.js';

const S = '[ \\t\\n\\r]';
const LITERAL = `"[^"]*"|'[^']*'`;
const PUBLIC_CHARACTERS = '-a-zA-Z0-9 \\n()+,./:=?;!*#@$_%';
const PUBLIC = `PUBLIC${S}+(?<publicId>"[${PUBLIC_CHARACTERS}']*"|'[${PUBLIC_CHARACTERS}]*')`;
const EXTERNAL = `(?:SYSTEM|${PUBLIC})${S}+(?<systemId>${LITERAL})`;
const choices = (item: string): string => `\\(${S}*${item}(?:${S}*\\|${S}*${item})*${S}*\\)`;
const TYPE = `CDATA|IDREFS?|ID|ENTITY|ENTITIES|NMTOKENS?|NOTATION${S}+${choices(NAME)}|${choices(TOKEN)}`;

const GRAMMAR = {
  head: `<!DOCTYPE${S}+(?<name>${NAME})(?:${S}+${EXTERNAL})?${S}*(?<subset>\\[)?`,
  ignored: `${S}+|<!--(?:(?!--).)*?-->|<\\?(?![Xx][Mm][Ll](?:${S}|\\?))${LOCAL_NAME}(?:${S}.*?)?\\?>`,
  reference: `%(?<name>${LOCAL_NAME});`,
  entity:
    `<!ENTITY${S}+(?<parameter>%${S}+)?(?<name>${LOCAL_NAME})${S}+` +
    `(?:(?<literal>${LITERAL})|${EXTERNAL}(?:${S}+NDATA${S}+(?<notation>${NAME}))?)${S}*>`,
  notation: `<!NOTATION${S}+(?<name>${LOCAL_NAME})${S}+(?:SYSTEM(?=${S}+["'])|${PUBLIC})(?:${S}+(?<systemId>${LITERAL}))?${S}*>`,
  element: `<!ELEMENT${S}+${NAME}${S}+(?<model>[^<>]*)>`,
  list: `<!ATTLIST${S}+(?<name>${NAME})`,
  attribute: `${S}+(?<name>${NAME})${S}+(?<type>${TYPE})${S}+(?:#REQUIRED|#IMPLIED|(?:#FIXED${S}+)?(?<literal>${LITERAL}))`,
  end: `${S}*>`,
  subsetEnd: '\\]',
};

type Groups = Partial<Record<string, string>> & { name: string };

const unquoted = (literal: string | undefined): string | null => literal?.slice(1, -1) ?? null;
const idsOf = ({ publicId, systemId }: Groups): ExternalId => ({
  publicId: unquoted(publicId),
  systemId: unquoted(systemId),
});

function isContentModel(model: string): boolean {
  if (new RegExp(`^(EMPTY|ANY)${S}*$`).test(model)) return true;
  const shape = model
    .replace(new RegExp(`#PCDATA|${NAME}`, 'gu'), (word) => (word === '#PCDATA' ? '#' : 'n'))
    .replace(/[ \t\n\r]+/g, (space, at, all) => (/[?*+]/.test(all[at + space.length] ?? '') ? space : ''));
  if (shape.includes('#')) return /^\(#(\)|(\|n)*\)\*)$/.test(shape);
  // Each group is checked as it closes, and then stands in its parent as one more name.
  const open = [''];
  for (const [part] of shape.matchAll(/[()]|[^()]+/g)) {
    if (part === '(') open.push('');
    else if (part !== ')') open.push(open.pop() + part);
    else if (open.length < 2 || !/^n[?*+]?((,n[?*+]?)*|(\|n[?*+]?)*)$/.test(open.pop() as string))
      return false;
    else open.push(`${open.pop()}n`);
  }
  return shape.startsWith('(') && /^n[?*+]?$/.test(open.join('('));
}

export class DoctypeReader {
  readonly #rules = new Map(
    Object.entries(GRAMMAR).map(([rule, source]) => [rule, new RegExp(source, 'suy')]),
  );
  readonly #entities: Entities;
  readonly #parameters = new Map<string, EntityDeclaration>();
  readonly #notations = new Map<string, EntityDeclaration>();
  readonly #attributes = new Map<string, Map<string, AttributeDeclaration>>();
  /** Where the literals that may hold character references start and end. */
  readonly #cuts: number[] = [0];
  /** The doctype, and then each parameter entity that is being read. */
  readonly #inputs: { text: string; at: number }[];

  constructor(text: string, entities: Entities) {
    this.#entities = entities;
    this.#inputs = [{ text, at: 0 }];
  }

  /** How far the doctype has been read. */
  get offset(): number {
    return this.#inputs[0]?.at ?? 0;
  }

  get #input(): { text: string; at: number } {
    return this.#inputs.at(-1) as { text: string; at: number };
  }

  /** If the rule matches here, hands its groups to `use` and moves on. */
  #take(rule: keyof typeof GRAMMAR, use?: (groups: Groups) => void): boolean {
    const input = this.#input;
    const pattern = this.#rules.get(rule) as RegExp;
    pattern.lastIndex = input.at;
    const match = pattern.exec(input.text);
    if (!match) return false;
    use?.(match.groups as Groups);
    const literal = match.groups?.literal;
    if (literal && this.#inputs.length === 1) {
      const start = input.at + match[0].lastIndexOf(literal);
      this.#cuts.push(start, start + literal.length);
    }
    input.at += match[0].length;
    return true;
  }

  #refuse(): never {
    const { text, at } = this.#input;
    throw syntaxError(
      `The doctype is not well formed at ${show(text.slice(at, at + 40))}. Mend that declaration.`,
    );
  }

  #entity(groups: Groups): void {
    const literal = unquoted(groups.literal);
    if (literal?.includes('%')) throw syntaxError('The value of an entity cannot hold "%". Write "&#37;".');
    if (groups.parameter && groups.notation) this.#refuse();
    const text = literal === null ? null : replaceReferences(literal, (name) => `&${name};`);
    const declared = groups.parameter ? this.#parameters : this.#entities.declared;
    if (declared.has(groups.name)) return;
    declared.set(groups.name, { ...idsOf(groups), text, notationName: groups.notation ?? null });
  }

  #attributeList(element: string): void {
    const list = this.#attributes.get(element) ?? new Map<string, AttributeDeclaration>();
    this.#attributes.set(element, list);
    const add = ({ name, type = '', literal }: Groups): void => {
      const value =
        literal === undefined ? undefined : this.#entities.attributeValue(literal.slice(1, -1), false);
      if (!list.has(name)) list.set(name, { type, value });
    };
    while (this.#take('attribute', add));
    if (!this.#take('end')) this.#refuse();
  }

  #include(name: string): void {
    // An external one is never fetched, and it may declare others.
    const text = this.#parameters.get(name)?.text ?? '';
    checkEntityDepth(this.#inputs.length, name);
    // It counts for far more than its length, since a declaration costs far more to read than text.
    this.#entities.spend(text.length + 100);
    this.#inputs.push({ text, at: 0 });
    this.#declarations();
    if (this.#input.at < text.length) this.#refuse();
    this.#inputs.pop();
  }

  #declarations(): void {
    const notation = (groups: Groups): unknown =>
      this.#notations.set(groups.name, { ...idsOf(groups), text: null, notationName: null });
    for (let found = true; found; ) {
      let listOf = '';
      found =
        this.#take('ignored') ||
        this.#take('entity', (groups) => this.#entity(groups)) ||
        this.#take('element', ({ model = '' }) => isContentModel(model) || this.#refuse()) ||
        this.#take('notation', notation) ||
        this.#take('reference', ({ name }) => this.#include(name)) ||
        this.#take('list', ({ name }) => {
          listOf = name;
        });
      if (listOf) this.#attributeList(listOf);
    }
  }

  read(): Declarations {
    const { text } = this.#input;
    let head: Groups = { name: '' };
    let internalSubset: string | null = null;
    const keepHead = (groups: Groups): void => {
      head = groups;
    };
    if (!this.#take('head', keepHead)) this.#refuse();
    if (head.subset) {
      const start = this.offset;
      this.#declarations();
      internalSubset = text.slice(start, this.offset);
      if (!this.#take('subsetEnd')) this.#refuse();
    }
    if (!this.#take('end')) this.#refuse();
    return {
      name: head.name,
      ...idsOf(head),
      internalSubset,
      parts: this.#cuts.map((cut, index) => text.slice(cut, this.#cuts[index + 1])),
      entities: this.#entities.declared,
      notations: this.#notations,
      attributes: this.#attributes,
    };
  }
}
