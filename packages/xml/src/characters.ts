/** Matches each character that XML 1.0 has no way to write, half a surrogate pair included. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: these are what it looks for
export const FORBIDDEN = /[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]/gu;

export function hexOf(character: string): string {
  return (character.codePointAt(0) as number).toString(16).toUpperCase();
}

/** Such as `U+001B`. */
export function codeOf(character: string): string {
  return `U+${hexOf(character).padStart(4, '0')}`;
}

/** V8 gathers all the matches of one `replace` first, and aborts the process at tens of millions. */
const SLICE = 65_536;

/** Moves the end of a slice past a `]]>`, a CRLF or a surrogate pair that it would split. */
function sliceEnd(text: string, end: number): number {
  if (text.startsWith(']]>', end - 1)) return end + 2;
  const splits =
    text.startsWith(']]>', end - 2) ||
    text.startsWith('\r\n', end - 1) ||
    (text.codePointAt(end - 1) ?? 0) > 0xffff;
  return splits ? end + 1 : end;
}

/** `text.replace`, safe for any number of matches. `pattern` matches single characters, `]]>` or CRLF. */
export function replaceEach(
  text: string,
  pattern: RegExp,
  replace: (match: string, offset: number) => string,
): string {
  if (text.length <= SLICE) return text.replace(pattern, replace);
  if (text.search(pattern) === -1) return text;
  let result = '';
  for (let start = 0, end = 0; start < text.length; start = end) {
    end = sliceEnd(text, start + SLICE);
    result += text
      .slice(start, end)
      .replace(pattern, (match, offset: number) => replace(match, start + offset));
  }
  return result;
}

export function withLineFeeds(text: string): string {
  return replaceEach(text, /\r\n?/g, () => '\n');
}
