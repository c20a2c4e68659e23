import { damaged } from '../place.js';

export interface Variable {
  text: string;
  offset: number;
}

const ESCAPES: Record<string, string> = { n: '\n', r: '\r', '"': '"', '\\': '\\' };

function closingQuote(source: string, open: number): number {
  const quote = source.charAt(open);
  for (let at = open + 1; at < source.length; at++) {
    if (source[at] === quote) return at;
    if (quote === '"' && source[at] === '\\') at++;
  }
  return -1;
}

/**
 * Reads `NAME=value` lines. Node's `util.parseEnv` passes over what it can't read, so a typing mistake would
 * silently leave a default in force; here it is an error with its line. `source` has `\n` for its line ends.
 */
export function parseEnvFile(file: string, source: string): Map<string, Variable> {
  const variables = new Map<string, Variable>();
  let at = 0;
  const take = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = at;
    const match = pattern.exec(source);
    if (match) at = pattern.lastIndex;
    return match;
  };

  function quoted(): string {
    const open = at;
    const close = closingQuote(source, open);
    if (close < 0) throw damaged(file, source, open, 'this quote is never closed');
    const body = source.slice(open + 1, close);
    at = close + 1;
    if (!take(/[^\S\n]*(?:#[^\n]*)?(?:\n|$)/y)) {
      const fault = body.includes('\n')
        ? 'this quote is never closed'
        : 'there is more after the closing quote of this value';
      throw damaged(file, source, open, fault);
    }
    return source[open] === '"' ? body.replace(/\\(.)/g, (whole, letter) => ESCAPES[letter] ?? whole) : body;
  }

  function bare(): string {
    const start = at;
    const line = take(/[^\n]*/y)?.[0] ?? '';
    // A `#` inside a word, as in a password or a colour, starts no comment.
    const comment = (source.charAt(start - 1) + line).search(/\s#/);
    const text = (comment < 0 ? line : line.slice(0, comment)).trimEnd();
    if (/^[“”„‘’].*[“”‘’]$/.test(text))
      throw damaged(file, source, start, 'these are curly quotes, where straight ones are needed');
    return text;
  }

  for (take(/\s*/y); at < source.length; take(/\s*/y)) {
    if (take(/#[^\n]*/y)) continue;
    const name = take(/(?:export[^\S\n]+)?([\p{L}\p{M}\p{N}_.-]+)[^\S\n]*=[^\S\n]*/uy)?.[1];
    if (!name) throw damaged(file, source, at, 'a line must be NAME=value, or a comment that starts with #');
    const offset = at;
    variables.set(name.normalize(), { offset, text: /["'`]/.test(source.charAt(at)) ? quoted() : bare() });
  }
  return variables;
}
