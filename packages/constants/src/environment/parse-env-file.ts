import { damaged } from '../place.js';

export interface Variable {
  text: string;
  offset: number;
}

const ESCAPES: Record<string, string> = { n: '\n', r: '\r', '"': '"', '\\': '\\' };

/** How a quoted text ends if its closing quote is really the opening one of a later variable. */
const ENDS_IN_NAME = /\n(?:export)?[^\S\n]*[\p{L}\p{M}\p{N}_.-]+[^\S\n]*=[^\S\n]*$/u;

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

  /** Takes `"{"a":1}"` or `"C:\data\"`, whose writer escaped nothing: all between the line's outer quotes, as it stands. */
  function unescaped(open: number): string | undefined {
    at = open;
    return take(/(["'`])([^\n]*?)\1(?:[^\S\n]+#[^\n]*|[^\S\n]*)(?:\n|$)/y)?.[2];
  }

  function quoted(): string {
    const open = at;
    const close = closingQuote(source, open);
    const body = close < 0 ? '' : source.slice(open + 1, close);
    const oneLine = ENDS_IN_NAME.test(body) ? unescaped(open) : undefined;
    if (oneLine !== undefined) return oneLine;
    at = close + 1;
    if (close >= 0 && take(/[^\S\n]*(?:#[^\n]*)?(?:\n|$)/y)) {
      return source[open] === '"'
        ? body.replace(/\\(.)/g, (whole, letter) => ESCAPES[letter] ?? whole)
        : body;
    }
    const text = unescaped(open);
    if (text !== undefined) return text;
    const fault =
      close < 0 || body.includes('\n')
        ? 'this quote is never closed'
        : 'there is more after the closing quote of this value';
    throw damaged(file, source, open, fault);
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
