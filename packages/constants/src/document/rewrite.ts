import { type Document, FORMAT, FORMAT_KEY } from './parse.js';

/** A property, and the white space and comments before it. */
interface Piece {
  gap: string;
  text: string;
}

function withoutComma(gap: string): string {
  return gap.replace(/\/\/[^\r\n]*|\/\*[\s\S]*?\*\/|,/g, (part) => (part === ',' ? '' : part));
}

/** Joins the gaps around a removed property. Its line goes, unless that would run a comment into the next. */
function joinGaps(before: string, after: string): string {
  return /^[ \t]*[\r\n]/.test(after) ? before.trimEnd() + after : before + after;
}

/**
 * The document with these keys set to this JSON, or removed where it is `undefined`. Other keys, comments and
 * line ends stay as they are, to the character.
 */
export function rewrite(
  { text, root, properties }: Document,
  edits: Map<string, string | undefined>,
): string {
  const newline = text.includes('\r\n') ? '\r\n' : '\n';
  const step = /^[ \t]+(?=")/m.exec(text)?.[0] ?? '  ';
  const line = newline + step;
  const indent = (json: string): string =>
    json.replace(/\n(\t*)/g, (_, tabs: string) => line + step.repeat(tabs.length));

  const pieces: Piece[] = [];
  let at = root ? root.offset + 1 : text.length;
  let gap = '';
  for (const [key, { start, value }] of properties) {
    gap = joinGaps(gap, withoutComma(text.slice(at, start)));
    at = value.offset + value.length;
    const json = edits.get(key);
    if (edits.has(key) && json === undefined) continue;
    pieces.push({
      gap,
      text: json === undefined ? text.slice(start, at) : text.slice(start, value.offset) + indent(json),
    });
    gap = '';
  }
  const end = root ? root.offset + root.length - 1 : text.length;
  gap = joinGaps(gap, withoutComma(text.slice(at, end)));

  for (const [key, json] of [[FORMAT_KEY, String(FORMAT)] as const, ...edits]) {
    if (json === undefined || properties.has(key)) continue;
    pieces.push({ gap: gap.trimEnd() + line, text: `${JSON.stringify(key)}: ${indent(json)}` });
    gap = newline;
  }
  const body = pieces.map((piece) => piece.gap + piece.text).join(',') + gap;
  if (root) return text.slice(0, root.offset + 1) + body + text.slice(end);
  return `${text.trim() && text.trimEnd() + newline}{${body}}${newline}`;
}
