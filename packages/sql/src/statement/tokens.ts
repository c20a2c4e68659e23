/** Where a database's comments and quotes differ from plain SQL. */
export interface Syntax {
  /** A block comment may hold another. */
  readonly nestedComments?: boolean;
  /** `#` starts a comment, and a block comment that starts with `!` is run, as on MySQL. */
  readonly mysqlComments?: boolean;
  /** A backslash escapes a quote in any string. */
  readonly backslashEscapes?: boolean;
  /** `$tag$…$tag$` is a string, and a backslash escapes in `E'…'`, as on PostgreSQL. */
  readonly dollarQuotes?: boolean;
  /** `[…]` is a quoted name. */
  readonly brackets?: boolean;
}

/** A word, number, string, quoted name, mark or operator. */
export interface Token {
  text: string;
  start: number;
}

const SPACE = /\s+|--[^\r\n]*/y;
const MYSQL_SPACE = /\s+|(?:--(?=\s|$)|#)[^\n]*|\/\*M?!\d*|\*\//y;
const COMMENT_EDGE = /\/\*|\*\//g;
const PLAIN =
  /(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?(?![\w$])|\?\d*|[:@$]?[\w\u0080-\uffff][\w$\u0080-\uffff]*|[<>=!]+|[\s\S]/iy;
const DOLLAR_TAG = /\$(?:[a-z_]\w*)?\$/iy;

function matchAt(pattern: RegExp, text: string, at: number): string | undefined {
  pattern.lastIndex = at;
  return pattern.exec(text)?.[0];
}

function endOfComment(text: string, start: number, nested = false): number {
  COMMENT_EDGE.lastIndex = start + 2;
  for (let depth = 1, edge = COMMENT_EDGE.exec(text); edge; edge = COMMENT_EDGE.exec(text)) {
    if (edge[0] === '*/' && --depth === 0) return COMMENT_EDGE.lastIndex;
    if (edge[0] === '/*' && nested) depth++;
    else if (edge[0] === '/*') COMMENT_EDGE.lastIndex--;
  }
  return text.length;
}

/** The first offset from `at` on that is neither white space nor in a comment. */
export function skipSpace(text: string, at: number, syntax: Syntax): number {
  for (;;) {
    const space = matchAt(syntax.mysqlComments ? MYSQL_SPACE : SPACE, text, at);
    if (space) at += space.length;
    else if (text.startsWith('/*', at)) at = endOfComment(text, at, syntax.nestedComments);
    else return at;
  }
}

function endOfQuote(text: string, start: number, closer: string, escapes = false): number {
  for (let at = start + 1; at < text.length; at++) {
    if (escapes && text[at] === '\\') at++;
    else if (text[at] === closer && text[++at] !== closer) return at;
  }
  return text.length;
}

function endOfToken(text: string, at: number, syntax: Syntax): number {
  const first = text.charAt(at);
  if (first === "'" || first === '"') return endOfQuote(text, at, first, syntax.backslashEscapes);
  if (first === '`') return endOfQuote(text, at, first);
  if (first === '[' && syntax.brackets) return endOfQuote(text, at, ']');
  if (syntax.dollarQuotes) {
    if (/e/i.test(first) && text[at + 1] === "'") return endOfQuote(text, at + 1, "'", true);
    const tag = matchAt(DOLLAR_TAG, text, at);
    const end = tag && text.indexOf(tag, at + tag.length);
    if (end) return end < 0 ? text.length : end + tag.length;
  }
  return at + (matchAt(PLAIN, text, at) as string).length;
}

/** Splits SQL into tokens, without its comments. */
export function tokenize(text: string, syntax: Syntax = {}): Token[] {
  const tokens: Token[] = [];
  for (let start = skipSpace(text, 0, syntax); start < text.length; ) {
    const end = endOfToken(text, start, syntax);
    tokens.push({ text: text.slice(start, end), start });
    start = skipSpace(text, end, syntax);
  }
  return tokens;
}
