// Fixed ranges and not Unicode properties, which change with Node's version and would change snapshots.
const unseen =
  // biome-ignore lint/suspicious/noMisleadingCharacterClass: the combining marks are meant one by one
  /[\u007f-\u00a0\u00ad\u0300-\u036f\u061c\u115f\u1160\u1680\u180e\u2000-\u200f\u2028-\u202f\u205f-\u206f\u3000\u3164\ufe00-\ufe0e\ufeff\ufff9-\ufffd]/g;

/** As in a string literal, with every character that the eye would miss written as an escape. */
export function escaped(text: string): string {
  return JSON.stringify(text)
    .slice(1, -1)
    .replace(unseen, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

export function quoted(text: string): string {
  return `"${escaped(text)}"`;
}

/** For text that is shown without quotes, where quotes and backslashes need no escape. */
export function unquoted(text: string): string {
  return escaped(text).replace(/\\(["\\])/g, '$1');
}

/** Moves an index back if it would split a surrogate pair. */
export function boundary(text: string, at: number): number {
  return at > 0 && (text.codePointAt(at - 1) ?? 0) > 0xffff ? at - 1 : at;
}

export function clipped(text: string, room: number): string {
  return text.length <= room ? text : `${text.slice(0, boundary(text, Math.max(room - 1, 1)))}…`;
}

export function counted(count: number, one: string, many = `${one}s`): string {
  return `${String(count).replace(/\B(?=(\d{3})+$)/g, ',')} ${count === 1 ? one : many}`;
}
