// Just enough of JavaScript's grammar to tell code from comments, strings and patterns. The sources come
// from functions that exist, so they are valid; a parser would add its loading time to every test process.

export interface Token {
  text: string;
  startsLine: boolean;
}

const GAP = /(?:\s+|\/\/.*|\/\*[\s\S]*?\*\/)+/y;
const TOKEN =
  /#?[\w$\u0080-\uffff\\]+|"[^"\\]*(?:\\[\s\S][^"\\]*)*"|'[^'\\]*(?:\\[\s\S][^'\\]*)*'|\.\.\.|=>|\?\.|\+\+|--|(?:\?\?|\|\||&&|[-+*/%&|^<>!=])={1,2}|[\s\S]/y;
const PATTERN = /\/(?:[^/\\[\n]|\\.|\[(?:[^\]\\\n]|\\.)*\])+\/[a-z]*/y;
const TEMPLATE_PART = /(?:[^`\\$]+|\\[\s\S]|\$(?!\{))*(?:`|\$\{|$)/y;
const BEFORE_PATTERN = /^(?:return|typeof|case|in|of|void|delete|throw|else|do|yield|await)$/;

export function isName(text: string): boolean {
  return /^[A-Za-z_$\u0080-\uffff]/.test(text);
}

function endsValue(text: string): boolean {
  return /[\w$\u0080-\uffff)\]"'`]$|^\+\+$|^--$/.test(text) && !BEFORE_PATTERN.test(text);
}

function take(pattern: RegExp, source: string, at: number): string {
  pattern.lastIndex = at;
  return pattern.exec(source)?.[0] ?? '';
}

/** A template comes out as its expressions, each in round brackets, and then one backtick. */
export function* tokenize(source: string): Generator<Token> {
  const braces: string[] = [];
  let previous = '';
  for (let at = 0; ; ) {
    const gap = take(GAP, source, at);
    at += gap.length;
    if (at >= source.length) return;
    let text =
      (source[at] === '/' && !endsValue(previous) && take(PATTERN, source, at)) || take(TOKEN, source, at);
    at += text.length;
    if (text === '{') braces.push(text);
    if (text === '`' || (text === '}' && braces.pop() === '${')) {
      if (text === '}') yield { text: ')', startsLine: false };
      const part = take(TEMPLATE_PART, source, at);
      at += part.length;
      text = part.endsWith('{') ? '(' : '`';
      if (text === '(') braces.push('${');
    }
    previous = text;
    yield { text, startsLine: gap.includes('\n') };
  }
}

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

export function isClassSource(source: string): boolean {
  return /^class(?![\w$]|\s*\()/.test(source);
}
