// biome-ignore-all lint/suspicious/noControlCharactersInRegex: finding them is this file's job

/** Controls but tab and line feed, what reorders or breaks a line, and what no encoding can hold. */
const unsafe =
  /[\0-\x08\x0b-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ufffe\uffff]|[\ud800-\udbff](?![\udc00-\udfff])|(?<![\ud800-\udbff])[\udc00-\udfff]/g;

function spell(character: string): string {
  if (character === '\r') return '\\r';
  const hex = character.charCodeAt(0).toString(16);
  return hex.length <= 2 ? `\\x${hex.padStart(2, '0')}` : `\\u${hex}`;
}

/** Spells out each character that would act rather than show, as `\x1b`. Line feeds and tabs stay. */
export function visible(text: string): string {
  return text.replace(unsafe, spell);
}

/** For names, which must not start a line of their own. */
export function oneLine(text: string): string {
  return visible(text).replaceAll('\n', '\\n').replaceAll('\t', '\\t');
}

/** For what a program printed or threw, where colour codes and Windows line ends are only noise. */
export function printed(text: string): string {
  return visible(text.replace(/\x1b\[[\d;:]*m/g, '').replaceAll('\r\n', '\n')).replace(/\n$/, '');
}

/** At most `length` code units, and never half a character. */
export function shortened(text: string, length: number): string {
  return text.length <= length ? text : `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}
