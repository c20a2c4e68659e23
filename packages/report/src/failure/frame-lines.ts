import { cellWidth } from '@tapstack/inlined/cell-width';
import type { Palette } from '../text/palette.js';
import { clipped } from '../text/width.js';
import type { CodeFrame } from './code-frame.js';

/** Splits after spaces where it can. The pieces join to the whole, so a column can be found again. */
function folded(text: string, width: number): string[] {
  const pieces: string[] = [];
  let rest = text;
  while (cellWidth(rest) > width) {
    const fitting = clipped(rest, width).slice(0, -1);
    const afterSpace = fitting.lastIndexOf(' ') + 1;
    const length = afterSpace > fitting.length / 2 ? afterSpace : fitting.length;
    pieces.push(rest.slice(0, length));
    rest = rest.slice(length);
  }
  return [...pieces, rest];
}

/** Lines of context are cut at `width`, but the line at fault is folded: its end often matters most. */
export function frameLines(
  { first, lines, line, caret }: CodeFrame,
  paint: Palette,
  width: number,
): string[] {
  const digits = String(first + lines.length - 1).length;
  const room = width - digits - 5;
  const gutter = `  ${' '.repeat(digits)} ${paint.dim('│')} `;

  function faultyLines(number: string, text: string): string[] {
    const pieces = cellWidth(text) > room ? folded(text, room - 2) : [text];
    let start = 0;
    return pieces.flatMap((piece, at) => {
      const offset = (caret ?? -1) - start;
      const indent = at === 0 ? '' : '  ';
      start += cellWidth(piece);
      const lead = at === 0 ? `${paint.red('>')} ${number} ${paint.dim('│')} ` : gutter;
      const shown = lead + indent + piece.trimEnd();
      const pointed = offset >= 0 && (offset < cellWidth(piece) || at === pieces.length - 1);
      return pointed ? [shown, gutter + indent + ' '.repeat(offset) + paint.red('^')] : shown;
    });
  }

  return lines.flatMap((text, at) => {
    const number = String(first + at).padStart(digits);
    if (first + at === line) return faultyLines(number, text);
    return paint.dim(`  ${number} │ ${clipped(text, room)}`.trimEnd());
  });
}
