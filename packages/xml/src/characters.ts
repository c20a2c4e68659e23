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

export function withLineFeeds(text: string): string {
  return text.replace(/\r\n?/g, '\n');
}
