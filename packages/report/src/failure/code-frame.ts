import { cellWidth } from '@tapstack/inlined/cell-width';
import { decodeLossy } from '@tapstack/inlined/text';
import { visible } from '../text/visible.js';
import { clipped } from '../text/width.js';
import { parsePlace } from './place.js';

/** A few lines of source, safe to show. */
export interface CodeFrame {
  /** The number of the first of `lines`. */
  first: number;
  lines: string[];
  /** The number of the line at fault. */
  line: number;
  /** How many cells stand before the column at fault, where that is known. */
  caret?: number;
}

export type FrameReader = (place: string | undefined) => CodeFrame | undefined;

/** A place is only text in an event, and must not put any other kind of file into a published report. */
const sourceFile = /\.(?:[cm]?[jt]sx?|vue|svelte)$/;
const largestSource = 5_000_000;
const width = 160;
const linesBefore = 2;
const linesAfter = 1;

export function frameReader(root: string): FrameReader {
  // Failures come file by file, so remembering one source is enough.
  let held: { path: string; lines: string[] } | undefined;
  return (text) => {
    const place = parsePlace(text);
    if (!place || !sourceFile.test(place.path)) return undefined;
    if (held?.path !== place.path) held = { path: place.path, lines: sourceLines(root, place.path) };
    return cutFrame(held.lines, place.line, place.column);
  };
}

function sourceLines(root: string, path: string): string[] {
  const fs = process.getBuiltinModule('node:fs');
  try {
    const file = process.getBuiltinModule('node:path').resolve(root, path);
    const stats = fs.statSync(file);
    if (!stats.isFile() || stats.size > largestSource) return [];
    const source = decodeLossy(fs.readFileSync(file));
    return source.split(/\r\n|[\n\r\u2028\u2029]/);
  } catch {
    // A merged report is often read far from the sources; the failure is still worth showing.
    return [];
  }
}

function cutFrame(source: string[], line: number, column: number | undefined) {
  const faulty = source[line - 1];
  if (!faulty?.trim()) return undefined;
  let first = Math.max(1, line - linesBefore);
  let last = line + linesAfter;
  // What ends at the margin is another test or function, and would only mislead.
  first += source.slice(first - 1, line - 1).findLastIndex((text) => /^\}\)?;?\s*$/.test(text)) + 1;
  while (!source[first - 1]?.trim()) first += 1;
  while (!source[last - 1]?.trim()) last -= 1;

  const show = (text: string): string => visible(text).replaceAll('\t', '  ');
  const lines = source.slice(first - 1, last).map((text) => show(text).trimEnd());
  const known = column !== undefined && column >= 1 && column <= faulty.length + 1;
  const before = known ? show(faulty.slice(0, column - 1)) : '';

  // Deep indentation, or a column far along a long line, would push what matters out of sight.
  const indents = lines.filter(Boolean).map((text) => text.length - text.trimStart().length);
  const margin = Math.min(...indents, known ? before.length : Number.POSITIVE_INFINITY);
  const far = cellWidth(before) - margin > width - 12;
  const start = far ? before.length - Math.floor(width / 3) : margin;
  const slide = (text: string): string =>
    far && text ? `…${visible(text.slice(start))}` : text.slice(start);

  const frame: CodeFrame = { first, line, lines: lines.map((text) => clipped(slide(text), width)) };
  if (known) frame.caret = cellWidth(slide(before));
  return frame;
}
