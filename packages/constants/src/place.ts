import { ConstantsError } from './errors.js';

/** `name:line:column` of an offset into a text. */
export function placeIn(name: string, text: string, offset: number): string {
  const lines = text.slice(0, offset).split(/\r\n|\r|\n/);
  return `${name}:${lines.length}:${(lines.at(-1)?.length ?? 0) + 1}`;
}

/** It quotes none of the text, which may hold secrets. */
export function damaged(name: string, text: string, offset: number, what: string): ConstantsError {
  return new ConstantsError(
    'DOCUMENT_DAMAGED',
    `${placeIn(name, text, offset)}: ${what}. Correct it there; it was left untouched.`,
  );
}
