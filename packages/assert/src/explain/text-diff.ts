import { cellWidth } from '@tapstack/inlined/cell-width';
import { boundary, counted, escaped, unquoted } from '../print/text.js';
import { align } from './align.js';

const CONTEXT = 2;

export function commonStart(found: string, wanted: string): number {
  const end = Math.min(found.length, wanted.length);
  let at = 0;
  while (at < end && found.charCodeAt(at) === wanted.charCodeAt(at)) at++;
  return Math.min(boundary(found, at), boundary(wanted, at));
}

export function commonEnd(found: string, wanted: string, start: number): number {
  const most = Math.min(found.length, wanted.length) - start;
  let length = 0;
  while (length < most && found.at(-1 - length) === wanted.at(-1 - length)) length++;
  return boundary(found, found.length - length) === found.length - length ? length : length - 1;
}

/** A line of a longer text: without quotes, so blanks at its end need a sign. */
function bareLine(text: string, isEnd: boolean): string {
  const shown = unquoted(text.replaceAll('\r', '␍').replaceAll('\t', '⇥'));
  return isEnd ? shown.replace(/ +(?=␍?$)/, (blanks) => '·'.repeat(blanks.length)) : shown;
}

/** The part of `text` from `from` that fits, and where in it the character at an index is drawn. */
function excerpt(text: string, from: number, room: number, quote: string) {
  const draw = (to: number): string =>
    quote ? escaped(text.slice(from, to)) : bareLine(text.slice(from, to), to === text.length);
  const lead = (from > 0 ? '…' : '') + quote;
  let to = boundary(text, Math.min(text.length, from + room));
  while (to > from + 1 && cellWidth(draw(to)) > room - 4) to = boundary(text, to - 1);
  return {
    shown: lead + draw(to) + quote + (to < text.length ? '…' : ''),
    column: (at: number): number => cellWidth(lead + draw(Math.min(at, to))),
  };
}

/** Two texts, cut to the same window around their first difference, and marks to put under the found one. */
export function markedPair(found: string, wanted: string, room: number, quote = '"') {
  const start = commonStart(found, wanted);
  const space = Math.max(room, 30);
  const widthUpTo = (from: number, to: number): number => cellWidth(escaped(found.slice(from, to)));
  let from = start < space && widthUpTo(0, start) < space - 16 ? 0 : boundary(found, Math.max(start - 20, 0));
  while (from > 0 && widthUpTo(from, start) > space - 16)
    from += (found.codePointAt(from) ?? 0) > 0xffff ? 2 : 1;
  if (from === 0 && widthUpTo(0, start) > space - 16) from = start;
  const seen = excerpt(found, from, space, quote);
  const left = seen.column(start);
  const right = seen.column(found.length - commonEnd(found, wanted, start));
  return {
    found: seen.shown,
    wanted: excerpt(wanted, from, space, quote).shown,
    // Where nothing is alike, marks would add nothing.
    marks:
      start === 0 && found.at(-1) !== wanted.at(-1)
        ? ''
        : ' '.repeat(left) + '^'.repeat(Math.max(right - left, 1)),
  };
}

export function isMultiline(found: string, wanted: string): boolean {
  return [found, wanted].some((text) => /\n./s.test(text));
}

/** A diff by lines, with the equal stretches folded. It stops soon after `height` lines. */
export function lineDiff(foundText: string, wantedText: string, room: number, height: number): string[] {
  const found = foundText.split('\n');
  const wanted = wantedText.split('\n');
  const out: string[] = [];
  const put = (sign: string, lines: string[], from: number, count: number, most = count): void => {
    const shown = count > most + 1 ? most : count;
    for (const line of lines.slice(from, from + shown))
      out.push(`${sign} ${excerpt(line, 0, room, '').shown}`);
    if (shown < count) out.push(`${sign} … ${counted(count - shown, 'more line')}`);
  };

  const stretches = align(found.length, wanted.length, (left, right) => found[left] === wanted[right]);
  for (const { same, foundAt, wantedAt, foundLength, wantedLength } of stretches) {
    if (out.length > height) break;
    if (same) {
      const after = foundAt + wantedAt === 0 ? 0 : CONTEXT;
      const isLast = foundAt + foundLength === found.length && wantedAt + wantedLength === wanted.length;
      const before = isLast ? 0 : CONTEXT;
      const folded = foundLength - after - before;
      put(' ', found, foundAt, folded > 1 ? after : foundLength);
      if (folded <= 1) continue;
      out.push(`  … ${counted(folded, 'equal line')}`);
      put(' ', found, foundAt + foundLength - before, before);
    } else if (foundLength === wantedLength) {
      for (let at = 0; at < foundLength; at++) {
        const [left, right] = [found[foundAt + at] as string, wanted[wantedAt + at] as string];
        const pair = markedPair(left, right, room, '');
        if (left === right) put(' ', found, foundAt + at, 1);
        else out.push(`- ${pair.wanted}`, `+ ${pair.found}`, ...(pair.marks ? [`? ${pair.marks}`] : []));
      }
    } else {
      put('-', wanted, wantedAt, wantedLength, 8);
      put('+', found, foundAt, foundLength, 8);
    }
  }
  return out;
}

/** Where two texts first differ, as a person would look it up. */
export function textPosition(found: string, wanted: string): string {
  const start = commonStart(found, wanted);
  if (!isMultiline(found, wanted)) return `character ${start + 1}`;
  let line = 1;
  let lineStart = 0;
  for (let at = found.indexOf('\n'); at !== -1 && at < start; at = found.indexOf('\n', at + 1)) {
    line++;
    lineStart = at + 1;
  }
  return `line ${line}, column ${start - lineStart + 1}`;
}
