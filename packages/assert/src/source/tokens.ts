// Reads the source of functions that exist, which is therefore valid. A parser would cost every test process its loading time.
import type jsTokens from 'js-tokens';
import loadLexer from './load-lexer.cjs';

export interface Token {
  text: string;
  startsLine: boolean;
}

/** A template reads as its expressions, each in round brackets, and then one backtick. */
const TEMPLATE_PARTS: Record<string, string[]> = {
  NoSubstitutionTemplate: ['`'],
  TemplateHead: ['('],
  TemplateMiddle: [')', '('],
  TemplateTail: [')', '`'],
};

/** Whether a token is an identifier or a keyword. */
export function isName(text: string): boolean {
  return /^[A-Za-z_$\u0080-\uffff]/.test(text);
}

/** The tokens of some JavaScript, without comments and white space. */
export function* tokenize(source: string): Generator<Token> {
  let startsLine = false;
  for (const { type, value } of (loadLexer() as typeof jsTokens)(source)) {
    if (type === 'WhiteSpace' || type === 'LineTerminatorSequence' || type.endsWith('Comment')) {
      startsLine ||= value.includes('\n');
      continue;
    }
    for (const text of TEMPLATE_PARTS[type] ?? [value]) {
      yield { text, startsLine };
      startsLine = false;
    }
  }
}

/** 1 for an opening bracket, -1 for a closing one, and 0 for any other token. */
export function nesting(text: string): number {
  if (text === '(' || text === '[' || text === '{') return 1;
  return text === ')' || text === ']' || text === '}' ? -1 : 0;
}

/** A function's source, to be read by position. */
export class Tokens {
  readonly #tokens: Token[];
  readonly #partners = new Map<number, number>();

  constructor(source: string) {
    this.#tokens = [...tokenize(source)];
    const open: number[] = [];
    for (const [index, { text }] of this.#tokens.entries()) {
      const step = nesting(text);
      if (step > 0) open.push(index);
      const start = step < 0 ? open.pop() : undefined;
      if (start !== undefined) this.#partners.set(start, index).set(index, start);
    }
  }

  get length(): number {
    return this.#tokens.length;
  }

  at(index: number): string {
    return this.#tokens[index]?.text ?? '';
  }

  startsLine(index: number): boolean {
    return this.#tokens[index]?.startsLine ?? false;
  }

  /** The position of the other bracket of a pair. Any other token is its own partner. */
  partner(index: number): number {
    return this.#partners.get(index) ?? index;
  }

  /** The position after a token, or after the brackets that it opens. */
  after(index: number): number {
    return Math.max(index, this.partner(index)) + 1;
  }

  slice(from: number): Token[] {
    return this.#tokens.slice(from);
  }

  /** The positions of a class's tokens that lie directly in its body. */
  *classBody(): Generator<number> {
    const end = this.length - 1;
    for (let index = this.partner(end) + 1; index < end; index = this.after(index)) yield index;
  }

  /** The position of the bracket that opens the parameters of a class's constructor. */
  constructorParameters(): number | undefined {
    for (const index of this.classBody()) {
      const named =
        /^["']?constructor["']?$/.test(this.at(index)) && !/^(?:static|\.)$/.test(this.at(index - 1));
      if (named && this.at(index + 1) === '(') return index + 1;
    }
    return undefined;
  }
}

/** Whether a function's source is a class, and not a method named `class`. */
export function isClassSource(source: string): boolean {
  return /^class(?![\w$]|\s*\()/.test(source);
}
